import { CheckError, mustBeAwaited } from 'kscreen';
import { addLine, demand, messageOf, placeAt } from '../errors';
import { effortOf, firstToPass, refuseFalse, Repeater, type WaitOptions } from './repeat';

/** Leaves room in a message of 40 lines for its heading and its step. */
const MAX_LINES = 34;
/** A branch that has acted has no rival to make way for, so its checks wait long. The rest is kept to repeat it in. */
const SHARE_AFTER_ACTION = 0.5;

type Branch = () => unknown;
type ValueOf<Branches extends readonly Branch[]> = Awaited<ReturnType<Branches[number]>>;

function describe(errors: readonly unknown[]): string[] {
  const share = Math.max(1, Math.floor(MAX_LINES / errors.length));
  const lines = errors.flatMap((error, index) =>
    messageOf(error)
      .split('\n')
      .filter((line) => line.trim() && !/^(Step|Waited): /.test(line))
      .slice(0, share)
      .map((line, at) => (at === 0 ? `Branch ${index + 1}: ${line}` : `  ${line}`)),
  );
  return lines.slice(0, MAX_LINES);
}

/**
 * Tries its branches in turn until one passes, and gives that one's value. It is for a page that may rightly be in one
 * of several states. Begin each branch with the check that tells its state. Once a branch has acted, no other is tried.
 *
 * @example
 * await compose([() => welcome.isDisplayed(), () => consent.accept.click()], { timeout: 5_000 });
 */
export function compose<const Branches extends readonly Branch[]>(
  branches: Branches,
  options?: WaitOptions,
): Promise<ValueOf<Branches>>;
export function compose<Branches extends readonly Branch[]>(...branches: Branches): Promise<ValueOf<Branches>>;
export function compose<Branches extends readonly Branch[]>(
  ...branchesAndOptions: [...Branches, WaitOptions]
): Promise<ValueOf<Branches>>;
export function compose(...given: unknown[]): Promise<unknown> {
  const hasOptions = given.length > 1 && typeof given.at(-1) !== 'function';
  const branches = (hasOptions ? given.slice(0, -1) : given).flat();
  const isValid = branches.length > 0 && branches.every((branch) => typeof branch === 'function');
  demand(isValid, 'compose', 'one or more functions as its branches', branches);
  const repeater = new Repeater('compose', (hasOptions && given.at(-1)) || {});
  const site = new Error();
  return mustBeAwaited('compose(…)', async () => {
    const outcome = await firstToPass(repeater, branches as Branch[], SHARE_AFTER_ACTION);
    if ('value' in outcome) {
      refuseFalse('compose', outcome.value);
      return outcome.value;
    }
    if (outcome.acted) {
      const { index, error } = outcome.acted;
      addLine(error, `Branch ${index + 1} of compose had acted, so it kept to that one, for ${effortOf(repeater)}.`);
      throw error;
    }
    const lines = [`No branch of compose passed, after ${effortOf(repeater)}.`, '', ...describe(outcome.errors)];
    throw placeAt(site, new CheckError('ASSERTION_FAILED', lines.join('\n')));
  });
}
