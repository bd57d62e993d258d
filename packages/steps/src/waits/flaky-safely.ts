import { mustBeAwaited } from 'kscreen';
import { addLine, demandFunction } from '../errors';
import type { Body } from '../run/section';
import { effortOf, firstToPass, Repeater, type WaitOptions } from './repeat';

/**
 * Repeats a block until it passes, and gives its value. Only failed checks and assertions (kscreen's, Jest's and
 * Node's) are tried again. After an action the page settles before the block is judged. Its actions are repeated
 * with it, so they must be safe to repeat.
 *
 * @example
 * await flakySafely(async () => expect(await total.getText()).toMatch(/^\d+ items$/), { timeout: 5_000 });
 */
export function flakySafely<Value>(block: () => Value, options: WaitOptions = {}): Promise<Awaited<Value>> {
  demandFunction('flakySafely', block);
  const repeater = new Repeater('flakySafely', options);
  return mustBeAwaited('flakySafely(…)', async (): Promise<Awaited<Value>> => {
    const outcome = await firstToPass(repeater, [block as Body<Awaited<Value>>]);
    if ('value' in outcome) return outcome.value;
    // An action may remove its own button, and the later attempts that miss it would hide what went wrong.
    const { error } = outcome.acted ?? { error: outcome.errors[0] };
    addLine(error, `flakySafely gave up after ${effortOf(repeater)}.`);
    throw error;
  });
}
