import { before, compose, flakySafely, init, run, scenario, step } from '@kscreen/steps';

export async function values(): Promise<[number, string, boolean, string | number]> {
  const count: number = await step('Count', async () => 1);
  const { value } = await run(() => 'done');
  return [count, value, await flakySafely(() => true), await compose([() => 'a', async () => 1], { timeout: 5 })];
}

export const data = before(() => {})
  .init(async () => ({ names: ['Ada'] }))
  .transform((team) => {
    team.names.sort();
  })
  .transform((team) => team.names.length)
  .run((size) => size.toFixed());

// @ts-expect-error The data has no such field.
export const unknownField = init(() => ({ name: 'Ada' })).run((user) => user.age);

const logIn = scenario('Log in', (user: { name: string }) => step('Type', () => user.name));
export const name: Promise<string> = logIn({ name: 'Ada' });
// @ts-expect-error A scenario's parameters are typed.
export const wrongParameter = logIn('Ada');
