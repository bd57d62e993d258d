// An app's modules share the process's globals with the test. Which page a piece of code works for is told by the
// asynchronous scope that it runs in, and its timers, console and `document` go to that page.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Patches } from './patches';

export interface ScopedPage {
  readonly window: object;
  /** Starts a timer with `start`, which is `setTimeout` or `setInterval`. */
  startTimer(start: (...args: unknown[]) => unknown, args: unknown[], repeats: boolean): unknown;
  log(level: string, args: unknown[]): void;
}

const scope = new AsyncLocalStorage<ScopedPage>();
const openPages = new Set<ScopedPage>();
const shared = new Patches();

export function scopedPage(): ScopedPage | undefined {
  const page = scope.getStore();
  return page && openPages.has(page) ? page : undefined;
}

export function runInPage<Result>(page: ScopedPage, body: () => Result): Result {
  return openPages.has(page) ? scope.run(page, body) : body();
}

function routeGlobals(): void {
  for (const name of ['setTimeout', 'setInterval']) {
    shared.wrap(
      globalThis,
      name,
      (start, _, args) => scopedPage()?.startTimer(start, args, name === 'setInterval') ?? start(...args),
    );
  }
  for (const level of ['log', 'info', 'warn', 'error', 'debug']) {
    shared.wrap(console, level, (write, self, args) => {
      scopedPage()?.log(level, args);
      return Reflect.apply(write, self, args);
    });
  }
  // While the storage is enabled, Node slows every promise.
  shared.onUndo(() => scope.disable());
}

/** Returns the function that closes the scope again. */
export function openScope(page: ScopedPage): () => void {
  if (openPages.size === 0) routeGlobals();
  openPages.add(page);
  return () => {
    if (openPages.delete(page) && openPages.size === 0) shared.undo();
  };
}
