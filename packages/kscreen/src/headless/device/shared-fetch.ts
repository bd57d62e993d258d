import { type ScopedPage, scopedPage } from '@kscreen/window';
import { type FetchHook, hookFetch, type PageWatcher } from '../../agent/watcher';

const watchers = new Map<ScopedPage, PageWatcher>();
let hook: FetchHook | undefined;

/** Code outside any page's scope belongs to the page whose window is the global object, if there is one. */
function currentWatcher(): PageWatcher | undefined {
  const page = scopedPage() ?? [...watchers.keys()].find(({ window }) => window === globalThis);
  return page && watchers.get(page);
}

/** An app's modules call the process's `fetch`, which all open pages share. Each call goes to its own page's watcher. */
export function shareFetch(page: ScopedPage, watcher: PageWatcher): FetchHook {
  watchers.set(page, watcher);
  hook ??= hookFetch(globalThis, (args, send) => {
    const current = currentWatcher();
    return current ? current.work.requests.onFetch(args, send) : send();
  });
  return {
    renew: hook.renew,
    dispose() {
      if (!watchers.delete(page) || watchers.size > 0) return;
      hook?.dispose();
      hook = undefined;
    },
  };
}
