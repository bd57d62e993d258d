// What only a real page can show: real requests, page loads, and a page that outlives its session.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { device, intended, intending, onView, withId } from 'kscreen';
import { attach, type BrowserSession } from 'kscreen/playwright';
import type { Browser, Page } from 'playwright-core';
import { sharedBrowser } from '../../tooling/shared-browser';

const QUICK = { timeout: 0 };
const held: ServerResponse[] = [];

const server = createServer(({ url }, response) => {
  if (url === '/held') return void held.push(response);
  response.writeHead(200, {
    'content-type': 'text/html',
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; connect-src 'self'",
  });
  response.end(`<h1 id="path">${url}</h1><a id="next" href="/next">Next</a> <a id="away" href="/away">Away</a>`);
});

let browser: Browser;
let page: Page;
let app: BrowserSession;
let origin: string;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await sharedBrowser();
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
beforeEach(async () => {
  page = await browser.newPage();
  await page.goto(origin);
});
afterEach(async () => {
  for (const response of held.splice(0)) response.end();
  await app.close();
  await page.close();
});

const start = async () => (app = await attach(page, { timeout: 20_000 }));
const sendHeld = async (script: string) => Promise.all([page.waitForRequest('**/held'), page.evaluate(script)]);
const expectBusy = () => expect(device.waitForIdle(QUICK)).rejects.toThrow(`the request GET ${origin}/held`);
const XHR = `{ const request = new XMLHttpRequest(); request.open('GET', '/held'); request.send(); }`;

async function answerHeld() {
  while (held.length === 0) await app.pause(10);
  held.pop()!.end('done');
}

test('a request from before attach is waited for', async () => {
  await sendHeld(`void fetch('/held')`);
  await start();
  await expectBusy();
  await answerHeld();
  await device.waitForIdle();
});

test('an XMLHttpRequest is waited for', async () => {
  await start();
  await sendHeld(XHR);
  await expectBusy();
  await answerHeld();
  await device.waitForIdle();
});

test('a response whose body nobody reads keeps nothing busy', async () => {
  await start();
  await page.evaluate(`fetch('/unread').then(() => undefined)`);
  await device.waitForIdle();
});

test('the requests of a page that has been left keep nothing busy', async () => {
  await start();
  await sendHeld(`void fetch('/held').catch(() => {})`);
  await page.goto(origin.replace('127.0.0.1', 'localhost'));
  await device.waitForIdle();
  await sendHeld(`void fetch('/held').catch(() => {})`);
  await page.reload();
  await device.waitForIdle();
});

test('an unhandled failure of a watched request is still an uncaught error', async () => {
  await start();
  await page.route('**/refused', (route) => route.abort());
  await Promise.all([page.waitForEvent('pageerror'), page.evaluate(`void fetch('/refused')`)]);
  expect(app.verify).toThrow('Failed to fetch');
});

test('stubs, the language and the record last through page loads', async () => {
  await start();
  await intending('/away');
  await device.language.set('de');
  await onView(withId('next')).click();
  await onView(withId('path')).hasText('/next');
  await onView(withId('away')).click();
  await intended('/away');
  await intended('/next');
  expect(await page.evaluate('[location.pathname, navigator.language]')).toEqual(['/next', 'de']);
  await device.pressBack();
  await onView(withId('path')).hasText('/');
});

test('closing the session gives the page back as it was, for later loads too', async () => {
  const state = `[navigator.onLine, navigator.language, innerWidth, ...[fetch, open, history.pushState].map(String)]`;
  const before = await page.evaluate(state);
  await start();
  await intending();
  await device.language.set('de');
  await device.rotate();
  await device.network.off();
  await app.close();
  await page.waitForFunction('navigator.onLine && innerWidth > innerHeight');
  expect(await page.evaluate(state)).toEqual(before);
  await page.click('#next');
  await page.waitForURL('**/next');
  expect(await page.evaluate(state)).toEqual(before);
});

test('on a closed page each call says so', async () => {
  await start();
  await page.close();
  for (const call of [device.waitForIdle, device.pressBack, device.rotate, device.network.off, () => intended('/x')]) {
    await expect(call()).rejects.toMatchObject({ code: 'PAGE_CLOSED' });
  }
});
