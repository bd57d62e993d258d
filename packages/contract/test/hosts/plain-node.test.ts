import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { KButton, KEditText, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { mount } from '../../fixtures/apps/react';

const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-css-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the globals are lent while a session is open, and given back', async () => {
  const [NodeEvent, nodeTimeout] = [Event, setTimeout];
  const app = await launch({ html: '<title>Lent</title>' });
  expect([document.title, window === app.window, Event === NodeEvent]).toEqual(['Lent', true, false]);
  await app.close();
  expect(['window' in globalThis, 'document' in globalThis, Event === NodeEvent, setTimeout === nodeTimeout]).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('code that was waiting when its page closed still has its globals, and the test has none', async () => {
  let answer, late;
  const app = await launch({
    mount() {
      late = new Promise((resolve) => (answer = resolve)).then(async () => {
        const first = document.createElement('p');
        await new Promise((resolve) => setImmediate(resolve));
        return [first.ownerDocument === document, window === app.window];
      });
    },
  });
  await app.close();
  answer();
  expect(await late).toEqual([true, true]);
  expect('document' in globalThis).toBe(false);
});

test('two React apps, imported before any window was there, each keep to their own page', async () => {
  const users = [await launch({ mount, timeout: 15_000 }), await launch({ mount, timeout: 15_000 })];
  await Promise.all(
    users.map(async (app, index) => {
      await app.view(new KEditText(withId('draft'))).typeText(`Note ${index}`);
      await app.view(new KButton(withId('add'))).click();
      await app.view(new KButton(withId('clear'))).click();
      await app.view(new KButton(withId('yes'))).isDisplayed();
      await app.view(withId('todos')).hasText(`Note ${index}`);
    }),
  );
  for (const app of users) await app.close();
});

test('scripts have the window as their global, and do not reach Node’s', async () => {
  const app = await launch({
    runScripts: true,
    html: '<script>var seen = [this === window, globalThis === self, typeof process];</script>',
  });
  expect([...Reflect.get(app.window, 'seen')]).toEqual([true, true, 'undefined']);
  await app.close();
  expect('seen' in globalThis).toBe(false);
});

test('css is text or files, in UTF-8 or UTF-16, and the later sheet wins', async () => {
  const file = (name: string, bytes: Buffer) => (
    writeFileSync(path.join(folder, name), bytes),
    path.join(folder, name)
  );
  const css = [
    'p { width: 1px; top: 4px; position: relative }',
    file('marked.css', Buffer.from('\uFEFFp { width: 10px }')),
    file('little.css', Buffer.from('\uFEFFp { height: 20px }', 'utf16le')),
    pathToFileURL(file('big.css', Buffer.from('\uFEFFp { left: 30px }', 'utf16le').swap16())),
  ];
  const app = await launch({ html: '<p></p>', css });
  const { width, height, left, top } = getComputedStyle(document.querySelector('p')!);
  await app.close();
  expect([width, height, left, top]).toEqual(['10px', '20px', '30px', '4px']);
});

test('mount gets the page’s root, with no size invented, and its clean-up runs once', async () => {
  const seen: unknown[] = [];
  const app = await launch({
    html: '<main><div id="app"></div></main>',
    viewport: { width: 400, height: 300 },
    async mount(root) {
      seen.push(root.id, root.offsetWidth, root.offsetHeight, innerHeight);
      return () => seen.push(root.isConnected);
    },
  });
  await app.close();
  await app.close();
  expect(seen).toEqual(['app', 384, 0, 300, true]);
});

test('a page fetches nothing itself, and its XMLHttpRequest goes through a mocked fetch', async () => {
  const fetched = jest.spyOn(globalThis, 'fetch').mockResolvedValue(new Response('{"n":1}', { status: 201 }));
  const html =
    '<link rel="stylesheet" href="a.css"><script src="a.js"></script><img src="a.png"><iframe src="a.html"></iframe>';
  const app = await launch({ html, runScripts: true });
  const request = new XMLHttpRequest();
  request.open('post', '/api');
  request.responseType = 'json';
  await new Promise((resolve) => ((request.onload = resolve), request.send('body')));
  const { console } = await app.capture();
  await app.close();
  expect([request.status, request.response]).toEqual([201, { n: 1 }]);
  expect(fetched.mock.calls).toMatchObject([['http://localhost/api', { method: 'POST', body: 'body' }]]);
  expect(console).toMatch(/a\.css was not loaded.*a\.js was not loaded/s);
  fetched.mockRestore();
});

test('an app that waits for a fake timer as it mounts is launched', async () => {
  jest.useFakeTimers();
  const app = await launch({
    mount: (root) => new Promise((resolve) => setTimeout(() => resolve(root.append('Ready')), 50)),
  });
  const text = document.body.textContent;
  await app.close();
  jest.useRealTimers();
  expect(text).toBe('Ready');
});

test('a wait ends at once when its session is closed', async () => {
  const app = await launch({ timeout: 600_000 });
  const waiting = app
    .view(withId('never'))
    .isVisible()
    .catch((error) => error.code);
  await app.close();
  expect(await waiting).toMatch(/^(PAGE|SESSION)_CLOSED$/);
});

test.each([
  ['<p>', 'expected options such as'],
  [{ htm: '' }, 'there is no option "htm"'],
  [{ html: 1 }, 'html must be a string'],
  [{ mount: {} }, 'mount must be a function'],
  [{ viewport: { width: 0, height: 10 } }, 'viewport must be'],
  [{ css: 'missing.css' }, "css 'missing.css' is neither CSS text nor a readable file"],
  [{ timeout: -1 }, 'timeout'],
  [
    { runScripts: true, html: '<script type="module">import "./app.js"</script>' },
    'app.js was not loaded: without `site`, a headless page makes no network request',
  ],
])('launch(%j) says what is wrong, and leaves nothing open', async (options, message) => {
  await expect(launch(options as never)).rejects.toThrow(message);
  expect('document' in globalThis).toBe(false);
});
