import { statSync } from 'node:fs';
import type { Session } from '../../index';
import { quote } from '../../protocol/text';
import { currentCore } from '../../session/controls';
import type { Options } from '../command';
import { causeOf, InputError } from '../input-error';
import { wholeNumber } from '../whole-number';
import { findChromium, launchOptions } from './chromium.cjs';
import { readHtmlFile, readStyleSheet } from './html-file';
import { loadSetUp } from './set-up';

const LOAD_TIMEOUT = 30_000;

export const UNSCRIPTED = "The page's scripts were not run. Add --run-scripts if they draw it.";

export interface OpenPage {
  readonly session: Session;
  /** How long it may go on changing, in milliseconds. */
  readonly patience: number;
  readonly warnings: string[];
  /** It has scripts that were not run. */
  readonly isUnscripted: boolean;
  close(): Promise<void>;
}

interface Settings {
  readonly viewport?: { width: number; height: number };
  readonly testIdAttribute?: string;
  readonly timeout?: number;
  readonly css?: string;
}

function settingsOf(options: Options): Settings {
  const [, width, height] = /^([1-9]\d{0,4})[x×]([1-9]\d{0,4})$/i.exec(options.viewport ?? '') ?? [];
  if (options.viewport !== undefined && !width) {
    throw new InputError(`--viewport needs a size such as 390x844, but got ${quote(options.viewport)}.`);
  }
  return {
    viewport: width ? { width: Number(width), height: Number(height) } : undefined,
    testIdAttribute: options['test-id'],
    timeout: wholeNumber(options, 'timeout', 0),
    css: options.css && readStyleSheet(options.css),
  };
}

async function openFile(file: string, options: Options, more: object): Promise<OpenPage> {
  const { timeout = 3_000, css, ...settings } = settingsOf(options);
  const { html, url, hasScripts, warnings } = readHtmlFile(file, options.encoding);
  const runScripts = options['run-scripts'] ?? false;
  const { launch } = await import('../../headless');
  // The comment keeps a sheet with no rules from being taken for a path.
  const session = await launch({ ...settings, ...more, html, url, runScripts, css: `/**/${css ?? ''}` });
  const isUnscripted = hasScripts && !runScripts;
  return { session, patience: runScripts ? timeout : 0, warnings, isUnscripted, close: () => session.close() };
}

async function openFolder(site: string, options: Options, more: object): Promise<OpenPage> {
  if (options.encoding) throw new InputError("--encoding goes with a file. A folder's pages declare their own.");
  const { timeout = 3_000, css, ...settings } = settingsOf(options);
  const { launch } = await import('../../headless');
  const session = await launch({ ...settings, ...more, site, url: options.path, css: `/**/${css ?? ''}` });
  const { driver } = currentCore('A folder');
  const warnings: string[] = [];
  const close = (): Promise<void> => (warnings.push(...(driver.notes ?? [])), session.close());
  return { session, patience: timeout, warnings, isUnscripted: false, close };
}

async function playwright(): Promise<Pick<typeof import('playwright-core'), 'chromium'>> {
  return import('playwright-core')
    .catch(() => import('@playwright/test'))
    .catch(() => {
      throw new Error('A URL opens in a browser, which needs Playwright: npm install --save-dev playwright-core');
    });
}

async function openUrl(url: string, options: Options, more: object): Promise<OpenPage> {
  const { timeout = 10_000, css, viewport, testIdAttribute } = settingsOf(options);
  if (!URL.canParse(url) || !/^(https?|file):/i.test(url))
    throw new Error('It is not a valid http, https or file URL.');
  const { chromium } = await playwright();
  const browser = await chromium.launch(launchOptions()).catch((error: unknown) => {
    const advice = findChromium() ? causeOf(error) : 'Put it on PATH, or name it in KSCREEN_CHROMIUM.';
    throw new Error(`Chromium did not start. ${advice}`);
  });
  try {
    const page = await browser.newPage({ viewport });
    const { attach } = await import('../../playwright');
    const session = await attach(page, { testIdAttribute, ...more });
    const response = await page.goto(url, { timeout: Math.max(timeout, LOAD_TIMEOUT) });
    if (response && response.status() >= 400) {
      throw new Error(`The server answered ${`${response.status()} ${response.statusText()}`.trim()}.`);
    }
    if (css) await page.addStyleTag({ content: css });
    // A page that polls is never idle, and is taken as it is.
    await page.waitForLoadState('networkidle', { timeout: Math.max(timeout, 1) }).catch(() => undefined);
    const close = (): Promise<void> => session.close().finally(() => browser.close());
    return { session, patience: timeout, warnings: [], isUnscripted: false, close };
  } catch (error) {
    await browser.close();
    throw error;
  }
}

function openerOf(source: string): typeof openFile {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(source)) return openUrl;
  try {
    return statSync(source).isDirectory() ? openFolder : openFile;
  } catch {
    // Reading it as a file says what is wrong.
    return openFile;
  }
}

/** Opens an HTML file or a folder headless, or a URL in Chromium, for as long as `use` runs. */
export async function withPage<Result>(
  source: string,
  options: Options,
  use: (page: OpenPage) => Promise<Result>,
): Promise<Result> {
  try {
    const open = openerOf(source);
    if (options.path !== undefined && open !== openFolder) throw new InputError('--path goes with a folder.');
    const setUp = options.setup ? await loadSetUp(options.setup) : undefined;
    const page = await open(source, options, setUp?.options ?? {});
    try {
      await setUp?.run(page.session);
      return await use(page);
    } finally {
      await page.close().catch((error: unknown) => page.warnings.push(causeOf(error)));
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = causeOf(error)
      .replace(/^page\.goto: /, 'It cannot be opened: ')
      .replace(/^launch: (.)/, (_, first: string) => first.toUpperCase());
    throw new InputError(cause.split(/\n+(?:Call log|Browser logs):/)[0] ?? cause, { file: source });
  }
}
