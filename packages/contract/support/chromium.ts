import { attach } from 'kscreen/playwright';
import { type Browser, type BrowserContext, chromium } from 'playwright-core';
import { launchOptions } from '../../tooling/chromium.cjs';
import { callOf, exportsOf } from './bundle';
import type { Opener } from './index';

const ADDRESS = 'http://localhost/';

let browser: Promise<Browser> | undefined;
const contexts: BrowserContext[] = [];

beforeEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
afterAll(async () => (await browser)?.close());

export const opener: Opener = {
  async open(html, { css = '', viewport, ...options }, app) {
    const context = await (await (browser ??= chromium.launch(launchOptions()))).newContext({ viewport });
    contexts.push(context);
    const body = `<!doctype html><meta charset="utf-8"><style>${css}</style><body>${html}`;
    // Every request is answered here, so none leaves the browser.
    await context.route('**/*', (route) =>
      route.fulfill(route.request().url() === ADDRESS ? { body, contentType: 'text/html' } : { status: 404, body: '' }),
    );
    const page = await context.newPage();
    const session = await attach(page, options);
    await page.goto(ADDRESS);
    if (app) {
      const root = "document.body.appendChild(document.createElement('div'))";
      await page.evaluate(
        `(async () => void (await ${exportsOf(app.script)}.mount(${root}, ${JSON.stringify(app.props)})))()`,
      );
    }
    return Object.assign(session, {
      evaluate: async (body, argument) => JSON.parse(await page.evaluate(callOf(body, argument)))[0],
    });
  },
};
