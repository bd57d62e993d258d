// A list that estimates where its rows are learns better as it draws them, and may correct itself only frames later.
import { KRecyclerView, withId } from 'kscreen';
import { openPage } from '../../support';

const COUNT = 10_000;

/**
 * The first scroll changes its length at once. Two frames later it runs `correction`, which may move its scroller
 * or set `above`, the pixels by which the rows above turn out to be longer.
 */
async function openEstimating(correction: string, { drawn = 6, mark = 'data-index' } = {}) {
  const page = await openPage(`<div id="list" style="height:200px;overflow:auto;overflow-anchor:none">
    <div id="track" style="position:relative"></div>
  </div><script>{
    const [list, track] = ['list', 'track'].map((id) => document.getElementById(id));
    let [above, below] = [0, 0];
    const draw = () => {
      track.style.height = above + ${COUNT * 40} + below + 'px';
      const first = Math.floor((list.scrollTop - above) / 40);
      track.innerHTML = Array.from({ length: ${drawn} }, (_, at) => first + at)
        .map((at) => '<div ${mark}="' + at + '" style="position:absolute;height:40px;width:90%;top:' + (above + at * 40) + 'px">Entry ' + at + '</div>')
        .join('');
    };
    list.onscroll = () => {
      if (below === 0) requestAnimationFrame(() => requestAnimationFrame(() => ((${correction}), draw())));
      below = 10;
      draw();
    };
    draw();
  }</script>`);
  return { page, list: page.view(new KRecyclerView(withId('list'))) };
}

test.each([2000, -2000])('a row that was jumped to is in view after a late correction of %i px', async (error) => {
  const { page, list } = await openEstimating(`above = ${error}`);
  await list.childAt(5000);
  const drawn = await page.evaluate(async () => {
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    return document.getElementById('track')!.textContent;
  });
  expect(drawn).toContain('Entry 5000');
});

const ADAPTER = {
  getData: () => Array.from({ length: 10_000 }),
  getPosition: (_list, row) => (row.dataset.index ? Number(row.dataset.index) : undefined),
  isRevealed: (list, at) => list.querySelector(`[data-index="${at}"]`) !== null,
  reveal: (list, at) => void (list.scrollTop = at * 40),
};

describe.each(['index', 'place', 'adapter'])('a row known by its %s', (source) => {
  // Row 6 is drawn from the start, just out of view, so the only scroll is the one that centres it.
  test.each([
    [6, 150],
    [6, 600],
    [9, 600],
  ])('is still in view after the list has corrected the last scroll (row %i, %i px)', async (position, error) => {
    const mark = source === 'place' ? 'data-at' : 'data-index';
    const { page, list } = await openEstimating(`list.scrollTop += ${error}`, { drawn: 7, mark });
    await (source === 'adapter' ? list.usingAdapterViewProtocol(ADAPTER) : list).scrollTo(position);
    const top = await page.evaluate(async () => {
      for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
      return document.getElementById('list')!.scrollTop;
    });
    expect(top).toBeLessThanOrEqual(position * 40);
    expect(top + 200).toBeGreaterThanOrEqual((position + 1) * 40);
  });
});
