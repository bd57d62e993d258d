import { mustBeAwaited } from 'kscreen';
import { demand, demandFunction, demandName } from '../errors';
import { enter } from './context';

/** kscreen fails a block that returns a function with this mark, and calls it by the mark's value. */
const MUST_BE_CALLED = Symbol.for('kscreen.mustBeCalled');

type Steps<Args extends unknown[], Result> = (...args: Args) => Result;

/**
 * Makes steps reusable. They are inlined where the result is called, and the numbering carries on. Reports show the
 * scenario's name beside them.
 *
 * @example
 * const logIn = scenario('Log in', async (user: string) => {
 *   await step('Give a name', () => onScreen(Login).name.typeText(user));
 *   await step('Submit', () => onScreen(Login).submit.click());
 * });
 * await run(() => logIn('Ada'));
 */
export function scenario<Args extends unknown[], Result>(
  ...definition: [body: Steps<Args, Result>] | [name: string, body: Steps<Args, Result>]
): Steps<Args, Promise<Awaited<Result>>> {
  const [name, body] = definition.length === 2 ? definition : [undefined, definition[0]];
  if (definition.length === 2) demandName('scenario', name);
  demandFunction('scenario', body);
  const title = `scenario(${name === undefined ? '…' : JSON.stringify(name)})`;
  const run = async (args: Args): Promise<Awaited<Result>> => {
    const result = await body(...args);
    demand(
      typeof result !== 'function' || !(MUST_BE_CALLED in result),
      title,
      'a body that calls what it returns',
      result,
    );
    return result;
  };
  const steps = (...args: Args): Promise<Awaited<Result>> =>
    mustBeAwaited(title, () => enter({ scenario: name }, () => run(args)));
  return Object.defineProperty(steps, MUST_BE_CALLED, { value: title });
}
