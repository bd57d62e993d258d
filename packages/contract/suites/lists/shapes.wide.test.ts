// Which elements are rows, when the item class names no root.
import { KRecyclerItem, KRecyclerView, KTextView, withClass, withId } from 'kscreen';
import { mustFail, openApp, openPage, QUICK } from '../../support';

class Named extends KRecyclerItem {
  name = new KTextView(withClass('name'));
}

const each = (names: string, row: (name: string, at: number) => string) => [...names].map(row).join('');
const card = (name: string) => `<div class="card"><b class="name">${name}</b><p>About ${name}</p></div>`;
const cells = (name: string) => `<div class="line"><div class="name">${name}</div><div>1</div><div>2</div></div>`;
const tr = (name: string) => `<tr><td class="name">${name}</td><td>1</td></tr>`;
const li = (name: string) => `<li><span class="name">${name}</span></li>`;
const css = '.line, .tiles { display:flex } .line > *, .tiles > * { width:100px } .sticky { position:sticky; top:0 }';

/** The page, the names of its rows, and whether the rows can be told only by their fields. */
const SHAPES: [string, string, string, boolean?][] = [
  ['cards', each('abc', card), 'abc'],
  ['cards in wrappers', `<div><div class="inner">${each('abc', card)}</div></div>`, 'abc'],
  ['one card in wrappers', `<div><div>${card('a')}</div></div>`, 'a'],
  ['one row of cells', cells('a'), 'a'],
  ['one row of cells in a scroller', `<div style="height:99px;overflow:auto">${cells('a')}</div>`, 'a'],
  ['a title, a list and a button', `<h2>Names</h2><ul>${each('abc', li)}</ul><button>Add</button>`, 'abc'],
  ['a title and one row', `<h2>Names</h2><ul>${li('a')}</ul>`, 'a'],
  ['a heading beside the rows', `<h2>Names</h2>${each('abc', card)}`, 'abc'],
  [
    'a bar of columns over a scroller',
    `<div class="head"><span>Name</span><span>Age</span></div><div style="height:99px;overflow:auto">${each('abcde', card)}</div>`,
    'abcde',
  ],
  ['a sticky bar of columns', `<div class="sticky">Name</div>${each('abc', cells)}`, 'abc'],
  ['a table with no thead', `<table><tr><th>Name</th><th>Age</th></tr>${each('ab', tr)}</table>`, 'ab'],
  [
    'a table of one row',
    `<table><thead><tr><th class="name">Name</th></tr></thead><tbody>${tr('a')}</tbody></table>`,
    'a',
  ],
  ['a table of several bodies', `<table><tbody>${each('ab', tr)}</tbody><tbody>${tr('c')}</tbody></table>`, 'abc'],
  [
    'a table that says it is empty',
    '<table><thead><tr><th>Name</th></tr></thead><tr><td colspan="2">Nobody</td></tr></table>',
    '',
  ],
  [
    'an ARIA grid',
    `<div role="grid"><div role="row"><span role="columnheader">Name</span></div>${each('ab', (name) => `<div role="row"><span role="gridcell" class="name">${name}</span></div>`)}</div>`,
    'ab',
  ],
  ['dividers', each('abc', (name) => `${card(name)}<hr><div class="rule" style="height:1px"></div>`), 'abc'],
  ['a "load more" button', `${each('abc', card)}<button>Load more</button>`, 'abc'],
  ['a last item that only says so', `<ul>${each('abc', li)}<li>That is all</li></ul>`, 'abc', true],
  ['a sentinel', `${each('abc', card)}<div style="height:1px"></div>`, 'abc'],
  ['an empty state', '<div class="empty-state"><h3>Nothing here</h3><p>Add a name.</p></div>', ''],
  ['a paragraph for an empty state', '<p>Nothing here</p>', ''],
  ['hidden rows', `<ul>${li('a')}<li hidden><span class="name">x</span></li>${li('b')}</ul>`, 'ab'],
  [
    'rows that hold lists',
    each('ab', (name) => `<div class="card"><b class="name">${name}</b><ul><li>x</li><li>y</li></ul></div>`),
    'ab',
  ],
  [
    'sections',
    `<section><h3>Group</h3><ul>${each('ab', li)}</ul></section><section><h3>Group</h3><ul>${each('cd', li)}</ul></section>`,
    'abcd',
    true,
  ],
  [
    'lines of tiles',
    `<div class="tiles">${each('abc', card)}</div><div class="tiles">${card('d')}</div>`,
    'abcd',
    true,
  ],
  ['wrapping tiles', `<div class="tiles" style="flex-wrap:wrap;width:250px">${each('abcde', card)}</div>`, 'abcde'],
  ['rows in reverse', `<div style="display:flex;flex-direction:column-reverse">${each('cba', card)}</div>`, 'abc'],
  [
    'rows with no box of their own',
    `<div style="display:grid;grid-template-columns:90px 90px">${each('abc', (name) => `<div style="display:contents"><b class="name">${name}</b><i>1</i></div>`)}</div>`,
    'abc',
  ],
  [
    'a margin as long as two rows',
    `<div style="height:50px;overflow:auto"><ul style="margin:0 0 40px;line-height:20px">${each('abcd', li)}</ul></div>`,
    'abcd',
  ],
  ['an empty list beside its notice', '<ul></ul><div>Nobody yet</div>', ''],
  ['a list that clips its corners', `<ul style="overflow:hidden">${each('abc', li)}</ul>`, 'abc'],
];

test('rows are told from all that is around them', async () => {
  const page = await openPage(SHAPES.map(([, html], at) => `<div id="list-${at}">${html}</div>`).join('<p>Next</p>'), {
    css,
  });
  const found: Record<string, unknown> = {};
  const expected: Record<string, unknown> = {};
  for (const [at, [shape, , names, needsFields]] of SHAPES.entries()) {
    const [withFields, without] = [Named, undefined].map((Item) =>
      page.view(new KRecyclerView(withId(`list-${at}`), Item, { endWait: 0 })),
    );
    found[shape] = [
      await withFields!.readAll(QUICK).then((rows) => rows.map(({ name }) => name).join(''), String),
      needsFields ? names.length : await without!.getSize(QUICK).catch(String),
    ];
    expected[shape] = [names, names.length];
  }
  expect(found).toEqual(expected);
});

test('a root or a field that matches nothing is an error, and no proof of absence', async () => {
  const page = await openPage(`<div id="list">${each('abc', card)}</div>`);
  class WrongRoot extends Named {
    static root = withClass('crad');
  }
  class WrongField extends KRecyclerItem {
    name = new KTextView(withClass('nmae'));
  }
  const listOf = (Item: typeof Named) => page.view(new KRecyclerView(withId('list'), Item));
  expect((await mustFail(listOf(WrongRoot).hasSize(0, QUICK))).message).toContain(
    'has rows, but none with class "crad"',
  );
  expect((await mustFail(listOf(WrongField).hasNoChild({ name: 'a' }, QUICK))).message).toContain('WrongField.name');
  await mustFail(listOf(WrongField).readAll(QUICK));
});

test('a virtual list in which the root matches nothing is not empty', async () => {
  class Mistyped extends KRecyclerItem {
    static root = withClass('entyr');
  }
  const list = (await openApp('lists/home-made', { count: 40 })).view(new KRecyclerView(withId('list'), Mistyped));
  expect((await mustFail(list.hasSize(0, QUICK))).message).toMatch(/none with class "entyr"[^]*<div class="entry">/);
});
