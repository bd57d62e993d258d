import type { PageWindow } from '../host';
import { intercept, type Undo, undoAll } from './replace';
import type { Work, WorkTracker } from './work';

type Callback = (...args: unknown[]) => unknown;

const UNTRACKED = Symbol.for('kscreen.untracked');

/** Marks a callback of kscreen's own, so that waiting is not taken for the page's work. */
export const untracked = <Own extends object>(callback: Own): Own => Object.assign(callback, { [UNTRACKED]: true });

/** Tells the tracker of each callback that the page schedules, by timer or for a frame. */
export class CallbackWatcher {
  readonly #scheduled = new Map<unknown, Work>();
  #isScheduling = false;

  constructor(
    private readonly tracker: WorkTracker,
    private readonly kind: 'timer' | 'frame',
  ) {}

  /** Stands between the page and `setTimeout` or its kin. `schedule` makes the call. */
  onStart(args: unknown[], repeats: boolean, schedule: (args: unknown[]) => unknown): unknown {
    const [callback, ...rest] = args;
    // One call may pass through several hooks, as when a spy calls the real function.
    if (typeof callback !== 'function' || UNTRACKED in callback || this.#isScheduling) return schedule(args);
    const { tracker, kind } = this;
    const scheduled = this.#scheduled;
    const delay = kind === 'timer' ? Number(rest[0]) || 0 : 0;
    const work = tracker.begin(kind, kind === 'timer' ? `a timer of ${delay} ms` : 'a frame', delay, callback);
    let handle: unknown;
    function run(this: unknown, ...given: unknown[]): unknown {
      if (!repeats) scheduled.delete(handle);
      if (work.isForeign?.()) tracker.pending.delete(work);
      else tracker.finish(work, repeats);
      return Reflect.apply(callback as Callback, this, given);
    }
    this.#isScheduling = true;
    try {
      handle = schedule([run, ...rest]);
    } finally {
      this.#isScheduling = false;
    }
    // Node's `fetch` keeps time with timers that hold nothing open.
    work.isForeign = () => (handle as { hasRef?(): boolean } | undefined)?.hasRef?.() === false;
    scheduled.set(handle, work);
    return handle;
  }

  onClear(handle: unknown): void {
    this.tracker.pending.delete(this.#scheduled.get(handle) as Work);
    this.#scheduled.delete(handle);
  }

  /** Hooks a pair of the window's functions. */
  hook(window: PageWindow, start: string, clear: string): Undo {
    return undoAll([
      intercept(window, start, (args, call) => this.onStart(args, start === 'setInterval', call)),
      intercept(window, clear, (args, call) => (this.onClear(args[0]), call(args))),
    ]);
  }
}
