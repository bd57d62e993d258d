// One window shows all of a site's documents, so that the session's hooks on it last. What a document has left on it is
// taken away before the next comes. Storage, cookies and history stay.
import { FORGET } from '../dom/elements/custom-elements';
import { fire } from '../dom/events/fire';
import { saveListeners } from '../dom/events/listeners';
import { isSlot } from '../dom/members';
import type { PageWindow } from '../page-window';
import type { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';

/** What would go on calling a document that is gone, and the method that ends it. */
const LASTING = {
  MutationObserver: 'disconnect',
  ResizeObserver: 'disconnect',
  IntersectionObserver: 'disconnect',
  PerformanceObserver: 'disconnect',
  BroadcastChannel: 'close',
  WebSocket: 'close',
};

function endObservers(window: PageWindow, patches: Patches): void {
  for (const [name, end] of Object.entries(LASTING)) {
    const original = Reflect.get(window, name) as object | undefined;
    const construct = (Class: new () => object, args: unknown[], Subclass: new () => object): object => {
      const observer = Reflect.construct(Class, args, Subclass) as Record<string, () => void>;
      patches.onUndo(() => observer[end]!());
      return observer;
    };
    if (original) patches.set(window, name, new Proxy(original, { construct } as ProxyHandler<object>));
  }
}

function clearHandlers(target: object): void {
  for (const name in target) if (name.startsWith('on') && Reflect.get(target, name)) Reflect.set(target, name, null);
}

/** Call before a document's scripts run. Returns the function that ends the document, and leaves an empty one. */
export function prepareUnload(tab: Tab, patches: Patches): () => Promise<void> {
  const { window, own } = tab;
  const { document, fetch } = window;
  const members = new Set(Reflect.ownKeys(document));
  const removals = [window, document].map(saveListeners);
  endObservers(window, patches);
  return async () => {
    for (const type of ['beforeunload', 'pagehide', 'unload']) fire(window, type);
    for (const remove of removals) remove();
    const root = document.createElement('html');
    root.append(document.createElement('head'), document.createElement('body'));
    document.documentElement.replaceWith(root);
    await tab.stop();
    tab.isVisited = own!.navigation.onDepart !== undefined;
    patches.undo();
    for (const target of [window, document]) clearHandlers(target);
    for (const remove of removals) remove();
    for (const key of Reflect.ownKeys(document))
      if (!members.has(key) && !isSlot(key)) Reflect.deleteProperty(document, key);
    // The session's hook on `fetch` keeps whatever the page has assigned to it.
    if (window.fetch !== fetch) window.fetch = fetch;
    document.adoptedStyleSheets = [];
    own!.page.registry[FORGET]();
    window.scrollTo({ left: 0, top: 0, behavior: 'instant' });
  };
}
