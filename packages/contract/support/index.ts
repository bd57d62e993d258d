// Opens a page on whichever host the suite is running on. Every session is closed after its test.
import { CheckError, type KScreenError, type Session, type Stubs } from 'kscreen';
import { bundleFixture } from './bundle';

export { scale } from '../../tooling/scale';

export type Host = 'linkedom' | 'jsdom' | 'chromium';

export interface PageOptions {
  css?: string;
  viewport?: { width: number; height: number };
  timeout?: number;
  testIdAttribute?: string;
  stubs?: Stubs;
}

/** A session, and a way to look behind it. */
export type TestPage = Session & {
  /** Runs a function in the page. It can use only its argument and the page's globals, and gives back JSON. */
  evaluate<Result, Argument>(body: (argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
};

export interface Opener {
  /** `script` is a CommonJS bundle whose `mount(root, props)` draws the app. */
  open(html: string, options: PageOptions, app?: { script: string; props: unknown }): Promise<TestPage>;
}

export const host = (globalThis as { KSCREEN_HOST?: Host }).KSCREEN_HOST as Host;

const opener: Opener = host === 'chromium' ? require('./chromium').opener : require('./headless').opener;
const open: TestPage[] = [];

/** Generous, so that a busy machine fails nothing. Give `QUICK` to a call that is meant to fail. */
const TIMEOUT = 15_000;
export const QUICK = { timeout: 0 };

afterEach(async () => {
  for (const page of open.splice(0).reverse()) await page.close();
});

/** Opens a body's HTML, and runs its scripts. */
export async function openPage(html: string, options: PageOptions = {}): Promise<TestPage> {
  const page = await opener.open(html, { timeout: TIMEOUT, ...options });
  open.push(page);
  return page;
}

/** Mounts a module, named from `fixtures/` or by its full path, that exports `mount(root, props)`. */
export async function openApp(fixture: string, props: unknown = {}, options: PageOptions = {}): Promise<TestPage> {
  const { script, css } = bundleFixture(fixture);
  const page = await opener.open(
    '',
    { timeout: TIMEOUT, ...options, css: css + (options.css ?? '') },
    { script, props },
  );
  open.push(page);
  return page;
}

/** `test`, or a skip that gives its reason on the hosts that cannot do it: `testExcept({ jsdom: 'no iframes' })`. */
export function testExcept(
  reasons: Partial<Record<Host, string>>,
): (name: string, body: () => Promise<unknown>) => void {
  const reason = reasons[host];
  return (name, body) => (reason ? test.skip(`${name} (skipped on ${host}: ${reason})`, body) : test(name, body));
}

/** The error of a call that must fail. */
export async function failureOf(call: PromiseLike<unknown> | (() => unknown)): Promise<KScreenError> {
  try {
    await (typeof call === 'function' ? call() : call);
  } catch (error) {
    return error as KScreenError;
  }
  throw new Error('The call passed, and it should have failed.');
}

/** Demands that a call fail because of what is on the page, not because of how it was written. */
export async function mustFail(call: PromiseLike<unknown>): Promise<KScreenError> {
  const error = await failureOf(call);
  if (!(error instanceof CheckError)) throw error;
  return error;
}
