// Which of the page's pending work counts, and for how long. Nothing else in the agent decides that.
import type { Context } from '../context';
import type { Cause, Series, Work } from '../watcher/work';
import { idleTimeOf } from './wait';

/** In milliseconds. A longer timer ends a toast or a session, and a wait for it would outlive what a test checks next. */
export const LONGEST_TIMER = 2500;
const LEAST_PATIENCE = 600;
/** The time that a worker, a socket or a database is given to answer. */
const MESSAGE_TIME = 500;
/** A timer that is this late has been paused, or cleared out of sight. */
export const LATENESS = 1000;

/** A few tries in quick succession are a retry or a paged load. A loop is idle after this many rounds, or this long. */
const IDLE_AFTER = { rounds: 5, ms: 1000 };

/** Something that could still change an answer. */
export interface Pending {
  /** Completes "The page is still waiting for…". */
  readonly name: string;
  /** If it outlasts the wait, there is no answer. */
  readonly isVital?: boolean;
}

/** The longest that one question waits for the page to settle. */
export const longestWait = ({ timeout }: Context): number => Math.max(LONGEST_TIMER, timeout);

/** How long a list may show no progress. Even a call with no time to wait lets it draw. */
export const patienceOf = ({ timeout }: Context): number => Math.max(LEAST_PATIENCE, timeout);

/** The tracker has no clock, since a page may fake its own. Work is timed from when it was first waited for. */
const makeSightings = (): WeakMap<object, { round: number; at: number }> => new WeakMap();

function sinceFirstSeen(work: object, round: number, now: number, { keep }: Context): number {
  const sightings = keep(makeSightings);
  const first = sightings.get(work);
  if (first?.round === round) return now - first.at;
  sightings.set(work, { round, at: now });
  return 0;
}

export const waitedFor = (work: object, context: Context): number =>
  sinceFirstSeen(work, 0, context.host.now(), context);

function isWorthWaitingFor(work: Work, context: Context, longestTimer: number): boolean {
  if (work.kind === 'request') return true;
  if (work.kind === 'message') return waitedFor(work, context) < MESSAGE_TIME;
  if (work.delay > longestTimer || work.isForeign?.()) return false;
  // A runner's fake clock moves only while the agent is idle, so only that time can make a timer late.
  const round = work.series.isLoop ? work.series.rounds : 0;
  return sinceFirstSeen(work, round, idleTimeOf(context.host), context) < work.delay + LATENESS;
}

/** The requests, timers and frames of these causes that are still to come, loops among them. */
export function pendingWork(context: Context, causes: readonly Cause[], longestTimer: number = LONGEST_TIMER): Work[] {
  return [...context.host.work.pending].filter(
    (work) => causes.includes(work.origin.cause) && isWorthWaitingFor(work, context, longestTimer),
  );
}

/**
 * What must be waited for, of the work that is pending. A request that stays open is an error, unless it `mayStayOpen`,
 * as a long poll does.
 */
export function toPending(work: Work, context: Context, mayStayOpen: boolean): Pending | [] {
  if (work.kind !== 'request') return { name: work.name };
  const isVital = !mayStayOpen && !work.series.isLoop && work.pressesBefore === context.host.work.presses;
  return isVital || waitedFor(work, context) < longestWait(context) ? { name: work.name, isVital } : [];
}

export function endsSoon({ playState, effect }: Animation): boolean {
  return playState === 'running' && Number(effect?.getComputedTiming?.().endTime ?? Infinity) <= LONGEST_TIMER;
}

/** Learns which clocks and polls leave one part of the page alone. A loop counts until it has gone round without effect. */
export class IdleLoops {
  readonly #idle = new WeakSet<Series>();
  /** The round by which each series will have shown itself idle. */
  #watched = new Map<Series, number>();
  #state: string | undefined;

  /** `state` is different whenever the part has changed. */
  counts({ series, delay }: Work, state: string): boolean {
    if (this.#idle.has(series)) return false;
    if (state !== this.#state) [this.#state, this.#watched] = [state, new Map()];
    const least = Math.min(IDLE_AFTER.rounds, Math.ceil(IDLE_AFTER.ms / delay));
    if (!this.#watched.has(series)) this.#watched.set(series, Math.max(least, series.rounds + 1));
    return !this.#hasGoneRound(series);
  }

  /** Call when a wait has ended, and the page has had the time to draw what the last round brought. */
  confirm(state: string): void {
    if (state !== this.#state) return;
    for (const series of this.#watched.keys()) if (this.#hasGoneRound(series)) this.#idle.add(series);
    this.#watched.clear();
  }

  #hasGoneRound(series: Series): boolean {
    return series.isLoop && series.rounds >= (this.#watched.get(series) ?? Infinity);
  }
}
