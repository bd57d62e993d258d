// Lists that are more than one column of rows, and lists that scroll in ways of their own.
import { KRecyclerItem, KRecyclerView, KTextView, withClass, withId, withRole } from 'kscreen';
import { SHAPE_NAMES } from '../../fixtures/lists/shapes';
import { mustFail, openApp, openPage, QUICK } from '../../support';
import { entries, Entry, openHomeMade, partsOf, RootedEntry, titlesOf } from './screens';

const COUNT = 45;

describe.each(SHAPE_NAMES)('%s', (shape) => {
  test.each(['plain', 'virtual'])('%s', async (how) => {
    const page = await openApp('lists/shapes', { shape, count: COUNT, isVirtual: how === 'virtual' });
    for (const Item of [Entry, RootedEntry]) {
      const { list } = partsOf(page, {}, Item);
      expect(await list.getSize(QUICK)).toBe(COUNT);
      await list.childAt(33).title.hasText('Entry 33', QUICK);
      expect(await titlesOf(list, QUICK)).toEqual(entries(COUNT));
      await list.lastChildWith({ title: /^Entry 3\d$/ }).title.hasText('Entry 39', QUICK);
      await list.childWith({ title: 'Entry 22', pick: 'Pick' }).pick.click();
      expect((await mustFail(list.hasNoChild({ title: 'Entry 44', pick: 'Pick' }, QUICK))).code).toBe(
        'ASSERTION_FAILED',
      );
    }
    await page.view(withId('picked')).hasText('22 22');
  });
});

describe('a nested tree', () => {
  const node = (name: string, ...children: string[]) =>
    `<li role="treeitem"><span class="label">${name}</span>${children.length > 0 ? `<ul role="group">${children.join('')}</ul>` : ''}</li>`;
  const tree = node('src', node('lib', node('a.ts')), node('b.ts')) + node('docs');
  const names = ['src', 'lib', 'a.ts', 'b.ts', 'docs'];
  class Node extends KRecyclerItem {
    label = new KTextView(withClass('label'));
  }
  class RootedNode extends Node {
    static root = withRole('treeitem');
  }

  test('has a row for each item that shows, with fields and text of its own', async () => {
    const page = await openPage(
      `<ul id="list" role="tree">${tree}</ul><ul id="bare">${tree.replace(/ role="\w+"/g, '')}</ul>`,
    );
    for (const [id, Item] of [
      ['list', Node],
      ['list', RootedNode],
      ['bare', Node],
    ] as const) {
      const list = page.view(new KRecyclerView(withId(id), Item));
      expect((await list.readAll()).map(({ label }) => label)).toEqual(names);
      await list.childAt(1).hasText('lib').label.hasText('lib');
      await mustFail(list.hasNoChild({ label: 'a.ts' }, QUICK));
    }
    expect(await page.view(new KRecyclerView(withId('list'))).readAll()).toEqual(names.map((text) => ({ text })));
  });

  test('with no roles and no fields does not report an inner item absent', async () => {
    const page = await openPage(`<ul id="list">${tree.replace(/ role="\w+"/g, '')}</ul>`);
    const error = await mustFail(page.view(new KRecyclerView(withId('list'))).hasNoChild({ text: 'b.ts' }, QUICK));
    expect(error.message).toContain('No row has text "b.ts", but <li> "b.ts" does, which may be a row too.');
  });
});

describe('a history that loads older rows without end', () => {
  test.each([undefined, 'index'] as const)('is searched from its end (%s)', async (marks) => {
    const props = { count: 5000, history: { ms: 10, oldest: 4950 }, startAt: 49, marks };
    const { list, picked } = await openHomeMade(props, { maxItems: 200 });
    await list.hasChild({ title: 'Entry 4990' }).lastChild().pick.click();
    await list.lastChildWith({ title: /^Entry 488\d$/ }).pick.click();
    await list.hasChild({ title: 'Entry 4995' }).scrollToEnd();
    await picked.hasText('4999 4889');
    expect((await mustFail(list.getSize())).message).toMatch(/keeps loading more at its start[^]*use lastChildWith/);
  });
});

test.each([
  ['plain', {}],
  ['recycler', {}],
  ['home-made', { scrolledBy: 'wheel' }],
  ['home-made', { columns: 4 }],
])('lastChildWith gives the last match, or fails (%s %j)', async (fixture, props) => {
  const { list, picked } = partsOf(await openApp(`lists/${fixture}`, { count: 50, period: 15, ...props }));
  const row = list.lastChildWith({ title: 'Entry 9' });
  await row.pick.click();
  await picked.hasText('39');
  expect(await row.getPosition()).toBe(39);
  expect((await mustFail(list.lastChildWith({ title: 'Entry 15' }, QUICK))).message).toContain('Searched all 50 rows');
});

test.each(['frame', 10] as const)(
  'a list that applies wheel turns late (%s) is not scrolled past a row',
  async (delay) => {
    const { list, picked } = await openHomeMade({ count: 40, scrolledBy: 'wheel', delay });
    for (const position of [24, 25, 3]) await list.childAt(position).pick.click(QUICK);
    await picked.hasText('24 25 3');
  },
);

test('a scroller is moved although the app has put its own scrollTo on it', async () => {
  const { page, list } = await openHomeMade({ count: 40 });
  await page.evaluate(
    () => void Object.assign(document.getElementById('list')!, { scrollTo() {}, scrollIntoView() {} }),
  );
  await list.hasSize(40, QUICK).childAt(30).isDisplayed(QUICK);
});

test('a row is counted again after those before it have changed', async () => {
  const message = (text: string) => `<p class="message" onclick="this.remove()">${text}</p>`;
  const page = await openPage(
    `<div id="list" style="height:300px;display:flex;flex-direction:column;justify-content:flex-end">${[...'abcde'].map(message).join('')}</div>`,
  );
  const list = page.view(new KRecyclerView(withId('list')));
  await list.firstChild().click();
  await list.childAt(1).click();
  expect((await list.readAll()).map(({ text }) => text)).toEqual([...'bde']);
});

test('a kept first match is looked for again after a sort', async () => {
  const { page, list } = await openHomeMade({ count: 60, controls: true });
  const first = list.firstChildWith({ title: /^Entry \d\d$/ });
  await first.title.hasText('Entry 10');
  await page.view(withId('sort')).click();
  await first.title.hasText('Entry 59', QUICK);
});

test('a long sweep leaves the click after it its whole timeout', async () => {
  const { list, picked } = await openHomeMade({ count: 150, delay: 40, inertFor: 400 });
  await list.childWith({ title: 'Entry 70' }).pick.click({ timeout: 900 });
  await picked.hasText('70');
});

test('virtual sections that each scroll by themselves are refused', async () => {
  const section = `<section><h3>Lane</h3><div style="height:90px;overflow:auto"><ul style="height:900px">${'<li>Card</li>'.repeat(6)}</ul></div></section>`;
  const page = await openPage(`<div id="list">${section}${section}</div>`);
  const error = await mustFail(page.view(new KRecyclerView(withId('list'))).getSize(QUICK));
  expect(error.message).toMatch(/rows are in 2 scrollers[^]*Declare a KRecyclerView for each/);
});

test('a click that a redraw after a scroll swallows is made again', async () => {
  const page = await openPage(`<div id="list"><p>Milk</p><p>Tea</p></div><p id="picked"></p><script>{
    const list = document.getElementById('list');
    list.addEventListener('scroll', () => (list.innerHTML += ''));
    list.addEventListener('mousedown', () => list.dispatchEvent(new Event('scroll')), { once: true });
    list.onclick = ({ target }) => target !== list && (document.getElementById('picked').textContent += target.textContent);
  }</script>`);
  await page
    .view(new KRecyclerView(withId('list')))
    .childAt(1)
    .click();
  await page.view(withId('picked')).hasText('Tea', QUICK);
});

test('sections that each draw a window of their own are one list', async () => {
  const page = await openPage(`<div id="list" style="height:120px;overflow:auto">
    ${[12, 1, 9].map((count) => `<section><h3>Part</h3><div style="position:relative;height:${count * 30}px"></div></section>`).join('')}
    </div><script>{
    const list = document.getElementById('list');
    (list.onscroll = () => {
      let id = 0;
      for (const track of list.querySelectorAll('section > div')) {
        const top = track.getBoundingClientRect().top - list.getBoundingClientRect().top;
        track.innerHTML = Array.from({ length: track.offsetHeight / 30 }, (_, at) => [at * 30, id++])
          .filter(([y]) => top + y > -30 && top + y < 120)
          .map(([y, id]) => '<div class="entry" style="position:absolute;height:30px;top:' + y + 'px"><b data-testid="title">Entry ' + id + '</b></div>')
          .join('');
      }
    })();
  }</script>`);
  for (const Item of [Entry, RootedEntry])
    expect(await titlesOf(partsOf(page, {}, Item).list, QUICK)).toEqual(entries(22));
});

test('a list that draws more rows once scrolling ends, and takes clicks only then, is not swept again and again', async () => {
  const page =
    await openPage(`<div id="list" style="height:90px;overflow:auto"><div style="position:relative;height:900px"></div></div>
    <p id="picked"></p><script>{
    const list = document.getElementById('list');
    let timer;
    const draw = (isScrolling) => {
      const first = Math.floor(list.scrollTop / 30);
      list.firstChild.style.pointerEvents = isScrolling ? 'none' : '';
      list.firstChild.innerHTML = Array.from({ length: Math.min(isScrolling ? 4 : 6, 30 - first) }, (_, at) =>
        '<div class="entry" style="position:absolute;height:30px;top:' + (first + at) * 30 + 'px">Entry ' + (first + at) + '</div>').join('');
    };
    list.onscroll = () => (draw(true), clearTimeout(timer), (timer = setTimeout(draw, 150)));
    list.onclick = ({ target }) => (document.getElementById('picked').textContent = target.textContent);
    draw();
  }</script>`);
  await page
    .view(new KRecyclerView(withId('list')))
    .childWith({ text: 'Entry 12' })
    .click();
  await page.view(withId('picked')).hasText('Entry 12');
});
