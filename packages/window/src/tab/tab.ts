import { format } from 'node:util';
import type { PageWindow } from '../page-window';
import { wasCaught } from '../dom/events/caught-errors';
import { now, realTimers } from '../real-time';
import { installRendering, type Rendering, type Viewport } from '../rendering';
import type { OwnWindow } from '../globals/install-window';
import { advanceFakeClock } from './fake-clock';
import { FakeFrames } from './fake-frames';
import { dropLostFocus } from './focus';
import { runInPage, scopedPage, type ScopedPage } from './page-scope';
import { PageTimers } from './page-timers';

export const DEFAULT_VIEWPORT: Viewport = { width: 1280, height: 720 };
const FRAME_MS = 16;
const CONSOLE_LINES = 1000;
/** Animations that end soon are left to, so that a library's frame loop is not stuck waiting in the next test. */
const CLOSING_FRAMES = 3;

/** A rendered window that is running: its frames, timers, console and uncaught errors. */
export class Tab implements ScopedPage {
  readonly rendering: Rendering;
  readonly console: string[] = [];
  /** Masks the secrets of the session that shows its page here. */
  redact = (text: string): string => text;
  readonly timers = new PageTimers((callback, args) => this.#guard(() => Reflect.apply(callback, this.window, args)));
  /** Whether a session shows its page here. */
  isVisited = false;
  #errors: { readonly error: unknown; readonly event?: Event }[] = [];
  readonly #fakeFrames: FakeFrames;
  #frameTimer: NodeJS.Timeout | undefined;
  #isDisposed = false;
  #stoppedFrameId = 0;

  /** `own` is missing for a jsdom window. */
  constructor(
    readonly window: PageWindow,
    readonly own?: OwnWindow,
  ) {
    window.addEventListener('error', this.#onError);
    this.rendering = installRendering(window, {
      viewport: DEFAULT_VIEWPORT,
      onFrameNeeded: () => this.#scheduleFrame(),
      reportError: (error) => this.reportError(error),
    });
    this.#fakeFrames = new FakeFrames(window);
  }

  /** Real time in milliseconds, whatever a runner has faked. */
  now(): number {
    return now();
  }

  /** Runs code as the page's. */
  run<Result>(body: () => Result): Result {
    if (this.isVisited) this.#fakeFrames.renew(() => scopedPage() === this);
    return runInPage(this, body);
  }

  reportError(error: unknown): void {
    const { window, own } = this;
    if (own) own.page.reportError(error);
    else window.dispatchEvent(new window.ErrorEvent('error', { cancelable: true, error, message: String(error) }));
  }

  /** Keeps an error for the test, without telling the page. */
  addError(error: unknown): void {
    this.#errors.push({ error });
  }

  /** The errors since this was last called, but for those that the page caught, or handled by cancelling their event. */
  takeErrors(): unknown[] {
    return this.#errors
      .splice(0)
      .filter(({ event }) => !event || !(event.defaultPrevented || wasCaught(event)))
      .map(({ error }) => error);
  }

  log(level: string, args: unknown[]): unknown[] {
    const line = format(...args);
    if (this.console.push(`${level}: ${line}`) > CONSOLE_LINES) this.console.shift();
    const masked = this.redact(line);
    return masked === line ? args : [masked];
  }

  frame(): void {
    realTimers.clearTimeout(this.#frameTimer);
    this.#frameTimer = undefined;
    if (this.#isDisposed) return;
    this.#guard(() => {
      this.rendering.frame();
      dropLostFocus(this.window.document);
    });
    if (this.rendering.needsFrame()) this.#scheduleFrame();
  }

  /** Lets the tasks that are queued run. */
  async task(): Promise<void> {
    this.#guard(() => advanceFakeClock(0));
    // Under Jest's jsdom there is no `setImmediate`, and schedulers fall back on `setTimeout`.
    const later = 'setImmediate' in globalThis ? realTimers.setImmediate : realTimers.setTimeout;
    await new Promise<void>((resolve) => (later as (task: () => void) => void)(resolve));
  }

  /** As `task`, and lets timers with no delay fire too, as they would before a browser could be asked anything more. */
  async finishTasks(): Promise<void> {
    await this.task();
    await this.timers.drain(() => this.wait(1));
  }

  /** Lets real time pass, and fake time with it, until `maxMs` is over or `until` settles. */
  async wait(maxMs: number, until?: Promise<unknown>, start = now()): Promise<void> {
    let isOver = false;
    let wake = (): void => undefined;
    void until?.then(() => ((isOver = true), wake()));
    let waited = 0;
    do {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>(
        (resolve) => (timer = realTimers.setTimeout((wake = resolve), Math.min(FRAME_MS, maxMs - waited))),
      );
      realTimers.clearTimeout(timer);
      const step = Math.ceil(Math.min(maxMs, now() - start)) - waited;
      waited += step;
      if (!this.#isDisposed) this.#guard(() => advanceFakeClock(step));
    } while (!isOver && waited < maxMs);
  }

  /** Ends the page's timers and animations. The window can then show another page. */
  async stop(): Promise<void> {
    const { window, rendering } = this;
    await this.finishTasks();
    for (let frame = 0; frame < CLOSING_FRAMES && rendering.needsFrame(); frame++) this.frame();
    this.isVisited = false;
    this.#fakeFrames.stop();
    if (rendering.needsFrame()) {
      const lastId = Number(window.requestAnimationFrame(() => undefined));
      // A faked `requestAnimationFrame` counts from far higher, and its callbacks are the runner's to end.
      if (lastId < 2 ** 24) while (this.#stoppedFrameId < lastId) window.cancelAnimationFrame(++this.#stoppedFrameId);
      this.frame();
    }
    this.timers.endAll();
    realTimers.clearTimeout(this.#frameTimer);
    this.#frameTimer = undefined;
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    realTimers.clearTimeout(this.#frameTimer);
    this.window.removeEventListener('error', this.#onError);
    this.rendering.dispose();
  }

  #guard(body: () => void): void {
    try {
      this.run(body);
    } catch (error) {
      this.reportError(error);
    }
  }

  #scheduleFrame(): void {
    if (!this.#isDisposed) this.#frameTimer ??= realTimers.setTimeout(() => this.frame(), FRAME_MS);
  }

  readonly #onError = (event: ErrorEvent): void => {
    // An element's own `error` event is no exception, and a browser only logs a loop of resizes.
    if (event.message === undefined || /ResizeObserver loop/.test(event.message)) return;
    this.#errors.push({ event, error: event.error ?? new Error(event.message) });
  };
}
