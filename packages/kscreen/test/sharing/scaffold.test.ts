import { scale } from '../../../tooling/scale';
import { file, findingsOf, kscreen, read, shopHtml } from './support';

const rows = (row: (index: number) => string) => [1, 2, 3].map(row).join('');

/** Each costs three runs of the command, so the quick run takes one and the full run the others. */
const PAGES: [string, string, string[]][] = [
  ['the shop', shopHtml, ["cancel = new KButton(withId('cancel'));", "new KRecyclerView(withId('lines'), LinesItem)"]],
  [
    'a table',
    `<table id="team"><thead><tr><th>Name<th>Age</thead>${rows((n) => `<tr><td>Ada ${n}<td>${n}`)}</table>`,
    ["cell2 = new KTextView(allOf(withTag('td'), withParentIndex(1)));"],
  ],
  [
    'numbered rows',
    `<ul>${rows((n) => `<li id="row-${n}"><b id="name-${n}">A</b> <button>Drop ${n}</button>${n > 1 ? '<i>new</i>' : ''}`)}</ul>`,
    [
      'static root = withId(/^row-\\d+$/);',
      'name = new KTextView(withId(/^name-\\d+$/));',
      "withTag('i')).optional();",
    ],
  ],
  [
    'a virtual list in which a row that is not yet drawn lacks a field',
    `<h1>Feed</h1><div id="feed" style="height: 90px; overflow: auto"><div style="height: 900px; position: relative"></div></div>
      <script>
        const feed = document.getElementById('feed');
        const row = (n) => '<div style="position: absolute; height: 30px; top: ' + n * 30 + 'px"><b>' + n + '</b>' + (n === 20 ? '' : '<i>new</i>') + '</div>';
        (feed.onscroll = () => (feed.firstChild.innerHTML = [0, 1, 2, 3].map((n) => n + Math.floor(feed.scrollTop / 30)).filter((n) => n < 30).map(row).join('')))();
      </script>`,
    ["new KRecyclerView(withId('feed'), FeedItem)", "withTag('i')).optional();"],
  ],
  [
    'two lists that only their order tells apart',
    '<aside><ul><li>a</li></ul></aside><main><ul><li>b</li></ul></main>',
    ["list2 = new KRecyclerView(withIndex(1, withTag('ul')), List2Item);"],
  ],
  [
    'a form',
    `<form>${rows((n) => `<div class="field"><label>${['', 'Name', 'Town', 'Pet'][n]} <input></label></div>`)}</form>`,
    ["town = new KEditText(withLabel('Town'));"],
  ],
  [
    'awkward ids',
    `<p id="constructor">a</p><p id="__proto__">b</p><p id="1'\n">c</p><p id="twice">d</p><h2 id="twice">e</h2>`,
    ["constructorView = new KTextView(withId('constructor'));", "view1 = new KTextView(withId('1\\'\\n'));"],
  ],
];

test.each(scale(PAGES.slice(0, 1), PAGES.slice(1)))(
  'scaffolds a class that passes check for %s',
  async (_name, html, lines) => {
    const page = file('first page.html', html);
    expect(await kscreen('inspect', page, '--scaffold', '--run-scripts', '--out', 'first.ts')).toMatchObject({
      code: 0,
    });
    for (const line of ['export class FirstPageScreen extends KScreen', ...lines])
      expect(read('first.ts')).toContain(line);
    expect(await kscreen('export', 'first.ts', '--out', 'first.json')).toMatchObject({ code: 0, stderr: '' });
    expect(await findingsOf('first.json', page, '--run-scripts')).toEqual([]);
  },
);
