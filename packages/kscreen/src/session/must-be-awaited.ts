import { CallSite } from '../errors/call-site';
import { Pending } from './pending';
import { runtime } from './runtime';
import { currentScope } from './scope';

/**
 * Starts a helper's work, and tracks it as a call is tracked: if the result is never awaited, the enclosing block or
 * the current session fails, and names `title` and the caller's line.
 *
 * @example
 * const logIn = (user: string) => mustBeAwaited(`logIn(${user})`, () => onScreen(Login).as(user));
 */
export function mustBeAwaited<Result>(title: string, work: () => PromiseLike<Result>): Promise<Result> {
  const core = runtime.sessions.at(-1);
  const ledger = currentScope().ledger ?? core?.ledger;
  const site = new CallSite();
  const outcome = Promise.resolve(work());
  // With nothing to report it, a failure is better left as an unhandled rejection.
  if (!ledger) return outcome;
  outcome.catch(() => undefined);
  return new Pending({
    title: () => core?.secrets.redact(title) ?? title,
    site,
    ledgers: [ledger],
    outcome: () => outcome,
  });
}
