// An app's modules share the process's globals with the test. Which page a piece of code works for is told by the
// asynchronous scope that it runs in, and its timers, console and `document` go to that page.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { PageTimers } from './page-timers';
import { Patches } from './patches';

/** Stands between a page and its timers. */
interface TimerSpy {
  onStart(args: unknown[], repeats: boolean, start: (args: unknown[]) => unknown): unknown;
  onClear(handle: unknown): void;
}

export interface ScopedPage {
  readonly timerSpy?: TimerSpy;
  readonly window: object;
  readonly timers: PageTimers;
  /** Records a console call, and returns the arguments to pass on to the real console. */
  log(level: string, args: unknown[]): unknown[];
}

const scope = new AsyncLocalStorage<ScopedPage>();
const openPages = new Set<ScopedPage>();
const shared = new Patches();

let holds = 0;

/** Keeps scopes working until the result is called. While they work, Node slows every promise. */
export function holdScope(): () => void {
  holds++;
  return () => void (--holds === 0 && scope.disable());
}

/** The page, open or closed, that the running code works for. */
export const pageOfScope = (): ScopedPage | undefined => scope.getStore();

export function scopedPage(): ScopedPage | undefined {
  const page = scope.getStore();
  return page && openPages.has(page) ? page : undefined;
}

const wrappers = new WeakSet<object>();

/** Fake timers may come or go at any moment, and put their own functions in the place of these. */
function routeTimers(): void {
  if (wrappers.has(globalThis.setTimeout)) return;
  for (const [kind, repeats] of [
    ['Timeout', false],
    ['Interval', true],
  ] as const) {
    shared.wrap(globalThis, `set${kind}`, (start, _, args) => {
      const page = scopedPage();
      const startFor = (given: unknown[]): unknown => page?.timers.start(start, given, repeats) ?? start(...given);
      // A test's own timer may be behind a double that the page is waiting for.
      const spy = (page ?? (openPages.size === 1 ? [...openPages][0] : undefined))?.timerSpy;
      return spy ? spy.onStart(args, repeats, startFor) : startFor(args);
    });
    shared.wrap(globalThis, `clear${kind}`, (clear, _, [handle]) => {
      for (const page of openPages) {
        page.timers.forget(handle);
        page.timerSpy?.onClear(handle);
      }
      return clear(handle);
    });
  }
  const wrapper = globalThis.setTimeout;
  wrappers.add(wrapper);
  shared.onUndo(() => wrappers.delete(wrapper));
}

export function runInPage<Result>(page: ScopedPage, body: () => Result): Result {
  if (!openPages.has(page)) return body();
  routeTimers();
  return scope.run(page, body);
}

function routeConsole(): void {
  for (const level of ['log', 'info', 'warn', 'error', 'debug']) {
    shared.wrap(console, level, (write, self, args) => {
      return Reflect.apply(write, self, scopedPage()?.log(level, args) ?? args);
    });
  }
  shared.onUndo(holdScope());
}

/** Returns the function that closes the scope again. */
export function openScope(page: ScopedPage): () => void {
  if (openPages.size === 0) routeConsole();
  openPages.add(page);
  return () => {
    if (openPages.delete(page) && openPages.size === 0) shared.undo();
  };
}
