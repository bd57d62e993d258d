// A list may draw the boxes of its rows first, and what is in them later. A question may come in between.
import { KRecyclerView, withId } from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';

const COUNT = 60;
const LATER = {
  'a frame': 'requestAnimationFrame(fill)',
  'a timer': 'setTimeout(fill, 250)',
};

/** Like many a data grid, it has empty parts around its scroller. `redraw` leaves its rows blank, or leaves none. */
async function openGrid(later: string, keepsBoxes: boolean) {
  const page = await openPage(`<div id="list" style="height:200px;overflow:hidden;position:relative">
    <div class="announcer" aria-live="polite" style="position:absolute;width:1px;height:1px"></div>
    <div id="port" style="height:200px;overflow:auto"><div id="track" style="height:${COUNT * 40}px;position:relative"></div></div>
    <div class="shade" style="position:absolute;top:0;right:0;width:4px;height:200px"></div>
  </div><script>{
    const [port, track] = ['port', 'track'].map((id) => document.getElementById(id));
    const draw = (textOf) => {
      const first = Math.floor(port.scrollTop / 40);
      track.innerHTML = Array.from({ length: Math.min(6, ${COUNT} - first) }, (_, at) => first + at)
        .map((at) => '<div class="line" style="position:absolute;height:40px;width:90%;top:' + at * 40 + 'px">' + textOf(at) + '</div>')
        .join('');
    };
    const fill = () => draw((at) => 'Entry ' + at);
    port.onscroll = fill;
    window.redraw = () => {
      ${keepsBoxes} ? draw(() => '') : track.replaceChildren();
      ${later};
    };
    fill();
  }</script>`);
  const list = page.view(new KRecyclerView(withId('list')));
  return { list, redraw: () => page.evaluate(() => window.redraw()) };
}

describe.each([
  ['blank', true],
  ['gone', false],
])('rows that are %s', (_state, keepsBoxes) => {
  describe.each(Object.entries(LATER))('until %s', (_what, later) => {
    test('are counted in the scroller that moves them', async () => {
      const { list, redraw } = await openGrid(later, keepsBoxes);
      await redraw();
      expect(await list.getSize()).toBe(COUNT);
    });

    test('are reached', async () => {
      const { list, redraw } = await openGrid(later, keepsBoxes);
      await redraw();
      await list.childAt(50).hasText('Entry 50');
    });

    test('are not taken to be absent', async () => {
      const { list, redraw } = await openGrid(later, keepsBoxes);
      await redraw();
      expect((await mustFail(list.hasNoChild({ text: 'Entry 50' }, QUICK))).message).toContain('Row 50 has');
    });
  });
});
