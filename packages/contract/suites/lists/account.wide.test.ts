// Odd rows stay rows, furniture does not become one, and what could be either is an error.
import { KRecyclerItem, KRecyclerView, KTextView, withClass, withId, withText } from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';

class Named extends KRecyclerItem {
  name = new KTextView(withClass('name'));
}
class Rooted extends Named {
  static root = withClass('it');
}
const ITEMS = { none: undefined, fields: Named, root: Rooted };

const name = (text: string) => `<b class="name">${text}</b>`;
const div = (text: string, more = '') => `<div class="it" ${more}>${name(text)} <i>1</i></div>`;
const li = (text: string, more = '') => `<li class="it" ${more}>${name(text)}</li>`;
const tr = (text: string) => `<tr class="it"><td><input type="checkbox"></td><td>${name(text)}</td></tr>`;
const ab = div('a') + div('b');

/** The page, and its size with no item class, with fields and with a root. `?` is an error that the rows are unclear. */
const PAGES: [string, string, ...sizes: (number | '?')[]][] = [
  ['a bar of columns', `<div class="labels"><span>Name</span> <span>Age</span></div>${ab}`, 2, 2, 2],
  ['a bar that is like the rows', `<div class="it header"><span>Name</span></div>${ab}`, '?', 2, 3],
  ['a nameless line', `<div>Name</div>${ab}`, '?', 2, 2],
  ['a total with a field', `${ab}<div class="total">${name('all')}</div>`, 2, '?', 2],
  ['a row with no field', `${ab}<div class="it"><i>Gone</i></div>`, 3, 3, 3],
  ['a row named as empty', `${ab}<div class="it empty">${name('c')} <i>0</i></div>`, 3, 3, 3],
  ['a lone alert', div('a', 'role="alert"'), 1, 1, 1],
  ['a lone paragraph', `<p class="it">${name('a')}</p>`, 1, 1, 1],
  ['cards that are groups', div('a', 'role="group"') + div('b', 'role="group"'), 2, 2, 2],
  ['a pinned row', `<ul>${li('a', 'style="position:sticky;top:0"')}${li('b')}${li('c')}</ul>`, 3, 3, 3],
  [
    'a row in a sticky bar',
    `<div style="position:sticky;top:0">${div('a')}</div><div>${div('b')}${div('c')}</div>`,
    3,
    3,
    3,
  ],
  [
    'rows that only hold floats',
    `<ul style="overflow:hidden;list-style:none">${['a', 'b'].map((text) => `<li class="it"><b class="name" style="float:left">${text}</b></li>`).join('')}</ul>`,
    2,
    2,
    2,
  ],
  ['a row that is scaled to nothing', `<ul>${li('a')}${li('b', 'style="transform:scaleY(0)"')}</ul>`, 2, 2, 2],
  ['a transparent row', `<ul>${li('a')}${li('b', 'style="opacity:0"')}${li('c')}</ul>`, 2, 2, 2],
  ['a clipped row', `<ul>${li('a')}${li('b', 'style="clip-path:inset(50%)"')}${li('c')}</ul>`, 2, 2, 2],
  [
    'a closed group',
    `<details open><summary>A</summary><ul>${li('a')}</ul></details><details><summary>B</summary><ul>${li('b')}</ul></details>`,
    1,
    1,
    1,
  ],
  ['two swatches', `<ul>${'<li class="it" style="height:20px;background:red"></li>'.repeat(2)}</ul>`, 2, 2, 2],
  [
    'a header with a corner',
    `<table><tr><td><input type="checkbox"></td><th>Name</th></tr>${tr('a')}${tr('b')}</table>`,
    2,
    2,
    2,
  ],
  [
    'details under two rows',
    `<table>${['a', 'b'].map((text) => `${tr(text)}<tr><td colspan="2">More</td></tr>`).join('')}</table>`,
    2,
    2,
    2,
  ],
  ['two lists', `<h3>A</h3><ul>${li('a')}${li('b')}</ul><h3>B</h3><ul>${li('c')}</ul>`, 3, 3, 3],
  [
    'a short section',
    `<div class="top"><h3>A</h3>${div('a')}</div><div class="rest"><h3>B</h3>${div('b')}${div('c')}</div>`,
    3,
    3,
    3,
  ],
  ['sections with a gap', `${div('a')}<div style="height:30px"></div><h3>B</h3>${div('b')}`, 2, 2, 2],
  ['one row with a list in it', `<div class="it">${name('a')}<ul><li>x</li><li>y</li></ul></div>`, '?', 1, 1],
  ['a heading and nothing more', '<h2>Orders</h2><div class="cards"></div>', 0, 0, 0],
  ['an empty state', '<div class="mx-auto"><h3>No orders yet</h3><p>They will be here.</p></div>', 0, 0, 0],
  ['a spinner in a row', `${ab}<div class="it">${name('c')} <i class="spinner">o</i></div>`, 3, 3, 3],
];

test.each(Object.keys(ITEMS))('each entry is accounted for (%s)', async (evidence) => {
  const page = await openPage(
    PAGES.map(([, html], at) => `<div id="list-${at}" style="margin-bottom:120px">${html}</div><p>Next</p>`).join(''),
  );
  const [found, expected]: Record<string, unknown>[] = [{}, {}];
  for (const [at, [title, , ...sizes]] of PAGES.entries()) {
    const list = page.view(new KRecyclerView(withId(`list-${at}`), ITEMS[evidence]));
    found[title] = await list.getSize(QUICK).catch((error) => (error.code === 'LIST_AMBIGUOUS' ? '?' : error.message));
    expected[title] = sizes[Object.keys(ITEMS).indexOf(evidence)];
  }
  expect(found).toEqual(expected);
});

test('an unclear entry is named with both readings, and fails only the answers that depend on it', async () => {
  const page = await openPage(`<div id="list">${ab}<div class="total">${name('all')}</div></div>`);
  const list = page.view(new KRecyclerView(withId('list'), Named));
  expect((await mustFail(list.hasSize(3, QUICK))).message.split('\n')).toEqual([
    'onView(id "list").hasSize(3) failed: Which elements are rows is unclear: <div class="total"> "all" may be one, or not.',
    '',
    'The two readings:',
    '  2 rows drawn, such as <div class="it"> "a 1": static root = withClass("it")',
    '  3 rows drawn, such as <div class="total"> "all": static root = withTag("div")',
    '',
    'Hint: Give Named a static root that matches the rows, and nothing else in the list.',
  ]);
  await list.hasChild({ name: 'b' }).hasNoChild({ name: 'c' }).childAt(1).name.hasText('b');
  for (const call of [list.hasChild, list.hasNoChild])
    expect((await mustFail(call.call(list, { name: 'all' }, QUICK))).code).toBe('LIST_AMBIGUOUS');
  expect((await mustFail(list.lastChild(QUICK))).code).toBe('LIST_AMBIGUOUS');
});

test('the last of a line of links is a row, though it is no link', async () => {
  const page = await openPage('<nav id="list"><a href="#a">Home</a> <a href="#b">Shop</a> <span>Tea</span></nav>');
  await page
    .view(new KRecyclerView(withId('list')))
    .hasSize(3)
    .lastChild()
    .hasText('Tea');
});

test('a filter that leaves the odd row leaves one', async () => {
  const page =
    await openPage(`<button onclick="for (const row of document.querySelectorAll('.old')) row.remove()">New</button>
    <div id="list"><p class="old note">A</p><p class="old note">B</p><p class="new note">No reply yet</p></div>`);
  const list = page.view(new KRecyclerView(withId('list')));
  await list.hasSize(3);
  await page.view(withText('New')).click();
  expect(await list.getSize()).toBe(1);
});

test('a root that fits no row is an error with one row too', async () => {
  const page = await openPage(`<ul id="list"><li class="note">${name('a')}</li></ul>`);
  const error = await mustFail(page.view(new KRecyclerView(withId('list'), Rooted)).hasSize(0, QUICK));
  expect(error.message).toContain('has rows, but none with class "it"');
});

test.each(['hidden', 'style="visibility:hidden"', 'style="opacity:0"'])(
  'a field that is %s has no text',
  async (how) => {
    const page = await openPage(
      `<ul id="list"><li>A <span ${how}>${name('Sale')}</span></li><li>B ${name('New')}</li></ul>`,
    );
    const list = page.view(new KRecyclerView(withId('list'), Named));
    expect(await list.readAll()).toEqual([{ name: '' }, { name: 'New' }]);
    await mustFail(list.hasChild({ name: 'Sale' }, QUICK));
  },
);
