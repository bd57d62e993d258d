import { mustBeAwaited } from 'kscreen';
import { captureStep } from '../artefacts/capture';
import { demandFunction, demandName } from '../errors';
import { countOf } from './attempts';
import { addEntry, currentContext, redact, type RunState } from './context';
import { currentTest, placeOf, stepWrapper } from './identity';
import { titleOf } from './records';
import { execute } from './runner';
import { runSection, type Body } from './section';
import { finish, startParent } from './timing';
import { tell } from './watchers';

/**
 * Settings for one step.
 *
 * @example
 * await step('Export', () => done.isDisplayed(), { timeout: 30_000 });
 */
export interface StepOptions {
  /** How long its calls wait, in milliseconds, unless they name their own timeout. */
  readonly timeout?: number;
}

function nextNumber(run: RunState): string {
  const { number, entries } = currentContext().parent!;
  const previous = entries
    .findLast((entry) => entry.kind === 'step')
    ?.number.split('.')
    .at(-1);
  const next = Number(previous ?? (number === undefined ? run.stepsBefore : 0)) + 1;
  return number === undefined ? String(next) : `${number}.${next}`;
}

async function runStep<Result>(site: Error, name: string, body: Body<Result>, options: StepOptions): Promise<Result> {
  const context = currentContext();
  const { run, scenario } = context;
  if (!run) {
    const { file, test } = currentTest(site);
    const stepsBefore = test === undefined ? 0 : countOf('step', file, test) - 1;
    const again = (): Promise<Result> => runStep(site, name, body, options);
    return (await execute(site, { name }, { stepsBefore, main: (part) => part(undefined, again) })).value;
  }

  const record = startParent({ kind: 'step' as const, number: nextNumber(run), name: redact(run, name), scenario });
  const title = titleOf(record);
  const changes = { parent: record, path: [...context.path, title], scenario: undefined };
  const work = (): Promise<Result> => runSection(changes, { timeout: options.timeout }, site, body);
  const wrapper = stepWrapper();
  addEntry(context, record);
  void tell(run, (watcher) => watcher.onStepStart?.(record));
  try {
    const result = await (wrapper ? wrapper(title, work, placeOf(site)) : work());
    finish(record);
    return result;
  } catch (error) {
    finish(record, { error });
    throw error;
  } finally {
    if (run.picturesEveryStep) await captureStep({ ...context, parent: record });
    void tell(run, (watcher) => watcher.onStepEnd?.(record));
  }
}

/**
 * Runs a named step, and gives what its body returns. Steps nest and number themselves 1, 1.1, 2, and a failure names
 * the steps that it happened in. Outside `run`, a step is a run of its own.
 *
 * @example
 * const size = await step('Count the notes', () => notes.getSize());
 */
export function step<Result>(name: string, body: () => Result, options: StepOptions = {}): Promise<Awaited<Result>> {
  demandName('step', name);
  demandFunction('step', body);
  const site = new Error();
  return mustBeAwaited(`step(${JSON.stringify(name)})`, () =>
    runStep(site, name, body as Body<Awaited<Result>>, options),
  );
}
