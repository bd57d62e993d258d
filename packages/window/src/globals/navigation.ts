import { URL_PARTS } from '../dom/elements/link';
import { fire } from '../dom/events/fire';
import { accessors, extend, stored } from '../dom/members';
import { guarded, type Page } from '../dom/page';
import { fragmentTargetOf } from '../fragment-target';
import { queueTask } from '../real-time';

interface Entry {
  readonly url: URL;
  readonly state: unknown;
  /** Whether the entry is of another document, which is never loaded. */
  readonly foreign: boolean;
}

const withoutHash = ({ href }: URL): string => href.split('#')[0]!;

/** A window's session history. */
export class Navigation {
  #entries: Entry[] = [];
  #index = 0;
  /** Hears that the page is left for another document or, with no URL, shown again. Without it, the page is never left. */
  onLeave: ((url?: URL) => void) | undefined;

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
    this.#entries = [{ url, state: null, foreign: false }];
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
    this.#add(
      { url, state: globalThis.structuredClone?.(state) ?? state ?? null, foreign: this.current.foreign },
      replace,
    );
  }

  navigate(address: string, replace = false): void {
    const { page, current } = this;
    const url = this.#resolve(address);
    if (url.protocol === 'javascript:') {
      if (page.scripts) guarded(page, () => page.window.eval(decodeURIComponent(url.href.slice(url.protocol.length))));
      return;
    }
    const hashChange = url.href.includes('#') && withoutHash(url) === withoutHash(current.url);
    if (!this.#mayGo(url, hashChange)) return;
    if (!hashChange) return this.#leave(url, replace);
    this.#add({ url, state: null, foreign: current.foreign }, replace || url.href === current.url.href);
    this.#announce(current);
    this.#scrollToFragment(url.hash.slice(1));
  }

  go(delta: number): void {
    const entries = this.#entries;
    queueTask(() => {
      const previous = this.current;
      if (entries !== this.#entries || delta === 0 || !entries[this.#index + delta]) return;
      this.#index += delta;
      this.page.url = this.current.url;
      if (this.current.foreign || previous.foreign) this.onLeave?.(this.current.foreign ? this.current.url : undefined);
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

  #leave(url: URL, replace: boolean): void {
    const { onLeave } = this;
    queueTask(() => {
      if (!onLeave || onLeave !== this.onLeave || !/^(https?|file):$/.test(url.protocol)) return;
      this.#add({ url, state: null, foreign: true }, replace);
      onLeave(url);
    });
  }

  #announce(previous: Entry): void {
    const { url, state } = this.current;
    fire(this.page.window, 'popstate', { state }, 'PopStateEvent');
    if (url.hash === previous.url.hash || withoutHash(url) !== withoutHash(previous.url)) return;
    queueTask(() =>
      fire(this.page.window, 'hashchange', { oldURL: previous.url.href, newURL: url.href }, 'HashChangeEvent'),
    );
  }

  #scrollToFragment(id: string): void {
    const { window } = this.page;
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
      reload: () => page.navigate(withoutHash(page.url), true),
      toString: () => page.url.href,
    });
  }
}
