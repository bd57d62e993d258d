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
  { readonly passed: true; readonly value: Value } | { readonly passed: false; readonly error: unknown };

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
    try {
      const value = await enter(changes, () => runInScope({ ...scope, watchers: [{ onCallStart }] }, block));
      return { passed: true, value };
    } catch (error) {
      if (!isAssertionFailure(error)) throw error;
      return { passed: false, error };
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

/** Tries the blocks in turn until one passes. If the time runs out, gives the last round's errors. */
export async function firstToPass<Value>(
  repeater: Repeater,
  blocks: readonly Body<Value>[],
): Promise<{ value: Value } | { errors: unknown[] }> {
  const deadline = Math.min(repeater.end, currentContext().deadline);
  for (;;) {
    // Calls wait little at first, so that the block soon comes round again, and then longer, so that a slow answer
    // to one of its actions has time to arrive.
    const timeout = repeater.rounds === 1 ? 0 : repeater.elapsed / 4 / blocks.length;
    const errors: unknown[] = [];
    for (const block of blocks) {
      const attempt = await repeater.attempt(block, { deadline, timeout });
      if (attempt.passed) return attempt;
      errors.push(attempt.error);
    }
    if (now() >= deadline) return { errors };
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
