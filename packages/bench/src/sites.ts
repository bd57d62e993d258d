// Builds small apps as a bundler would, and opens them from their folder on either host.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import type { Session } from 'kscreen';
import { launch } from 'kscreen/headless';
import { attach } from 'kscreen/playwright';
import type { Browser } from 'playwright-core';
import { timed } from './measure';
import { DEFINE } from './pages';

/** A list waits at its end for any timer that is shorter, so the hosts must not each have their own. */
const TIMEOUT = 3000;

export type Scenario = (app: Session) => Promise<unknown>;

/** `source` is the app's entry. Its imports start from this package. */
export function buildSite(name: string, source: string): string {
  const folder = path.resolve('.cache/sites', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'app.css'), '');
  buildSync({
    stdin: { contents: source, resolveDir: process.cwd() },
    outfile: path.join(folder, 'app.js'),
    ...{ define: DEFINE, bundle: true, minify: true, jsx: 'automatic', tsconfigRaw: {}, logLevel: 'error' },
  });
  const html = '<link rel="stylesheet" href="app.css"><div id="root"></div><script src="app.js"></script>';
  writeFileSync(path.join(folder, 'index.html'), `<!doctype html><meta charset="utf-8">${html}`);
  return folder;
}

export const timeHeadless = (site: string, scenario: Scenario): Promise<number> =>
  timed(async () => {
    const app = await launch({ site, css: [], timeout: TIMEOUT });
    await scenario(app).finally(() => app.close());
  });

/** The browser and the tab are there already. The time is that of the load and the scenario. */
export async function timeInBrowser(browser: Browser, site: string, scenario: Scenario): Promise<number> {
  const page = await browser.newPage();
  return timed(async () => {
    const app = await attach(page, { timeout: TIMEOUT });
    await page.goto(pathToFileURL(path.join(site, 'index.html')).href);
    await scenario(app).finally(() => app.close());
  }).finally(() => page.close());
}
