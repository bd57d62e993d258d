import { run, scenario, step } from '@kscreen/steps';
import { failureOf, open } from './support';

test('a step that returns an assertion or a scenario without calling it fails', async () => {
  const { title } = await open();
  const { message } = await failureOf(step('Shown', () => title.isVisible));
  expect(message).toMatch(/Write isVisible\(\)[^]*Step: 1 Shown/);
  const logIn = scenario('Log in', () => undefined);
  await expect(run(() => step('Enter', () => logIn))).rejects.toThrow('returned scenario("Log in") without calling it');
});
