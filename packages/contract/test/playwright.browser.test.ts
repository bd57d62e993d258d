// What only a browser has: navigation, a Content-Security-Policy, frames, and pages that close or crash.
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { defineMatcher, KButton, KEditText, KScreen, onScreen, onView, PageError, withId, withTag } from 'kscreen';
import { attach, type BrowserSession } from 'kscreen/playwright';
import type { Browser, Page } from 'playwright-core';
import { sharedBrowser } from '../../tooling/shared-browser';

const FORM = `<form id="form" onsubmit="event.preventDefault(); pay.textContent = 'Paid ' + card.value">
  <div style="height: 400px"></div><input id="card"><button id="pay">Pay</button></form>`;

let browser: Browser;
let servers: Server[];
let home: string;
let elsewhere: string;
let page: Page;
let app: BrowserSession;

function respond(request, response) {
  const pages = {
    '/first': '<h1>First</h1><a id="next" href="/second">Next</a>',
    '/second': '<h1>Second</h1>',
    '/strict': '<h1 data-level="1">Strict</h1><input id="name">',
    '/broken': '<h1>Broken</h1><script>throw new Error("at load")</script>',
    '/form': FORM,
    '/shop': `<button id="pay">Outer</button><div style="height: 2000px"></div>
      <iframe id="checkout" src="${elsewhere}/form" style="margin-left: 90px; border: 9px solid; padding: 30px"></iframe>`,
  };
  if (request.url === '/strict') {
    response.setHeader('Content-Security-Policy', "default-src 'none'; require-trusted-types-for 'script'");
  }
  response.setHeader('Content-Type', 'text/html').end(`<!doctype html>${pages[request.url] ?? ''}`);
}

beforeAll(async () => {
  servers = [createServer(respond), createServer(respond)];
  await Promise.all(servers.map((server) => new Promise<void>((done) => server.listen(0, '127.0.0.1', done))));
  [home, elsewhere] = servers.map((server, index) => {
    return `http://${index === 0 ? '127.0.0.1' : 'localhost'}:${(server.address() as AddressInfo).port}`;
  });
  browser = await sharedBrowser();
});

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

beforeEach(async () => {
  page = await browser.newPage();
  app = await attach(page);
});

afterEach(async () => {
  await app.close();
  await page.close();
});

test('a session follows the page through navigations', async () => {
  await page.goto(`${home}/first`);
  await onView(withId('next')).click();
  await onView(withTag('h1')).hasText('Second');
  await page.goBack();
  await onView(withTag('h1')).hasText('First');
});

test('the agent and custom matchers work under a strict Content-Security-Policy', async () => {
  const withLevel = defineMatcher('withLevel', (element, level: string) => element.dataset.level === level);
  await page.goto(`${home}/strict`);
  await onView(withLevel('1')).hasText('Strict');
  await onView(new KEditText(withId('name')))
    .typeText('Ada')
    .hasText('Ada');
  await expect(onView(withLevel('2')).isVisible({ timeout: 0 })).rejects.toThrow('No view has withLevel("2")');
});

test('a paused page clock stalls no call', async () => {
  await page.clock.install({ time: 0 });
  await page.goto(`${home}/form`);
  await page.clock.pauseAt(600_000);
  await onView(withId('pay')).click().hasText('Paid');
  await expect(onView(withId('pay')).hasText('Pay', { timeout: 100 })).rejects.toThrow('Expected: text "Pay"');
});

describe('a screen in a cross-origin iframe', () => {
  class Checkout extends KScreen {
    static frame = withId('checkout');
    static root = withId('form');
    card = new KEditText(withId('card'));
    pay = new KButton(withId('pay'));
  }

  test('takes real input, and explains its failures', async () => {
    await page.goto(`${home}/shop`);
    const { card, pay } = onScreen(Checkout);
    await card.typeText('4242').isCompletelyLeftOf(pay);
    await pay.click().hasText('Paid 4242');
    await expect(pay.hasText('Outer', { timeout: 0 })).rejects.toThrow('Actual:   text "Paid 4242"');
  });

  test('is not clicked through something that covers the frame', async () => {
    await page.goto(`${home}/shop`);
    await page.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<p id="veil" style="position: fixed; inset: 0">')`,
    );
    await expect(onScreen(Checkout).pay.click({ timeout: 500 })).rejects.toThrow('iframe is covered by <p id="veil">');
  });

  test('is not displayed while its frame is off screen, nor visible while it is hidden', async () => {
    await page.goto(`${home}/shop`);
    await page.frames()[1].evaluate('scrollTo(0, 999)');
    const { pay } = onScreen(Checkout);
    await pay.isVisible().isNotDisplayed().scrollTo().isDisplayed();
    await page.evaluate(`checkout.style.visibility = 'hidden'`);
    await pay.isNotVisible();
    await expect(pay.isVisible({ timeout: 0 })).rejects.toThrow('iframe');
  });

  test('is absent with its frame', async () => {
    await page.goto(`${home}/first`);
    await onScreen(Checkout).pay.doesNotExist();
    await expect(onScreen(Checkout).pay.click({ timeout: 0 })).rejects.toThrow('No view has id "checkout"');
  });
});

test('an error thrown before attach fails the first call', async () => {
  const other = await browser.newPage();
  await other.goto(`${home}/broken`);
  const late = await attach(other);
  await expect(late.view(withTag('h1')).isVisible()).rejects.toThrow('at load');
  await late.close();
  await other.close();
});

test('a page that closes ends a wait at once', async () => {
  const waiting = onView(withId('never')).isVisible({ timeout: 600_000 });
  const [error] = await Promise.all([waiting.catch((reason) => reason), page.close()]);
  expect(error).toBeInstanceOf(PageError);
  expect(error.message).toBe('onView(id "never").isVisible() failed: The page has been closed.');
});

test('a page that crashes ends a wait at once', async () => {
  const waiting = onView(withId('never')).isVisible({ timeout: 600_000 });
  const session = await page.context().newCDPSession(page);
  session.send('Page.crash').catch(() => 'A crashed page never answers.');
  await expect(waiting).rejects.toThrow('The page has crashed.');
});

test('attach refuses what is not an open page', async () => {
  await expect(attach(browser as never)).rejects.toThrow('attach needs a Playwright Page');
  await page.close();
  await expect(attach(page)).rejects.toThrow('has been closed');
});
