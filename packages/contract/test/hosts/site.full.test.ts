// What `launch({ site })` refuses, and what it says. Each folder and server here is the test's own.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { device, KRecyclerItem, KRecyclerView, withId, withTag } from 'kscreen';
import { filesIn, folderOf, launchForTest as launch, serve } from '../../support/sites';

const QUICK = { timeout: 0 };
const HTML = { 'content-type': 'text/html' };
const failureOf = (work: PromiseLike<unknown>) =>
  work.then(
    () => 'It passed.',
    (error) => error.message,
  );

let warn: jest.SpyInstance;
beforeEach(() => void (warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined)));
afterEach(() => void (jest.restoreAllMocks(), jest.useRealTimers()));

describe('a folder', () => {
  test('serves nothing outside itself', async () => {
    const outer = folderOf({
      'secret.txt': 'secret',
      'dist-2/secret.txt': 'secret',
      'dist/index.html': '<p>Index',
      'dist/a b.txt': 'own',
    });
    const site = path.join(outer, 'dist');
    symlinkSync(path.join(outer, 'secret.txt'), path.join(site, 'file-link.txt'));
    symlinkSync(path.join(outer, 'dist-2'), path.join(site, 'folder-link'));
    symlinkSync(path.join(site, 'a b.txt'), path.join(site, 'inner-link.txt'));
    const { window } = await launch({ site });
    const outside = [
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/..%2fsecret.txt',
      '/..%5csecret.txt',
      '/..%2fdist-2/secret.txt',
    ];
    for (const address of [
      ...outside,
      '/file-link.txt',
      '/folder-link/secret.txt',
      `/${outer}/secret.txt`.replace('//', '/'),
      '/%00',
      '/%',
    ])
      expect([address, (await window.fetch(address)).status]).toEqual([address, 404]);
    for (const address of ['/a%20b.txt', '/inner-link.txt'])
      expect(await (await window.fetch(address)).text()).toBe('own');
    expect((await launch({ site, url: '/..%2fsecret.txt' })).document.body.textContent).toBe('Index');
  });

  test('cannot name a script or a sheet by its file', async () => {
    const other = pathToFileURL(folderOf({ 'a.js': 'top.document.title = "ran"', 'a.css': 'p { display: none }' }));
    const html = `<link rel="stylesheet" href="${other}/a.css"><script src="${other}/a.js"></script><p>Text</p>
      <iframe srcdoc="<script src='${other}/a.js'></script>"></iframe>`;
    const app = await launch({ site: folderOf({ 'index.html': html }) });
    await app.view(withTag('p')).isDisplayed();
    expect(app.document.title).toBe('');
  });

  test.each([
    [
      '<script src="/assets/gone.js"></script>',
      'The script http://localhost/assets/gone.js is missing from the folder',
    ],
    ['<script type="module" src="/a.js"></script>', 'The module http://localhost/gone.js is missing'],
    ['<link rel="stylesheet" href="/gone.css">', 'The style sheet http://localhost/gone.css is missing'],
    ['<link rel="stylesheet" href="/a.css">', 'The style sheet http://localhost/deep/gone.css is missing'],
    ['<script type="module">import "react"</script>', 'Failed to resolve module specifier "react"'],
    ['<script type="module" src="/broken.js"></script>', 'in http://localhost/broken.js'],
    ['<script src="/broken.js"></script>', 'in http://localhost/broken.js'],
    ['<script type="module" src="/main.tsx"></script>', 'main.tsx has no known type'],
    ['<script src="/one.js"></script><script src="/two.js"></script>', /one\.js is missing.*two\.js is missing/s],
    ['<script>fetch("/api").then((it) => it.json())</script>', /uncaught error: SyntaxError.*api got a 404/s],
    ['<script>location.reload()</script>', 'The page keeps leaving for http://localhost/'],
    ['<script type="importmap">{</script>', 'The import map is not valid'],
  ])('with %s does not launch', async (html, message) => {
    const files = {
      'a.js': 'import "./gone.js"',
      'a.css': '@import "deep/gone.css";',
      'broken.js': 'let 1',
      'main.tsx': '',
    };
    await expect(launch({ site: folderOf({ 'index.html': html, ...files }) })).rejects.toThrow(message);
    expect('document' in globalThis).toBe(false);
  });

  test('names in a later failure what the page did not get', async () => {
    const html = `<a id="away" href="/gone.html">Away</a><script>import('/chunk.js').catch(() => fetch('/api/orders', { method: 'POST' }))</script>`;
    const app = await launch({ site: folderOf({ 'index.html': html }) });
    await app.view(withId('away')).click();
    expect(await failureOf(app.view(withId('orders')).isDisplayed(QUICK))).toMatch(
      /chunk\.js is missing.*POST http:\/\/localhost\/api\/orders got a 404.*gone\.html is missing/s,
    );
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('chunk.js is missing'));
  });

  test('is served at the path that it was built for', async () => {
    const site = folderOf({
      'index.html': '<script type="module" src="/team/shop/assets/a.js"></script>',
      'assets/a.js': 'document.title = location.pathname',
    });
    for (const [url, title] of [
      [undefined, '/team/shop/'],
      ['/cart', '/team/shop/cart'],
      ['/team/shop/cart', '/team/shop/cart'],
    ])
      expect((await launch({ site, url })).document.title).toBe(title);
  });

  test('finds pages that were rendered ahead, and gives images their size', async () => {
    const site = folderOf({
      'about.html': '<title>About</title>',
      'docs/index.html': '<img src="logo.svg"><img src="gone.png" onerror="document.title = \'Broken\'">',
      'docs/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
    });
    expect((await launch({ site: pathToFileURL(site), url: '/about' })).document.title).toBe('About');
    const { document } = await launch({ site, url: '/docs?page=2' });
    expect([document.URL, document.images[0]!.offsetHeight, document.title]).toEqual([
      'http://localhost/docs/?page=2',
      30,
      'Broken',
    ]);
  });

  test('loads under fake timers, reloads on recreate, and starts afresh in the next session', async () => {
    jest.useFakeTimers();
    const site = folderOf({
      'index.html': '<p id="loads"></p><script type="module" src="/a.js"></script>',
      'a.js': 'setTimeout(() => loads.append((localStorage.loads = Number(localStorage.loads ?? 0) + 1)), 100)',
    });
    const app = await launch({ site });
    await app.view(withId('loads')).hasText('1');
    await app.recreate();
    await app.view(withId('loads')).hasText('2');
    await (await launch({ site })).view(withId('loads')).hasText('1');
  });
});

describe('a server', () => {
  test('is the only origin that is asked for pages, scripts and styles, after a redirect too', async () => {
    const other = await serve((_, response) => response.end());
    const html = `<link rel="stylesheet" href="${other.origin}/a.css"><link rel="stylesheet" href="/moved.css">
      <link rel="modulepreload" href="${other.origin}/b.js"><style>@import "${other.origin}/b.css";</style>
      <script src="${other.origin}/a.js"></script><script src="/moved.js"></script><script type="module" src="/moved.js"></script>
      <script>import('${other.origin}/c.js').catch(({ name }) => (document.title = name))</script><a id="away" href="/moved">Away</a>`;
    const { origin } = await serve(({ url }, response) =>
      url === '/'
        ? response.writeHead(200, HTML).end(html)
        : response.writeHead(302, { location: other.origin + url }).end(),
    );
    const app = await launch({ site: origin });
    expect(app.document.title).toBe('TypeError');
    expect(await failureOf(app.view(withId('none')).isDisplayed(QUICK))).toContain('no other origin is asked');
    await app.view(withId('away')).click();
    expect(app.document.body.textContent).toContain(`The page navigated to ${other.origin}/moved`);
    await expect(launch({ site: origin, url: '/moved' })).rejects.toThrow(`redirects to ${other.origin}/moved`);
    await expect(launch({ site: origin, url: other.origin })).rejects.toThrow('url must be a path in the site');
    expect(other.asked).toEqual([]);
  });

  test('gets posted forms and its cookies, and may redirect and compress', async () => {
    const { origin } = await serve(async (request, response) => {
      const { url, method, headers } = request;
      if (url === '/who') return response.end(headers.cookie);
      if (method === 'POST') {
        const cookie = `${Buffer.concat(await request.toArray())}; HttpOnly`;
        return response.writeHead(303, { location: '/home', 'set-cookie': cookie }).end();
      }
      const html = headers.cookie
        ? `<p id="who"></p><script>fetch('who').then((it) => it.text()).then((text) => who.append(text, document.cookie))</script>`
        : '<form method="post"><button id="enter" name="user" value="Ada">Enter</button></form>';
      response.writeHead(200, { ...HTML, 'content-encoding': 'gzip' }).end(gzipSync(html));
    });
    const app = await launch({ site: origin });
    await app.view(withId('enter')).click();
    await app.view(withId('who')).hasText('user=Ada');
    expect(app.window.location.href).toBe(`${origin}/home`);
  });

  test('is told which type is wanted, as a development server needs', async () => {
    const { origin } = await serve(({ url, headers }, response) => {
      const [type, body] =
        url === '/'
          ? ['text/html', '<link rel="stylesheet" href="a.css"><script type="module" src="a.css"></script><p>']
          : headers.accept!.startsWith('text/css')
            ? ['text/css', 'p { height: 9px }']
            : ['text/javascript', 'document.title = document.querySelector("p").offsetHeight'];
      response.writeHead(200, { 'content-type': type }).end(body);
    });
    expect((await launch({ site: origin })).document.title).toBe('9');
  });

  test('that is slow with a chunk holds up a check on absence, and not the click', async () => {
    const files = filesIn(
      folderOf({
        'index.html': `<ul id="list" style="height: 50px"></ul><button id="load">Load</button><script>load.onclick = () => import('/rows.js')</script>`,
        'rows.js': 'list.innerHTML = "<li>One</li>"',
      }),
    );
    let hold: (release: () => void) => void;
    const held = new Promise<() => void>((resolve) => (hold = resolve));
    const { origin } = await serve((...exchange) =>
      exchange[0].url === '/rows.js' ? hold(() => files(...exchange)) : files(...exchange),
    );
    const app = await launch({ site: origin });
    await app.view(withId('load')).click();
    const release = await held;
    expect(await failureOf(device.waitForIdle({ timeout: 50 }))).toContain('/rows.js');
    const size = app.view(new KRecyclerView(withId('list'), KRecyclerItem)).getSize();
    release();
    expect(await size).toBe(1);
  });

  test('that answers wrongly, or not at all, is named', async () => {
    const { origin, stop } = await serve(({ url }, response) => {
      if (url === '/loop') return response.writeHead(302, { location: '/loop' }).end();
      response.writeHead(url === '/broken' ? 500 : 200, HTML).end('<script type="module" src="/gone.js"></script>');
    });
    await expect(launch({ site: origin })).rejects.toThrow('gone.js is missing: an HTML page came in its place');
    await expect(launch({ site: `${origin}/broken` })).rejects.toThrow('the server answered 500');
    await expect(launch({ site: origin, url: '/loop' })).rejects.toThrow('it redirects without end');
    await stop();
    await expect(launch({ site: origin })).rejects.toThrow(`no server is running at ${origin}`);
  });

  test('is not asked by url alone, which says so', async () => {
    const { origin, asked } = await serve((_, response) => response.end());
    const app = await launch({ url: `${origin}/orders` });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`Nothing was fetched from ${origin}/orders`));
    expect(await failureOf(app.view(withId('orders')).isDisplayed(QUICK))).toContain('use launch({ site })');
    expect([app.window.location.pathname, asked]).toEqual(['/orders', []]);
  });
});

test('wrong options are refused', async () => {
  const site = folderOf({ 'browser/index.html': '', 'latin.html': Buffer.from('<p>caf\xe9', 'latin1') });
  for (const [options, message] of [
    [{ site: '' }, 'site must be a folder or an http: address'],
    [{ site: path.join(site, 'dist') }, 'Build the app first'],
    [{ site: 'localhost:4173' }, 'write http://localhost:4173'],
    [{ site }, `Did you mean ${path.join(site, 'browser')}?`],
    [{ site: path.join(site, 'latin.html') }, 'is a file'],
    [{ site, url: '/latin.html' }, 'declares no encoding'],
    [{ site, url: '/gone.html' }, 'gone.html is missing'],
    [{ site, html: '' }, 'cannot go with html'],
  ] as const)
    await expect(launch(options)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(message),
    });
});

test('a page at a file: address gets its sheet and its modules, and no sheet is said to be missing', async () => {
  const folder = folderOf({
    'a.css': '@import "b.css";',
    'b.css': 'p { height: 9px }',
    'a.js': 'export default "Text"',
  });
  const html = `<link rel="stylesheet" href="a.css"><p></p><script type="module">import text from './a.js'; document.querySelector('p').append(text)</script>`;
  const app = await launch({ html, runScripts: true, url: `${pathToFileURL(folder)}/index.html` });
  await app.view(withTag('p')).hasText('Text').isDisplayed();
  expect([app.document.querySelector('p')!.offsetHeight, warn.mock.calls]).toEqual([9, []]);
});
