import { attach } from 'kscreen/playwright';
import { callOf, exportsOf } from './bundle';
import type { Opener } from './index';
import { borrowTab } from './tabs';

const ADDRESS = 'http://localhost/';

export const opener: Opener = {
  async open(html, { css = '', viewport, ...options }, app) {
    const page = await borrowTab(viewport);
    const body = `<!doctype html><meta charset="utf-8"><style>${css}</style><body>${html}`;
    // Every request is answered here, so none leaves the browser.
    await page
      .context()
      .route('**/*', (route) =>
        route.fulfill(
          route.request().url() === ADDRESS ? { body, contentType: 'text/html' } : { status: 404, body: '' },
        ),
      );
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
