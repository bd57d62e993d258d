import { runInScope, type ScopeOptions } from 'kscreen';
import { now, sleep } from '../clock';
import { demand, isAssertionFailure } from '../errors';
import { activeSession, currentContext, enter, type KnownSession } from '../run/context';
import type { Body } from '../run/section';

/** What a headless session waits, for a block that runs with no session at all. */
const DEFAULT_TIMEOUT = 3_000;

/**
 * How long and how often a block is repeated. Both are real time, under fake timers too.
 *
 * @example
 * await flakySafely(check, { timeout: 10_000, interval: 500 });
 */
export interface WaitOptions {
  /** In milliseconds; the session's timeout by default. */
  readonly timeout?: number;
  /** Milliseconds between attempts. By default the next comes when the page changes, or after a moment. */
  readonly interval?: number;
}

export type Attempt<Value> =
  | { readonly passed: true; readonly value: Value }
  | { readonly passed: false; readonly error: unknown; readonly hasActed: boolean };

/** The attempts of one repeated block, and the time that they have. */
export class Repeater {
  readonly timeout: number;
  /** How many times the block has been started. */
  rounds = 1;
  readonly #started = now();
  readonly #interval: number | undefined;
  #undo: (() => void)[] = [];
  #session: KnownSession | undefined;

  constructor(who: string, options: WaitOptions) {
    demand(typeof options === 'object' && options !== null, who, 'options such as { timeout: 500 }', options);
    for (const [name, ms] of Object.entries({ timeout: options.timeout, interval: options.interval })) {
      demand(ms === undefined || (Number.isFinite(ms) && ms >= 0), `${who}'s ${name}`, 'milliseconds from 0', ms);
    }
    this.#session = activeSession(currentContext().run);
    this.timeout = options.timeout ?? this.#session?.timeout ?? DEFAULT_TIMEOUT;
    this.#interval = options.interval;
  }

  get elapsed(): number {
    return now() - this.#started;
  }

  /** When its own time is over. */
  get end(): number {
    return this.#started + this.timeout;
  }

  /** Runs the block once. Anything but an unmet expectation is thrown, never tried again. */
  async attempt<Value>(block: Body<Value>, scope: ScopeOptions & { deadline: number }): Promise<Attempt<Value>> {
    const changes = { deadline: scope.deadline, attempts: [...currentContext().attempts, this.#undo] };
    const onCallStart = ({ session }: { session: KnownSession }): void => void (this.#session = session);
    let hasActed = false;
    const onAction = (): void => void (hasActed = true);
    try {
      const value = await enter(changes, () => runInScope({ ...scope, watchers: [{ onCallStart, onAction }] }, block));
      return { passed: true, value };
    } catch (error) {
      if (!isAssertionFailure(error)) throw error;
      return { passed: false, error, hasActed };
    }
  }

  /** Forgets the steps of the last round, so that the next has their numbers, and lets the page run. */
  async nextRound(deadline: number, momentMs: number): Promise<void> {
    for (const undo of this.#undo) undo();
    this.#undo = [];
    this.rounds++;
    const until = Math.min(deadline, now() + (this.#interval ?? momentMs));
    do {
      const ms = Math.max(0, until - now());
      await (this.#session?.isClosed === false ? this.#session.pause(ms) : sleep(ms));
    } while (this.#interval !== undefined && now() < until);
  }
}

const RETRY_MS = 50;

/** Why no block passed. */
interface Failed {
  /** The error of each block that was tried in the last round. */
  readonly errors: readonly unknown[];
  /** The block that acted, if one did, and how it failed when it last had. */
  readonly acted?: { readonly index: number; readonly error: unknown };
}

/**
 * Tries the blocks in turn until one passes. Once one has acted, the page is in no state that another was written
 * for, so only that one is tried again. After an action, calls wait for `shareAfterAction` of the time that is left.
 */
export async function firstToPass<Value>(
  repeater: Repeater,
  blocks: readonly Body<Value>[],
  shareAfterAction: number = 0,
): Promise<{ value: Value } | Failed> {
  const deadline = Math.min(repeater.end, currentContext().deadline);
  let acted: Failed['acted'];
  for (;;) {
    // Calls wait little at first, so that the block soon comes round again, and then longer, so that a slow answer
    // to one of its actions has time to arrive.
    const timeout = repeater.rounds === 1 ? 0 : repeater.elapsed / 4 / blocks.length;
    const errors: unknown[] = [];
    for (const [index, block] of blocks.entries()) {
      if (acted && acted.index !== index) continue;
      const timeoutAfterAction = Math.max(0, deadline - now()) * shareAfterAction;
      const attempt = await repeater.attempt(block, { deadline, timeout, timeoutAfterAction });
      if (attempt.passed) return attempt;
      errors.push(attempt.error);
      if (attempt.hasActed) acted = { index, error: attempt.error };
    }
    if (now() >= deadline) return { errors, acted };
    await repeater.nextRound(deadline, RETRY_MS);
  }
}

/** A block passes by not throwing, so one that answers `false`, as `exists()` may, would seem to have passed. */
export function refuseFalse(who: string, value: unknown): void {
  demand(value !== false, who, 'a block that asserts, as isVisible() does, rather than one that answers', value);
}

/** "3 attempts in 120 ms". */
export function effortOf({ rounds, elapsed }: Repeater): string {
  return `${rounds} ${rounds === 1 ? 'attempt' : 'attempts'} in ${Math.round(elapsed)} ms`;
}
