import { demandTimeout } from '../errors/arguments';
import { CheckError, KScreenError } from '../errors/errors';
import { type Aftermath, settleBlock } from './aftermath';
import type { CallWatcher, Interceptor } from './hooks';
import { type Pending, takeNeverAwaited } from './pending';
import { runtime } from './runtime';
import { refuseUncalled } from './uncalled';

/** What a block of calls shares. Scopes nest: watchers and interceptors add up, and the earliest deadline holds. */
export interface ScopeOptions {
  /** The whole path of the step that the block is, outermost first: `['1 Log in', '1.2 Submit']`. */
  readonly stepPath?: readonly string[];
  /** How long a call waits unless it names its own timeout. */
  readonly timeout?: number;
  /** No call retries past this reading of `performance.now()` from `node:perf_hooks`. At 0, each gets one attempt. */
  readonly deadline?: number;
  /**
   * For a block that may be run again. Once a call in it has acted, later calls wait this long, and then for as long as
   * the page is still settling. If the block fails, it too lets the page settle first.
   */
  readonly timeoutAfterAction?: number;
  /** Each call is about the page as it is now, so a list that is loading is not waited for. */
  readonly instant?: boolean;
  readonly watchers?: readonly CallWatcher[];
  readonly interceptors?: readonly Interceptor[];
}

export interface Scope extends Required<Omit<ScopeOptions, 'timeout' | 'timeoutAfterAction' | 'instant'>> {
  readonly timeout?: number;
  readonly instant?: boolean;
  /** One for each block around that has `timeoutAfterAction`, the innermost last. */
  readonly aftermaths?: readonly Aftermath[];
  /** The calls made in the innermost block that are not yet awaited. */
  readonly ledger?: Set<Pending<unknown>>;
  /** The link of a chain that calls made here follow. */
  readonly after?: Pending<unknown>;
  /** The interceptors that made the calls here, and so do not see them. */
  readonly running: readonly Interceptor[];
}

const OUTERMOST: Scope = { stepPath: [], deadline: Infinity, watchers: [], interceptors: [], running: [] };

export function currentScope(): Scope {
  return runtime.scopes.getStore() ?? OUTERMOST;
}

/** Runs `body` with the scope current, for its awaits too. */
export function enterScope<Result>(scope: Scope, body: () => Result): Result {
  const leave = (): void => {
    // While the storage is enabled Node slows every promise, and never frees it.
    if (--runtime.openScopes === 0) runtime.scopes.disable();
  };
  let result: Result | undefined;
  runtime.openScopes++;
  try {
    return (result = runtime.scopes.run(scope, body));
  } finally {
    if (isNativePromise(result)) result.then(leave, leave);
    else leave();
  }
}

/** Unlike a `Pending`, a native promise can be watched without counting as awaited. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    !('handOn' in value) &&
    Reflect.get(value, Symbol.toStringTag) === 'Promise' &&
    'then' in value
  );
}

/** Runs a block in a scope under `outer`, and fails if a call in it was never awaited. */
export async function runBlock<Result>(
  outer: Scope,
  options: ScopeOptions,
  block: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const ledger = new Set<Pending<unknown>>();
  const { timeoutAfterAction } = options;
  const aftermath = timeoutAfterAction === undefined ? undefined : { timeout: timeoutAfterAction, scenes: new Map() };
  const scope: Scope = {
    ...outer,
    ledger,
    instant: options.instant ?? outer.instant,
    aftermaths: aftermath ? [...(outer.aftermaths ?? []), aftermath] : outer.aftermaths,
    stepPath: options.stepPath ?? outer.stepPath,
    timeout: options.timeout ?? outer.timeout,
    deadline: Math.min(outer.deadline, options.deadline ?? Infinity),
    watchers: [...outer.watchers, ...(options.watchers ?? [])],
    interceptors: [...outer.interceptors, ...(options.interceptors ?? [])],
  };
  try {
    const result = await enterScope(scope, async () => block());
    refuseUncalled(result);
    const neverAwaited = takeNeverAwaited(ledger, scope.stepPath);
    if (neverAwaited) throw neverAwaited;
    return result;
  } catch (error) {
    const mayRunAgain = error instanceof CheckError || !(error instanceof KScreenError);
    if (aftermath && mayRunAgain) await settleBlock([aftermath], scope.deadline);
    throw error;
  } finally {
    // A block that threw had no chance to await the rest of its calls.
    for (const call of ledger) call.excuse();
  }
}

/**
 * Runs a block whose calls share a step path, a timeout, a deadline, watchers or interceptors. Other blocks that run at
 * the same time are not touched. It fails if a call in the block is never awaited.
 *
 * @example
 * await runInScope({ timeout: 20_000 }, () => report.total.hasText('42'));
 */
export function runInScope<Result>(options: ScopeOptions, block: () => Result | PromiseLike<Result>): Promise<Result> {
  demandTimeout(options.timeout);
  demandTimeout(options.timeoutAfterAction);
  return runBlock(currentScope(), options, block);
}
