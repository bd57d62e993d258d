// Opens the contract suite's list fixtures, from one bundle, on either host.
import path from 'node:path';
import { buildSync } from 'esbuild';
import { KRecyclerItem, KRecyclerView, KScreen, KTextView, withId } from 'kscreen';
import { type HeadlessSession, launch } from 'kscreen/headless';
import { attach, type BrowserSession } from 'kscreen/playwright';
import { type Browser, chromium } from 'playwright-core';
import { launchOptions } from '../../tooling/chromium.cjs';

class Entry extends KRecyclerItem {
  title = new KTextView(withId('title'));
}

export class Entries extends KScreen {
  list = new KRecyclerView(withId('list'), Entry, { maxItems: 1_000_000 });
  picked = new KTextView(withId('picked'));
}

const scripts = new Map<string, string>();

/** BENCH_REACT=development bundles React as Jest would load it. */
export const DEFINE = { 'process.env.NODE_ENV': JSON.stringify(process.env.BENCH_REACT ?? 'production') };

/** An expression for a fixture's exports. */
function scriptOf(fixture: string): string {
  if (!scripts.has(fixture)) {
    const { outputFiles } = buildSync({
      entryPoints: [path.resolve('../contract/fixtures/lists', fixture)],
      define: DEFINE,
      ...{ bundle: true, write: false, format: 'cjs', jsx: 'automatic', tsconfigRaw: {} },
    });
    scripts.set(fixture, `((module) => { ${outputFiles[0]?.text}\n; return module.exports; })({})`);
  }
  return scripts.get(fixture) as string;
}

export async function withBrowser(work: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  await work(browser).finally(() => browser.close());
}

/** Runs the work on a fresh page whose list has drawn its first rows. */
export async function inBrowser<Result>(
  browser: Browser,
  fixture: string,
  props: object,
  work: (app: BrowserSession) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><div id="root"></div>');
  await page.evaluate(`void ${scriptOf(fixture)}.mount(document.getElementById('root'), ${JSON.stringify(props)})`);
  await page.getByText('Entry 0', { exact: true }).waitFor();
  const app = await attach(page);
  return work(app).finally(() => app.close().then(() => page.close()));
}

export async function headless<Result>(
  fixture: string,
  props: object,
  work: (app: HeadlessSession) => Promise<Result>,
): Promise<Result> {
  type Fixture = { mount(root: HTMLElement, props: object): () => void };
  const app = await launch({ css: [], mount: (root) => ((0, eval)(scriptOf(fixture)) as Fixture).mount(root, props) });
  await app.screen(Entries).list.hasDescendant(withId('title'));
  return work(app).finally(() => app.close());
}
