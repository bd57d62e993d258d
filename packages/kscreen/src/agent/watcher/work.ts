// Follows what the page has started and not yet finished, and what set it off. Whether any of it is worth waiting for is
// decided in `agent/settling`.

export type Cause = 'load' | 'action' | 'scroll';

/** The page's load, one input event or one scroll, and all the work that follows from it. */
export interface Origin {
  readonly cause: Cause;
  /** The target of an action, and its ancestors. */
  readonly path: readonly EventTarget[];
  /** How many presses there had been, its own included. */
  readonly presses: number;
  readonly series: Map<string, Series>;
  hasLoop: boolean;
  /** The series of the timer that fired last. */
  lastTimer?: Series;
}

/** The same piece of work, each time that one origin starts it. */
export interface Series {
  /** How often it has finished. */
  rounds: number;
  /** It goes on by itself, as a clock or a poll does. */
  isLoop: boolean;
  callback?: unknown;
  /** The start of its callback's text. */
  readonly source?: string;
}

export interface Work {
  /** A `message` has gone to a worker, a socket or a database. Whether an answer will come cannot be seen. */
  readonly kind: 'request' | 'timer' | 'frame' | 'message';
  /** For messages to users: `GET /notes`. */
  readonly name: string;
  /** A timer's delay, in milliseconds. */
  readonly delay: number;
  readonly origin: Origin;
  readonly series: Series;
  /** How many presses there had been when it began. */
  readonly pressesBefore: number;
  /** The rest of work that has finished once, as a response's body is. It makes no further round. */
  readonly isRest?: boolean;
  /** Tells whether a timer turned out to be the host's own, and not the page's. */
  isForeign?: () => boolean;
}

/** A debounce and the load behind it may look alike, so two of a kind are not yet a loop. */
const ROUNDS_BEFORE_LOOP = 2;
/** The start of a function's text is enough to tell it from others. */
const SOURCE_LENGTH = 200;
const ORIGINS_KEPT = 64;

const originOf = (cause: Cause, presses: number, path: readonly EventTarget[] = []): Origin => ({
  cause,
  path,
  presses,
  series: new Map(),
  hasLoop: false,
});

/** The series of a timer that sets itself again, perhaps with another delay. All bound functions have the same text. */
function renewedTimerOf({ lastTimer }: Origin, source: string | undefined): Series | undefined {
  return lastTimer?.source === source && !source?.includes('[native code]') ? lastTimer : undefined;
}

/**
 * A page's pending work. New work belongs to the origin of whatever ran last, which is how a cause is followed through
 * promises and a framework's scheduler.
 */
export class WorkTracker {
  readonly pending = new Set<Work>();
  /** How many input events the page has had. */
  actions = 0;
  /** How many times a key or a button has gone down. The events that follow are of the same press. */
  presses = 0;
  /** How many requests the press that was then the latest has caused. */
  causedRequests = 0;
  /** Goes up with each action, and each time that work finishes which is neither a loop nor a scroll's. */
  revision = 0;
  /** The latest origins to raise the revision, each with the value that it left. */
  readonly #revisions = new Map<Origin, number>();
  #latest = originOf('load', 0);
  #running = this.#latest;

  /** Notes an input event or a scroll. */
  provoke(cause: Cause, path?: readonly EventTarget[]): void {
    this.#running = this.#latest = originOf(cause, this.presses, path);
    if (cause !== 'action') return;
    this.actions++;
    this.#revise(this.#latest);
  }

  /** What set off the code that is running. */
  get cause(): Cause {
    return this.#running.cause;
  }

  /** Whether the latest press, or what came after it, set off the code that is running. */
  get followsPress(): boolean {
    return this.presses > 0 && this.#running.presses === this.presses;
  }

  begin(kind: Work['kind'], name: string, delay: number = 0, callback?: unknown): Work {
    const source = callback === undefined ? undefined : String(callback).slice(0, SOURCE_LENGTH);
    // A poll's address may carry a cursor or a time.
    const signature = source === undefined ? name.replace(/\d+/g, '') : `${name} ${source}`;
    const renewed = kind === 'timer' && delay > 0 ? renewedTimerOf(this.#running, source) : undefined;
    // A clock may tick between a click and the render that follows. What is new is then still the click's.
    const isNewToLoop = this.#running.hasLoop && !renewed && !this.#running.series.has(signature);
    const origin = isNewToLoop ? this.#latest : this.#running;
    const series = origin.series.get(signature) ?? renewed ?? { rounds: 0, isLoop: false, source };
    if (series !== renewed) origin.series.set(signature, series);
    // What the load set going, and still comes round once the page is in use, is no step of a load.
    const isLeftFromLoad = origin.cause === 'load' && (renewed !== undefined || this.actions > 0);
    const isSurelyAgain = callback !== undefined && (callback === series.callback || isLeftFromLoad);
    if (series.rounds >= (isSurelyAgain ? 1 : ROUNDS_BEFORE_LOOP)) series.isLoop = origin.hasLoop = true;
    series.callback = callback;
    if (kind === 'request' && this.followsPress) this.causedRequests++;
    const work = { kind, name, delay, origin, series, pressesBefore: this.presses };
    this.pending.add(work);
    return work;
  }

  /** What the page starts next follows from this work. */
  resume({ origin }: Work): void {
    this.#running = origin;
  }

  /** Notes that the work's callback is about to run. One that `repeats` stays pending. */
  finish(work: Work, repeats: boolean = false): void {
    const { origin, series } = work;
    this.resume(work);
    if (work.kind === 'timer') origin.lastTimer = series;
    if (!work.isRest) series.rounds++;
    if (repeats) series.isLoop = origin.hasLoop = true;
    else this.pending.delete(work);
    if (!series.isLoop && origin.cause !== 'scroll') this.#revise(origin);
  }

  /** Whether the page has done anything since that revision, but for what actions inside the element caused. */
  hasRunSince(revision: number, except?: Element): boolean {
    const since = [...this.#revisions].filter(([, left]) => left > revision);
    return since.length === ORIGINS_KEPT || since.some(([{ path }]) => !except || !path.includes(except));
  }

  #revise(origin: Origin): void {
    const revisions = this.#revisions;
    revisions.delete(origin);
    revisions.set(origin, ++this.revision);
    if (revisions.size > ORIGINS_KEPT) revisions.delete(revisions.keys().next().value as Origin);
  }
}
