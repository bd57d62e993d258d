// Hard lists whose cost is in their length.
import { withClass } from 'kscreen';
import { mustFail, openApp, openPage, QUICK } from '../../support';
import { entries, openHomeMade, partsOf, titlesOf } from './screens';

const REPEATS = 250;

test.each([undefined, 'aria', 'aria-unknown'] as const)(
  `${REPEATS} rows whose labels repeat are ${REPEATS} (%s)`,
  async (marks) => {
    const { list } = await openHomeMade({ count: REPEATS, period: 1, marks, reuse: 'slot' });
    const positions: number[] = [];
    await list.hasSize(REPEATS).children((row, position) => row.isDisplayed().then(() => positions.push(position)));
    expect(positions).toEqual([...Array(REPEATS).keys()]);
  },
);

test.each(['pool', 'slot'] as const)('a row is the same row after its node has served another (%s)', async (reuse) => {
  const { list, picked } = await openHomeMade({ count: 300, reuse });
  const [byPosition, byText] = [await list.childAt(2), await list.childWith({ title: 'Entry 3' })];
  await list.scrollTo(200);
  await byPosition.pick.click();
  await list.scrollTo(200);
  await byText.pick.click();
  await picked.hasText('2 3');
});

/** How often the work scrolls. Scroll events would also count the corrections that a measuring list makes by itself. */
async function scrollsOf(page, work) {
  await page.evaluate(() => {
    const { scrollTo } = Element.prototype;
    let scrolls = 0;
    Element.prototype.scrollTo = function (options) {
      scrolls++;
      scrollTo.call(this, options);
    };
    Object.assign(window, { restore: () => ((Element.prototype.scrollTo = scrollTo), scrolls) });
  });
  await work();
  return page.evaluate(() => window.restore());
}

test.each([
  ['react-window', 500_000],
  ['virtuoso', 10_000],
])('a row that carries an index is reached in 8 scrolls at most (%s, %i rows)', async (fixture, count) => {
  const { page, list } = partsOf(await openApp(`lists/${fixture}`, { count, measured: fixture === 'virtuoso' }));
  await list.firstChild();
  const scrolls = await scrollsOf(page, () => list.childAt(count * 0.9).title.hasText(`Entry ${count * 0.9}`));
  expect(`${scrolls}`).toMatch(/^[1-8]$/);
});

test('a list that draws one row to measure it, and then takes its length, is counted without a sweep', async () => {
  const { page, list } = partsOf(await openApp('lists/virtuoso', { count: 2000, measured: true }));
  expect(`${await scrollsOf(page, () => list.hasSize(2000))}`).toMatch(/^[1-8]$/);
});

test('a row that was jumped to stays in view once the list has measured the rows around it', async () => {
  const { page, list } = partsOf(await openApp('lists/virtuoso', { count: 10_000, measured: true }));
  for (const position of [9000, 2345, 7001, 500, 6100, 3333]) {
    await list.childAt(position);
    const drawn = await page.evaluate(async () => {
      for (let frames = 0; frames < 6; frames++) await new Promise(requestAnimationFrame);
      return Array.from(document.querySelectorAll('[data-testid=title]'), ({ textContent }) => textContent);
    });
    expect(drawn).toContain(`Entry ${position}`);
  }
});

test('a list whose estimate is far out is given a frame to measure the rows that it overshot', async () => {
  const page = await openPage(`<div id="list" style="height:200px;overflow:auto"><div id="track"></div></div><script>{
    const [list, track] = ['list', 'track'].map((id) => document.getElementById(id));
    const sizes = Array(60).fill(20);
    const sum = (from, to) => sizes.slice(from, to).reduce((all, size) => all + size, 0);
    let drawn = [];
    const draw = () => {
      drawn = [...sizes.keys()].filter((at) => sum(0, at + 1) > list.scrollTop && sum(0, at) < list.scrollTop + 200);
      track.style.padding = sum(0, drawn[0]) + 'px 0 ' + sum(drawn.at(-1) + 1) + 'px';
      track.innerHTML = drawn.map((at) => '<div class="entry" style="height:50px">Entry ' + at + '</div>').join('');
    };
    const measure = () => (drawn.forEach((at) => (sizes[at] = 50)), draw());
    let [frame, top] = [0, 0];
    window.returns = 0;
    list.style.overflowAnchor = 'none';
    list.onscroll = () => {
      if (top > 0 && list.scrollTop === 0) returns++;
      top = list.scrollTop;
      draw();
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    };
    draw();
  }</script>`);
  await partsOf(page).list.childAt(45).hasText('Entry 45');
  // Once for the row that it overshot, and once for each pass after the first.
  expect(await page.evaluate(() => window.returns)).toBeLessThanOrEqual(5);
});

test.each(['right', 'left'] as const)('a far card is reached in a list that runs to the %s', async (direction) => {
  const [count, far] = [100, 90];
  const { list, picked } = await openHomeMade({ count, direction, size: 150 });
  await list.hasSize(count).childAt(far).isDisplayed().pick.click();
  await picked.hasText(`${far}`);
});

test.each(['Welcome', ''])('the window scrolls a list under a banner (%j), and the sidebar stays', async (banner) => {
  const [count, far] = [400, 300];
  const sidebar =
    '<nav id="side" style="position:fixed;right:0;top:0;width:200px;height:300px;overflow:auto"><p style="height:2000px">Menu</p></nav>';
  const before = `${sidebar}<div style="height:800px">${banner}</div>`;
  const { page, list } = await openHomeMade({ count, scrolledBy: 'window', style: 'width:500px', before });
  await list.childAt(far).isDisplayed().title.hasText(`Entry ${far}`);
  await list.hasSize(count).firstChild().isDisplayed();
  expect(await page.evaluate(() => document.getElementById('side')!.scrollTop)).toBe(0);
});

test.each([undefined, 'index'] as const)('tiles are counted in reading order (%s)', async (marks) => {
  const [count, far] = [202, 133];
  const { list } = await openHomeMade({ count, columns: 4, marks });
  await list.hasSize(count).childAt(far).title.hasText(`Entry ${far}`);
  expect(await titlesOf(list)).toEqual(entries(count));
});

test.each([
  ['smooth scrolling', { style: 'height:200px;scroll-behavior:smooth' }],
  [
    'scroll snapping',
    {
      style: 'height:200px;scroll-snap-type:y mandatory',
      before: '<style>.entry { scroll-snap-align: start }</style>',
    },
  ],
  ['wheel events alone', { scrolledBy: 'wheel' }],
  ['a shadow root', { shadow: true }],
] as const)('rows are reached through %s', async (_how, props) => {
  const [count, far] = [100, 80];
  const { list, picked } = await openHomeMade({ count, ...props });
  await list.childAt(far).pick.click();
  await list.hasSize(count).childWith({ title: 'Entry 5' }).pick.click();
  await picked.hasText(`${far} 5`);
});

describe('rows that are skeletons after each scroll', () => {
  const [far, height] = [400, 700];
  const tall = { count: far + 10, style: `height:${height}px`, size: 4 };

  test.each([
    ['all', { placeholder: withClass('bone') }],
    ['new', { placeholder: withClass('bone') }],
    ['all', {}],
    ['new', {}],
  ] as const)('are waited for (%s rows, options %#)', async (rows, options) => {
    const { list } = await openHomeMade({ ...tall, skeleton: { ms: 300, rows } }, options);
    await list.firstChildWith({ title: `Entry ${far}` }).isDisplayed();
    expect((await mustFail(list.hasNoChild({ title: `Entry ${far}` }, QUICK))).message).toContain(`Row ${far} has`);
  });
});

test.each([{}, { period: 1 }, { period: 10 }, { marks: 'aria', size: [30, 70], estimate: 35 }] as const)(
  'recyclesCorrectly passes on the mended page %j',
  async (props) => {
    await (await openHomeMade({ count: 100, reuse: 'pool', ...props } as never)).list.recyclesCorrectly();
  },
);

// virtua takes no clicks for a while after each scroll, so the tries of an action must not scroll to and fro.
test.each(['start', 'center', 'end'])('a button at the %s of a row taller than the list is clicked', async (place) => {
  const css = `.entry { height: 620px !important; display: flex; align-items: ${place} }`;
  const { list, picked } = partsOf(await openApp('lists/virtua', { count: 20, measured: true }, { css }));
  await list.childAt(7).pick.click();
  await list.childWith({ title: 'Entry 3' }).pick.click();
  await picked.hasText('7 3');
});
