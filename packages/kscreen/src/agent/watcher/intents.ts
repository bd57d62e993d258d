import type { Intent, IntentKind } from '../../protocol/device';
import { dom } from '../dom/standard';
import type { PageWindow } from '../host';
import { afterListeners } from './last-word';
import { resolveUrl } from './match-intent';
import { listen, replace, type Undo, undoAll } from './replace';

/** Reports an intent, and answers whether it may go ahead. */
type Ask = (kind: IntentKind, address: string, target?: string | null) => boolean;

/** The Navigation API's event, as far as it is read here. */
interface NavigateEvent extends Event {
  readonly navigationType: string;
  readonly hashChange: boolean;
  readonly destination: { readonly url: string; readonly sameDocument: boolean };
}

const isLink = (node: EventTarget): node is Element =>
  /^a(rea)?$/.test(dom.localName(node as Element)) && dom.hasAttribute(node as Element, 'href');

/** Puts `around` in place of a method that a class of elements has or inherits, for this window's elements. */
function wrap<Self extends Element>(
  window: PageWindow,
  prototype: Self,
  name: string,
  around: (element: Self, proceed: () => unknown) => unknown,
): Undo {
  const own = Object.hasOwn(prototype, name) ? (Reflect.get(prototype, name) as unknown) : undefined;
  let isActive = true;
  const undo = replace(prototype, name, function (this: Self, ...args: unknown[]): unknown {
    const method = (own ?? Reflect.get(Object.getPrototypeOf(prototype) as object, name)) as () => unknown;
    const proceed = (): unknown => Reflect.apply(method, this, args);
    return isActive && dom.ownerDocument(this) === window.document ? around(this, proceed) : proceed();
  });
  return () => {
    isActive = false;
    undo();
  };
}

function watchLinks(window: PageWindow, ask: Ask): Undo {
  const heard = new WeakSet<Event>();
  const watch = (root: EventTarget): Undo =>
    afterListeners<MouseEvent>(root, 'click', (event, path) => {
      const link = path.find(isLink);
      const href = dom.getAttribute(link, 'href') ?? '';
      if (!link || heard.has(event) || !(event instanceof window.MouseEvent) || /^\s*javascript:/i.test(href)) return;
      heard.add(event);
      if (!ask('link', href, dom.getAttribute(link, 'target'))) event.preventDefault();
    });
  // The usual way to download is to click a link that was never attached. The window hears nothing of that.
  const watchIfDetached = (link: Element, proceed: () => unknown): unknown => {
    const stop = dom.isConnected(link) ? undefined : watch(dom.getRootNode(link, { composed: true }));
    try {
      return proceed();
    } finally {
      stop?.();
    }
  };
  const { prototype } = window.HTMLAnchorElement;
  const methods = ['click', 'dispatchEvent'].map((name) => wrap(window, prototype, name, watchIfDetached));
  return undoAll([watch(window), ...methods]);
}

/** Where a form goes, or undefined for one that only closes its dialog. */
function destinationOf(
  window: PageWindow,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): { address: string; target: string } | undefined {
  const setting = (name: string): string =>
    dom.getAttribute(submitter, `form${name}`) ?? dom.getAttribute(form, name) ?? '';
  const method = setting('method').toLowerCase();
  if (method === 'dialog') return undefined;
  let address = setting('action') || window.location.href;
  if (method !== 'post') {
    const fields = [...(new window.FormData(form, submitter) as unknown as Iterable<[string, string | File]>)];
    const query = new URLSearchParams(
      fields.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]),
    );
    address = address.replace(/(\?[^#]*)?(#.*)?$/, (_all, _query, hash: string = '') => `?${query}${hash}`);
  }
  return { address, target: setting('target') };
}

function watchForms(window: PageWindow, ask: Ask): Undo {
  const isAllowed = (form: HTMLFormElement, submitter: HTMLElement | null): boolean => {
    const destination = destinationOf(window, form, submitter);
    return !destination || ask('form', destination.address, destination.target);
  };
  return undoAll([
    afterListeners<SubmitEvent>(window, 'submit', (event, [form]) => {
      // Only the browser's own event sends the form, and one that a script made has no `submitter` field.
      if ('submitter' in event && !isAllowed(form as HTMLFormElement, event.submitter)) event.preventDefault();
    }),
    // `submit()` sends no event. In this window it is heard as a change of `location`, but not in another.
    wrap(window, window.HTMLFormElement.prototype, 'submit', (form, proceed) => {
      const goesElsewhere =
        dom.isConnected(form) && !/^(_self|_top|_parent)?$/.test(dom.getAttribute(form, 'target') ?? '');
      return !goesElsewhere || isAllowed(form, null) ? proceed() : undefined;
    }),
  ]);
}

/** What a stubbed `window.open` gives the app: enough of a window for it to carry on. */
function standInWindow(url: string): object {
  const nothing = (): void => undefined;
  const popup = {
    closed: false,
    opener: null,
    location: { href: url },
    focus: nothing,
    blur: nothing,
    postMessage: nothing,
  };
  return Object.assign(popup, { close: () => void (popup.closed = true) });
}

function watchOpen(window: PageWindow, ask: Ask): Undo {
  const { open } = window;
  return replace(window, 'open', (...[url, target, features]: Parameters<Window['open']>) => {
    const address = String(url || 'about:blank');
    if (ask('open', address, target || '_blank')) return open?.call(window, url, target, features) ?? null;
    return /noopener|noreferrer/.test(features ?? '') ? null : standInWindow(address);
  });
}

function watchHistory({ history, location, document }: PageWindow, ask: Ask): Undo {
  const methods = (['pushState', 'replaceState'] as const).map((name) => {
    const own = Object.hasOwn(history, name) ? history[name] : undefined;
    return replace(history, name, (...args: Parameters<History['pushState']>) => {
      const address = String(args[2] ?? location.href);
      // Routers replace the entry's state all the time, and that goes nowhere.
      const staysPut = name === 'replaceState' && resolveUrl(address, dom.baseURI(document)) === location.href;
      if (staysPut || ask('history', address))
        (own ?? (Object.getPrototypeOf(history) as History)[name]).apply(history, args);
    });
  });
  return undoAll(methods);
}

/** `location` cannot be wrapped. A browser announces its changes by the Navigation API, the headless window by an event. */
function watchLocation(window: PageWindow, ask: (kind: IntentKind, url: string) => boolean): Undo {
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  if (!navigation) {
    return listen<CustomEvent<{ url: string; hashChange?: boolean }>>(window, 'kscreen:navigate', (event) => {
      if (!ask(event.detail.hashChange ? 'history' : 'location', event.detail.url)) event.preventDefault();
    });
  }
  return listen<NavigateEvent>(navigation, 'navigate', (event) => {
    const { navigationType, hashChange, destination } = event;
    if (navigationType === 'traverse' || (destination.sameDocument && !hashChange)) return;
    if (!ask(hashChange ? 'history' : 'location', destination.url)) event.preventDefault();
  });
}

/** Hears each navigation that the page asks for, and holds back those that `allow` refuses. */
export function watchIntents(window: PageWindow, allow: (intent: Intent) => boolean): Undo {
  // A link that is followed changes the location next, and that is the same intent.
  let underWay: string | undefined;
  const ask: Ask = (kind, address, name) => {
    const url = resolveUrl(address, dom.baseURI(window.document));
    const target = name || '_self';
    const isAllowed = allow({ kind, url, target, from: window.location.href });
    const movesThisWindow = ['link', 'form', 'open'].includes(kind) && /^_(self|top|parent)$/.test(target);
    if (isAllowed && movesThisWindow) underWay = url;
    return isAllowed;
  };
  const askUnlessUnderWay = (kind: IntentKind, url: string): boolean => {
    const isKnown = url === underWay;
    underWay = undefined;
    return isKnown || ask(kind, url);
  };
  const watchers = [watchLinks, watchForms, watchOpen, watchHistory].map((watch) => watch(window, ask));
  return undoAll([...watchers, watchLocation(window, askUnlessUnderWay)]);
}
