import { mustBeAwaited } from 'kscreen';
import { demandFunction, demandName } from '../errors';
import { enter } from './context';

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
  return (...args) =>
    mustBeAwaited(title, () => enter({ scenario: name }, async (): Promise<Awaited<Result>> => await body(...args)));
}
