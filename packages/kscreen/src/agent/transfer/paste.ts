import type { PageWindow } from '../host';
import { Miss } from '../miss';
import { listen, type Undo, undoAll } from '../watcher/replace';

/** Learns whether the keys for a paste gave the page its text. */
export class Paste {
  readonly stop: Undo;
  #event: Event | undefined;
  #isOffered = false;

  constructor(window: PageWindow) {
    this.stop = undoAll([
      listen(window, 'paste', (event) => (this.#event = event)),
      listen(window, 'beforeinput', () => (this.#isOffered = true)),
    ]);
  }

  /** An app that cancels the event has been given the text, whatever it does with it. */
  check(): void {
    if (this.#isOffered || this.#event?.defaultPrevented) return;
    const summary = this.#event
      ? 'This kind of field takes no pasted text. Use typeText or replaceText.'
      : 'The keys for a paste were pressed, but no paste followed. The page may have cancelled their keydown.';
    throw new Miss('NOT_ACTIONABLE', summary, undefined, true);
  }
}
