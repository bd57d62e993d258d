import type { Installed } from '../pages';
import type { MediaQueries } from './media-queries';
import type { Watcher } from './observers';
import { typeError } from '../../dom/type-error';

const LOOP_MESSAGE = 'ResizeObserver loop completed with undelivered notifications.';

/** Runs the steps of a frame in the order that HTML gives them. */
export class FrameLoop {
  readonly #callbacks = new Map<number, FrameRequestCallback>();
  #lastHandle = 0;
  #resized = false;
  /** The geometry's version when the observers last looked. */
  #observedAt = -1;

  constructor(
    readonly installed: Installed,
    readonly media: MediaQueries,
    readonly reportError: (error: unknown) => void,
  ) {}

  request(callback: FrameRequestCallback): number {
    if (typeof callback !== 'function')
      throw typeError("Failed to execute 'requestAnimationFrame': parameter 1 is not a function.");
    this.#callbacks.set(++this.#lastHandle, callback);
    this.installed.page.requestFrame();
    return this.#lastHandle;
  }

  cancel(handle: number): void {
    this.#callbacks.delete(handle);
  }

  resized(): void {
    this.#resized = true;
    this.installed.page.requestFrame();
  }

  get #isObserved(): boolean {
    const { watchers, page } = this.installed;
    return watchers.resize.size + watchers.intersection.size + page.geometry.offsets.size > 0;
  }

  isNeeded(): boolean {
    const { page, watchers, animations } = this.installed;
    if (this.#callbacks.size > 0 || this.#resized || watchers.fresh || page.scrolling.isBusy) return true;
    if (page.isStale() || animations.isDue(page.window.performance.now())) return true;
    return this.#isObserved && this.#observedAt !== page.geometry.version;
  }

  readonly #guard = (run: () => void): void => {
    try {
      run();
    } catch (error) {
      this.reportError(error);
    }
  };

  run(): void {
    const { page, watchers, animations } = this.installed;
    const { window } = page;
    const now = window.performance.now();
    if (this.#resized) {
      this.#resized = false;
      window.dispatchEvent(new window.Event('resize'));
      this.#guard(() => this.media.report());
    }
    this.#fireScrollEvents();
    animations.advance(now, this.#guard);
    for (const [handle, callback] of [...this.#callbacks]) {
      if (this.#callbacks.delete(handle)) this.#guard(() => callback(now));
    }
    page.updateStyles();
    watchers.fresh = false;
    if (!this.#isObserved) return;
    const undelivered = this.#deliverResizes();
    this.#observedAt = undelivered ? -1 : page.geometry.version;
    for (const { deliver } of this.#gather(watchers.intersection, 0)) this.#guard(deliver);
  }

  #fireScrollEvents(): void {
    const { page } = this.installed;
    const { scrolling, window } = page;
    if (!scrolling.isBusy) return;
    page.updateLayout();
    scrolling.arrive();
    const moved = [...scrolling.moved];
    scrolling.moved.clear();
    for (const type of ['scroll', 'scrollend']) {
      for (const element of moved)
        (element ?? window.document).dispatchEvent(new window.Event(type, { bubbles: !element }));
    }
  }

  #gather(watchers: ReadonlySet<Watcher>, depth: number): NonNullable<ReturnType<Watcher['gather']>>[] {
    const { page } = this.installed;
    page.updateLayout();
    return [...watchers].flatMap((watcher) => watcher.gather(page, depth) ?? []);
  }

  /** Each round goes deeper than the last, so the loop ends. Returns whether any change was left for the next frame. */
  #deliverResizes(): boolean {
    const { watchers, page } = this.installed;
    let depth = 0;
    for (let found; (found = this.#gather(watchers.resize, depth)).length > 0;) {
      depth = found.reduce((least, each) => Math.min(least, each.depth), Infinity);
      for (const { deliver } of found) this.#guard(deliver);
    }
    if (depth === 0 || this.#gather(watchers.resize, 0).length === 0) return false;
    const { window } = page;
    window.dispatchEvent(new window.ErrorEvent('error', { message: LOOP_MESSAGE, cancelable: true }));
    return true;
  }
}
