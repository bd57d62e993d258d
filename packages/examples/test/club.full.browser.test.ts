import path from 'node:path';
import type { Browser } from '@playwright/test';
import { buildSync } from 'esbuild';
import { attach, type BrowserSession } from 'kscreen/playwright';
import { sharedBrowser } from '../../tooling/shared-browser';
import { clubTests } from './club-tests';

const [bundle] = buildSync({
  entryPoints: [path.join(__dirname, '../src/club/main.ts')],
  bundle: true,
  jsx: 'automatic',
  write: false,
}).outputFiles;
const INDEX = '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="/main.js"></script>';

let browser: Browser;
let app: BrowserSession;

beforeAll(async () => (browser = await sharedBrowser()));
afterEach(() => app.close().finally(() => app.page.close()));

clubTests(async (url, stubs) => {
  const page = await browser.newPage();
  // These two stand in for the server of the built app.
  await page.route('**/*', (route) => route.fulfill({ body: INDEX, contentType: 'text/html' }));
  await page.route('**/main.js', (route) => route.fulfill({ body: bundle.text }));
  app = await attach(page, { stubs });
  await page.goto(`http://localhost${url}`);
});
