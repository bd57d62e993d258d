import { matchesMedia } from '../css/conditions';
import type { Page } from '../page';

type Listener = EventListenerOrEventListenerObject;

/** `matchMedia`, and the `change` events that follow a new viewport. */
export class MediaQueries {
  /** One for each list that has ever had a listener. */
  readonly #reporters = new Set<() => void>();

  constructor(readonly page: Page) {}

  match(query: string): object {
    const { page } = this;
    const media = String(query);
    const listeners = new Set<Listener>();
    let onchange: EventListener | null = null;
    let last = matchesMedia(media, page.viewport);
    const report = (): void => {
      if (last === list.matches) return;
      last = list.matches;
      const event = Object.assign(new page.window.Event('change'), { media, matches: last });
      for (const listener of [...listeners, onchange]) {
        if (typeof listener === 'function') listener.call(list, event);
        else listener?.handleEvent(event);
      }
    };
    const watch = (): void => {
      if (!this.#reporters.has(report)) last = list.matches;
      this.#reporters.add(report);
    };
    const list = {
      media,
      get matches(): boolean {
        return matchesMedia(media, page.viewport);
      },
      get onchange(): EventListener | null {
        return onchange;
      },
      set onchange(listener: EventListener | null) {
        onchange = listener;
        watch();
      },
      addListener(listener: Listener): void {
        listeners.add(listener);
        watch();
      },
      removeListener: (listener: Listener): void => void listeners.delete(listener),
      addEventListener: (type: string, listener: Listener): void =>
        type === 'change' ? list.addListener(listener) : undefined,
      removeEventListener: (_type: string, listener: Listener): void => list.removeListener(listener),
    };
    return list;
  }

  report(): void {
    for (const report of [...this.#reporters]) report();
  }
}
