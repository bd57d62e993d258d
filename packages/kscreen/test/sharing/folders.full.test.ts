import { KScreen, KTextView, withId } from 'kscreen';
import { file, findingsOf, kscreen, kscreenJson, manifestFile } from './support';

file(
  'dist/index.html',
  `<h1 id="title"></h1><ul id="orders"></ul><button id="load">Load</button><script type="module" src="/app.js"></script>`,
);
file('dist/app.js', `title.append(location.pathname); load.onclick = () => import('./orders.js')`);
file(
  'dist/orders.js',
  `orders.innerHTML = '<li><b class="name">Tea</b></li>'.repeat(2); orders.insertAdjacentHTML('afterend', '<p id="total">2</p>')`,
);
const LOAD = file(
  'load.ts',
  `import { onView, withId } from 'kscreen';
  export default async (): Promise<void> => void (await onView(withId('load')).click());`,
);

class Orders extends KScreen {
  total = new KTextView(withId('total'));
}

test('inspect opens a folder at a path', async () => {
  const { code, stdout } = await kscreen('inspect', 'dist', '--path', '/orders/7');
  expect([code, stdout]).toEqual([0, expect.stringContaining('"/orders/7"')]);
});

test('check sees the state that --setup has brought the page to', async () => {
  const manifest = manifestFile('orders.json', { Orders });
  expect(await findingsOf(manifest, 'dist', '--timeout', '0')).toEqual(['Orders.total missing']);
  expect(await findingsOf(manifest, 'dist', '--setup', LOAD)).toEqual([]);
});

test('a scaffold warns of a list that was empty, and not once it has rows', async () => {
  const empty = await kscreenJson('inspect', 'dist', '--scaffold');
  expect(empty.warnings).toEqual([expect.stringContaining('The list ul#orders was empty')]);
  const filled = await kscreenJson('inspect', 'dist', '--scaffold', '--setup', LOAD);
  expect([filled.warnings, filled.code]).toEqual([[], expect.stringContaining("withClass('name')")]);
});

test('a table with only its header, and a bare container, are empty lists too', async () => {
  const page = file(
    'empty.html',
    '<table id="people"><thead><tr><th>Name</table><div class="search-results"></div><p id="note"></p>',
  );
  const { warnings } = await kscreenJson('inspect', page, '--scaffold');
  expect(warnings).toEqual([expect.stringContaining('table#people'), expect.stringContaining('div.search-results')]);
});

test('an HTML file gets what its sheets import, and a warning for a sheet that is not there', async () => {
  file('page/css/app.css', '@import url(parts/note.css); @import "gone.css";');
  file('page/css/parts/note.css', '#note { display: none }');
  const links = '<link rel="stylesheet" href="css/app.css"><link rel="stylesheet" href="lost.css">';
  expect(await kscreen('inspect', file('page/page.html', `${links}<p id="note">Note`))).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/p#note.*\[hidden]/),
    stderr: expect.stringMatching(/gone\.css is missing.*lost\.css is not a file here/s),
  });
});

test.each([
  [['dist', '--setup', 'gone.ts'], 'gone.ts: It cannot be read'],
  [['dist', '--setup', file('idle.ts', 'export const a = 1')], 'idle.ts: It exports no function'],
  [
    [
      'dist',
      '--setup',
      file('wrong.cjs', `module.exports = (app) => app.view(require('kscreen').withId('no')).click({ timeout: 0 })`),
    ],
    'wrong.cjs: The set-up failed.',
  ],
  [['dist/index.html', '--path', '/a'], '--path goes with a folder'],
  [[file('broken/index.html', '<script src="/gone.js"></script>').replace('/index.html', '')], 'gone.js is missing'],
  [[file('none/a.txt', '').replace('/a.txt', '')], 'has no index.html'],
])('inspect %j exits with 2', async (args, message) => {
  expect(await kscreen('inspect', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
