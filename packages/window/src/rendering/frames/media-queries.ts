import { shapeInterfaces } from '../../dom/idl';
import { stateFor } from '../../dom/members';
import { matchesMedia } from '../css/conditions';
import { split } from '../css/syntax';
import type { Page } from '../page';

type Listener = EventListenerOrEventListenerObject | null;
type Options = Parameters<EventTarget['addEventListener']>[2];

interface Source {
  readonly media: string;
  matches(): boolean;
  /** Asks for `change` events, and gives the listener to add in place of this one. */
  watch(listener: NonNullable<Listener>): EventListener;
}

const eventClassOn = stateFor((Parent: typeof Event) => {
  class MediaQueryListEvent extends Parent {
    readonly #init: MediaQueryListEventInit | undefined;

    constructor(type: string, init?: MediaQueryListEventInit) {
      super(type, init);
      this.#init = init;
    }

    get media(): string {
      return this.#init?.media ?? '';
    }
    get matches(): boolean {
      return this.#init?.matches ?? false;
    }
  }
  return shapeInterfaces({ MediaQueryListEvent }).MediaQueryListEvent;
});

const listClassOn = stateFor((Parent: typeof EventTarget) => {
  class MediaQueryList extends Parent {
    readonly #source: Source;
    #onchange: EventListener | null = null;
    readonly #callHandler = (event: Event): void => this.#onchange?.(event);

    constructor(source: Source) {
      super();
      this.#source = source;
      for (const name of ['addEventListener', 'removeEventListener'] as const) {
        const value = (type: string, listener: Listener, options?: Options): void =>
          Parent.prototype[name].call(this, type, listener && source.watch(listener), options);
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
      }
    }

    get media(): string {
      return this.#source.media;
    }
    get matches(): boolean {
      return this.#source.matches();
    }
    get onchange(): EventListener | null {
      return this.#onchange;
    }
    set onchange(handler: EventListener | null) {
      this.#onchange = typeof handler === 'function' ? handler : null;
      this[this.#onchange ? 'addListener' : 'removeListener'](this.#callHandler);
    }
    addListener(listener: Listener): void {
      this.addEventListener('change', listener);
    }
    removeListener(listener: Listener): void {
      this.removeEventListener('change', listener);
    }
  }
  return shapeInterfaces({ MediaQueryList }).MediaQueryList;
});

const normalQuery = (query: string): string =>
  query
    .replace(/\s+/g, ' ')
    .replace(/\s*:\s*/g, ': ')
    .replace(/^all and /i, '');

/** `matchMedia`, and the `change` events that follow a new viewport. */
export class MediaQueries {
  /** Made on the window's own parents, which may be jsdom's. */
  readonly classes: {
    MediaQueryList: new (source: Source) => EventTarget;
    MediaQueryListEvent: new (type: string, init: object) => Event;
  };
  /** The lists that have ever had a listener, and what each last reported. */
  readonly #watched = new Map<EventTarget, { readonly source: Source; readonly order: number; last: boolean }>();
  #made = 0;

  constructor(
    readonly page: Page,
    readonly reportError: (error: unknown) => void,
  ) {
    this.classes = {
      MediaQueryList: listClassOn(page.window.EventTarget),
      MediaQueryListEvent: eventClassOn(page.window.Event),
    };
  }

  match(query: string): object {
    const order = this.#made++;
    // A list is no node, so the DOM would not know which page to tell of a listener's error.
    const guarded = stateFor((listener: NonNullable<Listener>): EventListener => (event) => {
      try {
        if (typeof listener === 'function') listener.call(list, event);
        else listener.handleEvent(event);
      } catch (error) {
        this.reportError(error);
      }
    });
    const source: Source = {
      media: split(String(query), ',').map(normalQuery).join(', '),
      matches: () => matchesMedia(String(query), this.page.viewport),
      watch: (listener) => {
        if (!this.#watched.has(list)) this.#watched.set(list, { source, order, last: source.matches() });
        return guarded(listener);
      },
    };
    const list = new this.classes.MediaQueryList(source);
    return list;
  }

  report(): void {
    for (const [list, state] of [...this.#watched].sort(([, a], [, b]) => a.order - b.order)) {
      const { media, matches } = state.source;
      if (state.last === matches()) continue;
      state.last = matches();
      list.dispatchEvent(new this.classes.MediaQueryListEvent('change', { media, matches: state.last }));
    }
  }
}
