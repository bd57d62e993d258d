// Usage: node msw.mjs HOST. Jest cannot load MSW, whose dependencies are ES modules, so this runs in plain Node.
import { createRequire } from 'node:module';
import { device, KTextView, onView, withId } from 'kscreen';
import { getResponse, http, HttpResponse } from 'msw';

const [host] = process.argv.slice(2);
const handlers = [
  http.post('*/api/users/:id', async ({ params, request }) => HttpResponse.json([params.id, await request.text()])),
  http.get('*/api/down', () => HttpResponse.error()),
];
const html = `<button id="go">Go</button><p id="out"></p><script>{
  const byXhr = (url) => new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    xhr.onloadend = () => resolve(xhr.responseText || 'failed');
    xhr.open(url.includes('users') ? 'POST' : 'GET', url);
    xhr.send('b');
  });
  const byFetch = (url, init) => window.fetch(url, init).then((response) => response.text());
  document.querySelector('button').onclick = async () => {
    const all = [byFetch('/api/users/1', { method: 'POST', body: 'a' }), byXhr('/api/users/2'), byXhr('/api/down'), byFetch('/other')];
    document.querySelector('p').textContent = (await Promise.all(all)).join(' ');
  };
}</script>`;
const options = { timeout: 20_000, stubs: { '/other': () => new Response('older') } };

async function open() {
  if (host === 'chromium') {
    const { launchOptions } = createRequire(import.meta.url)('../../../../tooling/chromium.cjs');
    const browser = await (await import('playwright-core')).chromium.launch(launchOptions());
    const page = await browser.newPage();
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    const app = await (await import('kscreen/playwright')).attach(page, options);
    await page.goto('http://localhost/');
    return { app, end: () => browser.close() };
  }
  if (host === 'jsdom') {
    const { window } = new (await import('jsdom')).JSDOM('', { url: 'http://localhost/', runScripts: 'outside-only' });
    globalThis.document = Object.assign(window, { fetch }).document;
  }
  return { app: await (await import('kscreen/headless')).launch({ ...options, html, runScripts: true }) };
}

const { app, end } = await open();
try {
  await device.network.stub(/./, (request) => getResponse(handlers, request));
  await onView(withId('go')).click();
  console.log(
    app.host,
    await onView(new KTextView(withId('out')))
      .hasAnyText()
      .getText(),
  );
  await app.close();
} finally {
  await end?.();
}
