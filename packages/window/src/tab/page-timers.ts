import { realTimers } from '../real-time';
import { isClockOutOfReach } from './fake-clock';

export type StartTimer = (...args: unknown[]) => unknown;

interface Timer {
  /** Whether it only waits for the next task. */
  readonly isImmediate: boolean;
  readonly twin?: NodeJS.Timeout;
  end(): void;
}

const DRAINING_ROUNDS = 5;

/** The timers that a page has started and that are still to fire. */
export class PageTimers {
  readonly #timers = new Map<unknown, Timer>();

  /** `call` runs a timer's callback as the page's code. */
  constructor(private readonly call: (callback: () => void, args: unknown[]) => void) {}

  /** `start` is `setTimeout` or `setInterval`, real or fake. */
  start(start: StartTimer, [callback, delay, ...args]: unknown[], repeats: boolean): unknown {
    const clear = repeats ? globalThis.clearInterval : globalThis.clearTimeout;
    const fire = (): void => {
      if (!repeats) this.forget(handle);
      if (typeof callback === 'function') this.call(callback as () => void, args);
    };
    const handle = start(fire, delay) as NodeJS.Timeout;
    const fireInstead = (): void => {
      if (!repeats) clear(handle);
      fire();
    };
    this.#timers.set(handle, {
      isImmediate: !repeats && !(Number(delay) > 1),
      // A fake clock that cannot be moved from here gets a real timer beside each of its own.
      twin: isClockOutOfReach()
        ? realTimers[repeats ? 'setInterval' : 'setTimeout'](fireInstead, Number(delay) || 0)
        : undefined,
      // One that was unreferenced is Node's own, such as that of `fetch`, and holds nothing open.
      end: () => handle.hasRef?.() !== false && clear(handle),
    });
    return handle;
  }

  forget(handle: unknown): void {
    realTimers.clearTimeout(this.#timers.get(handle)?.twin);
    this.#timers.delete(handle);
  }

  /** A scheduler that outlives the page may be waiting for its next turn, and would never ask again if it lost this one. */
  async drain(wait: () => Promise<void>): Promise<void> {
    for (let round = 0; round < DRAINING_ROUNDS && [...this.#timers.values()].some((it) => it.isImmediate); round++)
      await wait();
  }

  endAll(): void {
    for (const [handle, timer] of this.#timers) {
      this.forget(handle);
      timer.end();
    }
  }
}
