import type { PageWindow } from '../page-window';
import { Patches } from './patches';

type Frames = Pick<PageWindow, 'requestAnimationFrame' | 'cancelAnimationFrame'>;

/**
 * Fake timers replace `requestAnimationFrame`, and a session must still draw frames as fast as it can. So what the page
 * asks for goes to both the fake clock and the window's own loop, and the first to come calls it.
 */
export class FakeFrames {
  readonly #window: PageWindow;
  readonly #real: Frames;
  readonly #patches = new Patches();
  /** The real request's handle, by the fake one's. */
  readonly #twins = new Map<unknown, number>();
  #wrapper: unknown;

  constructor(window: PageWindow) {
    const { requestAnimationFrame, cancelAnimationFrame } = window;
    this.#window = window;
    this.#real = { requestAnimationFrame, cancelAnimationFrame };
  }

  /** Call before the page runs, since the clock may have been faked meanwhile. */
  renew(isPageRunning: () => boolean): void {
    const window = this.#window;
    const current = window.requestAnimationFrame as object | undefined;
    if (!current || current === this.#wrapper || !('clock' in current)) return;
    this.#patches.wrap(window, 'cancelAnimationFrame', (cancel, _, [handle]) => {
      this.#real.cancelAnimationFrame(this.#twins.get(handle) ?? 0);
      this.#twins.delete(handle);
      return cancel(handle);
    });
    const cancelBoth = window.cancelAnimationFrame;
    this.#patches.wrap(window, 'requestAnimationFrame', (request, _, [callback]) => {
      if (!isPageRunning()) return request(callback);
      const once: FrameRequestCallback = (time) => {
        cancelBoth(handle);
        (callback as FrameRequestCallback)(time);
      };
      const handle = request(once) as number;
      this.#twins.set(handle, this.#real.requestAnimationFrame(once));
      return handle;
    });
    this.#wrapper = window.requestAnimationFrame;
  }

  /** Ends the page's requests, and gives the clock its own functions back. */
  stop(): void {
    for (const [handle, twin] of this.#twins) {
      this.#real.cancelAnimationFrame(twin);
      if (this.#window.requestAnimationFrame === this.#wrapper) this.#window.cancelAnimationFrame(handle as number);
    }
    this.#twins.clear();
    this.#patches.undo();
  }
}
