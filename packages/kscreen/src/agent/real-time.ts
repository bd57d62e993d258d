// Real time in a browser page. A test may fake the window's clock, timers and animation frames, and a sandboxed frame
// runs no callback at all. So these use other standard members, and the driver ends any wait that is overdue.
import { dom } from './dom/standard';
import type { PageWindow } from './host';
import { untracked } from './watcher/timers';

/** A hidden tab or frame gets no animation frames. */
const MAX_FRAME_MS = 250;
/** Where no callback runs, a frame is taken to have passed after this long. */
const FRAME_MS = 17;

type Stop = () => void;

/** Starts to listen for something, and gives the way to stop. */
type Listen = (done: () => void) => Stop;

interface Scheduler {
  postTask(task: () => void, options: { delay: number }): Promise<void>;
}

export class RealTime {
  /** How many waits have ended. It shows the driver that the agent is at work. */
  waitsEnded = 0;
  /** When each wait is over at the latest, by the function that ends it. */
  readonly #due = new Map<() => void, number>();
  readonly #tasks: (() => void)[] = [];
  readonly #channel: MessageChannel;
  readonly #runsScripts: boolean;
  readonly #scheduler: Scheduler | undefined;
  readonly #Mark: typeof PerformanceMark;

  constructor(private readonly window: PageWindow) {
    this.#Mark = window.PerformanceMark;
    const scheduler = Reflect.get(window, 'scheduler') as Partial<Scheduler> | undefined;
    this.#scheduler = scheduler?.postTask && (scheduler as Scheduler);
    // A page may have stubbed `matchMedia` to say yes to everything.
    const isScripting = (state: string): boolean => {
      const media = window.matchMedia(`(scripting: ${state})`);
      return media.matches;
    };
    this.#runsScripts = isScripting('enabled') || !isScripting('none');
    this.#channel = new window.MessageChannel();
    this.#channel.port1.onmessage = () => this.#tasks.shift()?.();
  }

  /** Whether every wait is sure to end by itself. The window's own timers may have been faked. */
  get hasTimers(): boolean {
    return this.#runsScripts && this.#scheduler !== undefined;
  }

  now(): number {
    return new this.#Mark('kscreen').startTime;
  }

  /** Ends the waits that are overdue. */
  tick(): void {
    const now = this.now();
    for (const [end, due] of this.#due) if (due <= now) end();
  }

  async task(): Promise<void> {
    if (!this.#runsScripts) return;
    await this.#wait(MAX_FRAME_MS, (done) => {
      this.#tasks.push(done);
      this.#channel.port2.postMessage(null);
      return () => undefined;
    });
  }

  /** A new observer hears of its element in the next frame, after that frame's animation callbacks and layout. */
  frame(): Promise<void> {
    return this.until(this.#runsScripts ? MAX_FRAME_MS : FRAME_MS, (done) => {
      const observer = new this.window.ResizeObserver(done);
      observer.observe(dom.documentElement(this.window.document), { box: 'border-box' });
      return () => observer.disconnect();
    });
  }

  /** Waits until `listen` hears something or `maxMs` is over, and then for the end of that task or frame. */
  async until(maxMs: number, listen: Listen): Promise<void> {
    await this.#wait(maxMs, (done) => {
      this.#setTimer(done, maxMs);
      return listen(done);
    });
    await this.task();
  }

  #setTimer(done: () => void, delay: number): void {
    if (this.#scheduler) this.#scheduler.postTask(done, { delay: Math.ceil(delay) }).catch(() => undefined);
    else this.window.setTimeout(untracked(done), delay);
  }

  async #wait(maxMs: number, listen: Listen): Promise<void> {
    let end = (): void => undefined;
    const ended = new Promise<void>((resolve) => (end = () => resolve()));
    this.#due.set(end, this.now() + maxMs);
    const stop = listen(end);
    await ended;
    stop();
    this.#due.delete(end);
    this.waitsEnded++;
  }
}
