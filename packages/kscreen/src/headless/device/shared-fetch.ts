import { AsyncLocalStorage } from 'node:async_hooks';
import { Patches, type ScopedPage, scopedPage } from '@kscreen/window';
import { type FetchHook, hookFetch, type PageWatcher } from '../../agent/watcher';
import { resolveUrl } from '../../agent/watcher/match-intent';

const watchers = new Map<ScopedPage, PageWatcher>();
let hook: FetchHook | undefined;
const patches = new Patches();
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

/** Node's `Request` refuses an address such as `/api/user`, as it knows no page. Reading it loads Node's HTTP client. */
function resolveRequests(): void {
  const own = Object.defineProperty({}, 'Request', Object.getOwnPropertyDescriptor(globalThis, 'Request') ?? {});
  const construct: ProxyHandler<typeof Request>['construct'] = (Class, [input, ...rest], Subclass) => {
    const base = typeof input === 'string' && currentWatcher()?.gate.window.document.baseURI;
    return Reflect.construct(Class, [base ? resolveUrl(input, base) : input, ...rest], Subclass) as Request;
  };
  let resolving: unknown;
  const get = (): unknown => {
    const Class = resolving ? undefined : (Reflect.get(own, 'Request', globalThis) as typeof Request | undefined);
    if (!Class) return resolving;
    // Node's own getter puts its value in the place of this one.
    patches.set(globalThis, 'Request', (resolving = new Proxy(Class, { construct })));
    return resolving;
  };
  const set = (value: unknown): void => void Object.defineProperty(globalThis, 'Request', { value, writable: true });
  patches.define(globalThis, 'Request', { get, set });
}

/** An app's modules call the process's `fetch`, which all open pages share. Each call goes to its own page's watcher. */
export function shareFetch(page: ScopedPage, watcher: PageWatcher): FetchHook {
  watchers.set(page, watcher);
  hook ??= hookFetch(globalThis, { ...hooksOf(currentWatcher), isLasting: true });
  if (watchers.size === 1) resolveRequests();
  return {
    renew: hook.renew,
    dispose() {
      if (!watchers.delete(page) || watchers.size > 0) return;
      hook?.dispose();
      hook = undefined;
      patches.undo();
      // While the storage is enabled, Node slows every promise.
      inStub.disable();
    },
  };
}
