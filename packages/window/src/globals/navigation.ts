import { URL_PARTS } from '../dom/elements/link';
import { fire } from '../dom/events/fire';
import { accessors, extend, stored } from '../dom/members';
import { guarded, type Page } from '../dom/page';
import { fragmentTargetOf } from '../fragment-target';
import { queueTask } from '../real-time';

interface Entry {
  readonly url: URL;
  readonly state: unknown;
  /** Whether the entry is of a document that is never loaded. */
  readonly foreign: boolean;
  /** The same for the entries of one document. */
  readonly document: object;
}

/** A request for another document. */
export interface Departure {
  readonly url: URL;
  readonly post?: FormData | URLSearchParams;
  /** Moves the history on, to the address that the document came from. */
  arrive(url: URL): void;
  /** Leaves for a document that is not loaded. */
  leave(url: URL): void;
}

const withoutHash = ({ href }: URL): string => href.split('#')[0]!;

/** A window's session history. */
export class Navigation {
  #entries: Entry[] = [];
  #index = 0;
  /** Hears that the page is left for another document or, with no URL, shown again. Without it, the page is never left. */
  onLeave: ((url?: URL) => void) | undefined;
  /** Loads documents. Without it, none is. */
  onDepart: ((departure: Departure) => void) | undefined;
  /** The document that was loaded last. */
  #shown: object = {};

  constructor(private readonly page: Page) {
    this.restart(page.url);
  }

  get length(): number {
    return this.#entries.length;
  }
  get index(): number {
    return this.#index;
  }
  get current(): Entry {
    return this.#entries[this.#index]!;
  }

  restart(url: URL): void {
    this.#entries = [{ url, state: null, foreign: false, document: this.#shown }];
    this.#index = 0;
    this.page.url = this.page.firstUrl = url;
  }

  setState(state: unknown, address: string | URL | null | undefined, replace: boolean): void {
    const url = address === undefined || address === null ? this.page.url : this.#resolve(address);
    if (url.origin !== this.page.url.origin) {
      throw new DOMException(
        `A history entry for '${url.href}' cannot be made at '${this.page.url.origin}'.`,
        'SecurityError',
      );
    }
    const copy = this.page.window.structuredClone?.(state) ?? state ?? null;
    this.#add({ ...this.current, url, state: copy }, replace);
  }

  navigate(address: string, replace = false, post?: Departure['post']): void {
    const { page, current } = this;
    const url = this.#resolve(address);
    if (url.protocol === 'javascript:') {
      if (page.scripts) guarded(page, () => page.window.eval(decodeURIComponent(url.href.slice(url.protocol.length))));
      return;
    }
    const hashChange = !post && url.href.includes('#') && withoutHash(url) === withoutHash(current.url);
    if (!this.#mayGo(url, hashChange)) return;
    if (!hashChange)
      return this.#depart(url, replace || (!!this.onDepart && !post && url.href === current.url.href), post);
    this.#add({ ...current, url, state: null }, replace || url.href === current.url.href);
    this.#announce(current);
    this.scrollToFragment();
  }

  reload(): void {
    if (this.#mayGo(new URL(withoutHash(this.page.url)), false))
      this.#depart(this.page.url, true, undefined, this.current);
  }

  go(delta: number): void {
    if (delta === 0 && this.onDepart) return this.reload();
    const entries = this.#entries;
    queueTask(() => {
      const previous = this.current;
      if (entries !== this.#entries || delta === 0 || !entries[this.#index + delta]) return;
      this.#index += delta;
      this.page.url = this.current.url;
      if (!this.current.foreign && this.current.document !== this.#shown)
        this.#load(this.current.url, true, undefined, this.current);
      else if (this.current.foreign || previous.foreign)
        this.onLeave?.(this.current.foreign ? this.current.url : undefined);
      else this.#announce(previous);
    });
  }

  #mayGo({ href: url }: URL, hashChange: boolean): boolean {
    return fire(this.page.window, 'kscreen:navigate', { cancelable: true, detail: { url, hashChange } }, 'CustomEvent');
  }

  #resolve(address: string | URL): URL {
    return new URL(address, this.page.window.document.baseURI);
  }

  #add(entry: Entry, replace: boolean): void {
    if (!replace) this.#index++;
    this.#entries.splice(this.#index, replace ? 1 : Infinity, entry);
    this.page.url = entry.url;
  }

  /** `again` is the entry whose document is loaded anew. */
  #depart(url: URL, replace: boolean, post?: Departure['post'], again?: Entry): void {
    const { onLeave } = this;
    queueTask(() => {
      if (onLeave && onLeave === this.onLeave && /^(https?|file):$/.test(url.protocol))
        this.#load(url, replace, post, again);
    });
  }

  #load(url: URL, replace: boolean, post?: Departure['post'], again?: Entry): void {
    const leave = (destination: URL): void => {
      this.#add({ url: destination, state: null, foreign: true, document: {} }, replace);
      this.onLeave?.(destination);
    };
    const arrive = (source: URL): void => {
      const { state = null, document = {} } = source.href === again?.url.href ? again : {};
      this.onLeave?.();
      this.#add({ url: source, state, foreign: false, document }, replace);
      this.#shown = document;
      this.page.firstUrl = source;
    };
    if (this.onDepart) this.onDepart({ url, post, arrive, leave });
    else leave(url);
  }

  #announce(previous: Entry): void {
    const { url, state } = this.current;
    fire(this.page.window, 'popstate', { state }, 'PopStateEvent');
    if (url.hash === previous.url.hash || withoutHash(url) !== withoutHash(previous.url)) return;
    queueTask(() =>
      fire(this.page.window, 'hashchange', { oldURL: previous.url.href, newURL: url.href }, 'HashChangeEvent'),
    );
  }

  scrollToFragment(): void {
    const { window, url } = this.page;
    const id = url.hash.slice(1);
    const target = fragmentTargetOf(window.document);
    if (target) target.scrollIntoView?.();
    else if (id === '' || id.toLowerCase() === 'top') window.scrollTo?.(0, 0);
  }
}

export class History {
  readonly #navigation: Navigation;

  static {
    extend(this.prototype, stored({ scrollRestoration: 'auto' }));
  }

  constructor(navigation: Navigation) {
    this.#navigation = navigation;
  }

  get length(): number {
    return this.#navigation.length;
  }
  get state(): unknown {
    return this.#navigation.current.state;
  }
  pushState(state: unknown, _: string, url?: string | URL | null): void {
    this.#navigation.setState(state, url, false);
  }
  replaceState(state: unknown, _: string, url?: string | URL | null): void {
    this.#navigation.setState(state, url, true);
  }
  go(delta = 0): void {
    this.#navigation.go(delta);
  }
  back(): void {
    this.#navigation.go(-1);
  }
  forward(): void {
    this.#navigation.go(1);
  }
}

export class Location {
  constructor(page: Page) {
    const parts = accessors([...URL_PARTS, 'href', 'origin'], (part) => ({
      get: (): unknown => Reflect.get(page.url, part),
      set(value: string): void {
        const text = part === 'hash' && value === '' ? '#' : value;
        page.navigate(part === 'href' ? value : Object.assign(new URL(page.url), { [part]: text }).href);
      },
    }));
    extend(this, parts, {
      assign: (url: string) => page.navigate(url),
      replace: (url: string) => page.navigate(url, true),
      reload: () => page.reload(),
      toString: () => page.url.href,
    });
  }
}
