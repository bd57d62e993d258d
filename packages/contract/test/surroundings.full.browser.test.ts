// What only a real page can show of stubs, dialogs, the clipboard, files and drags, on the newest and oldest Playwright.
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { device, KEditText, KScreen, KTextView, onScreen, onView, withId } from 'kscreen';
import { attach, type BrowserSession } from 'kscreen/playwright';
import { type Browser, chromium, type Page } from 'playwright-core';
import { chromium as oldest } from 'playwright-core-oldest';
import { launchOptions } from '../../tooling/chromium.cjs';

const PAGES = {
  '/ask': `<p id="out"></p><script>out.textContent = [confirm('A?'), confirm('B?')]</script>`,
  '/load': `<p id="out"></p><script>{
    const xhr = new XMLHttpRequest();
    xhr.onload = async () => (out.textContent = xhr.responseText + (await (await fetch('/echo', { method: 'POST', body: 'f' })).text()));
    xhr.open('POST', '/echo');
    xhr.send('x');
  }</script>`,
  '/send': `<form action="/ask"><input id="file" name="f" type="file" onchange="form.submit()"></form>`,
  '/outer': `<div style="height:900px"></div><iframe id="inner" src="/inner" style="margin-left:90px;height:300px"></iframe>`,
  '/inner': `<p id="card" draggable="true">Card</p><input id="field"><input id="file" type="file" onchange="zone.textContent = files[0].name">
    <p id="zone" ondragover="return false" ondrop="this.textContent = event.dataTransfer.files[0]?.name ?? 'card'; return false">Zone</p>`,
};

const server = createServer((request, response) => {
  response.writeHead(200, { 'content-type': 'text/html' });
  if (request.url === '/echo') request.pipe(response);
  else response.end(PAGES[request.url!.split('?')[0]]);
});
let origin: string;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => void (server.closeAllConnections(), server.close()));

const out = () => onView(new KTextView(withId('out')));

describe.each([
  ['the newest Playwright', chromium],
  ['the oldest', oldest],
])('%s', (_name, type) => {
  let browser: Browser;
  let page: Page;
  let app: BrowserSession;

  beforeAll(async () => void (browser = (await type.launch(launchOptions())) as Browser));
  afterAll(() => browser.close());
  beforeEach(async () => void (app = await attach((page = await browser.newPage()), { timeout: 20_000 })));
  afterEach(() => app.close().finally(() => page.close()));

  test('an answer waits for a page that is still to load, and serves once', async () => {
    await device.dialogs.accept();
    await page.goto(`${origin}/ask`);
    await out().hasText('true,false');
    await page.reload();
    await out().hasText('false,false');
  });

  test("the test's own dialog handler still answers", async () => {
    page.on('dialog', (dialog) => dialog.accept());
    await page.goto(`${origin}/ask`);
    await out().hasText('true,true');
    await device.dialogs.wasShown('B?');
    await expect(out().hasEmptyText({ timeout: 0 })).rejects.not.toThrow('dismissed');
  });

  test('a stub lasts through loads, passes requests on to the server, and ends with its session', async () => {
    let isAnswering = false;
    await device.network.stub('/echo', async (request) =>
      isAnswering ? new Response('s') : void (await request.text()),
    );
    await page.goto(`${origin}/load`);
    await out().hasText('xf');
    isAnswering = true;
    await page.reload();
    await out().hasText('ss');
    await device.network.wasRequested('/echo', { times: 4 });
    await app.close();
    await page.reload();
    await page.getByText('xf').waitFor();
  });

  test('files that send their form are given once', async () => {
    await page.goto(`${origin}/send`);
    await onView(withId('file')).chooseFiles({ name: 'a.txt', content: '' });
    await page.waitForURL('**/ask?f=a.txt');
  });

  test('the calls work in an iframe', async () => {
    class Inner extends KScreen {
      static frame = withId('inner');
      card = new KTextView(withId('card'));
      zone = new KTextView(withId('zone'));
      file = new KTextView(withId('file'));
      field = new KEditText(withId('field'));
    }
    await page.goto(`${origin}/outer`);
    const { card, zone, file, field } = onScreen(Inner);
    await card.dragTo(zone);
    await zone.hasText('card').dropFiles({ name: 'a.txt', content: '' }).hasText('a.txt');
    await file.chooseFiles({ name: 'b.txt', content: '' });
    await zone.hasText('b.txt');
    await field.pasteText('4821').hasText('4821');
    expect(() => card.dragTo(onView(withId('inner')))).toThrow('the same frame');
    await app.close();
    expect(browser.contexts()).toHaveLength(1);
  });
});

test.each(['linkedom', 'jsdom', 'chromium'])("MSW's getResponse answers on %s", (host) => {
  const output = execFileSync(process.execPath, [path.join(__dirname, 'hosts/projects/msw.mjs'), host]);
  expect(String(output).trim()).toBe(`${host} ["1","a"] ["2","b"] failed older`);
});

test("in plain Node, a stub's error fails the next call though the app does not catch its request's", () => {
  const program = `
    const { KButton, onView, withId } = require('kscreen');
    const html = '<button id="go" onclick="fetch(id).then(String)">Go</button>';
    require('kscreen/headless').launch({ html, runScripts: true, stubs: { '/go': () => JSON.parse('{') } }).then(async (app) => {
      await onView(new KButton(withId('go'))).click().hasText('never').catch(({ code }) => console.log(code));
      await app.close();
    })`;
  expect(String(execFileSync(process.execPath, ['-e', program], { cwd: __dirname })).trim()).toBe('CUSTOM_CODE_FAILED');
});
