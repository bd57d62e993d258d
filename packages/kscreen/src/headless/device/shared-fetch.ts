import { AsyncLocalStorage } from 'node:async_hooks';
import { type ScopedPage, scopedPage } from '@kscreen/window';
import { type FetchHook, hookFetch, type PageWatcher } from '../../agent/watcher';

const watchers = new Map<ScopedPage, PageWatcher>();
let hook: FetchHook | undefined;
const inStub = new AsyncLocalStorage<true>();

/** Runs the test's stubs. What they fetch themselves is no request of the page, and must not come back to them. */
export const outsidePage = <Result>(answer: () => Result): Result => inStub.run(true, answer);

/** What stands between a page and `fetch`. */
export function hooksOf(watcherNow: () => PageWatcher | undefined): Parameters<typeof hookFetch>[1] {
  const current = (): PageWatcher | undefined => (inStub.getStore() ? undefined : watcherNow());
  const unhooked = (_args: unknown, send: () => unknown): unknown => send();
  return {
    onFetch: (args, send) => (current()?.work.requests.onFetch ?? unhooked)(args, send),
    onSend: (args, send) => (current()?.onSend ?? unhooked)(args, send),
    isApp: () => scopedPage() !== undefined,
  };
}

/** Code outside any page's scope belongs to the page whose window is the global object, if there is one. */
function currentWatcher(): PageWatcher | undefined {
  const page = scopedPage() ?? [...watchers.keys()].find(({ window }) => window === globalThis);
  return page && watchers.get(page);
}

/** An app's modules call the process's `fetch`, which all open pages share. Each call goes to its own page's watcher. */
export function shareFetch(page: ScopedPage, watcher: PageWatcher): FetchHook {
  watchers.set(page, watcher);
  hook ??= hookFetch(globalThis, hooksOf(currentWatcher));
  return {
    renew: hook.renew,
    dispose() {
      if (!watchers.delete(page) || watchers.size > 0) return;
      hook?.dispose();
      hook = undefined;
      // While the storage is enabled, Node slows every promise.
      inStub.disable();
    },
  };
}
