import type { CallWatcher } from 'kscreen';
import { demand, messageOf } from '../errors';
import { shared, type RunState } from './context';
import type { LogRecord, StepRecord, TestRecord } from './records';

/**
 * Observes runs, steps and calls. It cannot change their outcome: what it throws becomes a warning.
 *
 * @example
 * const slow: Watcher = { onStepEnd: ({ name, duration }) => void (duration > 1_000 && console.warn(name)) };
 */
export interface Watcher extends CallWatcher {
  onTestStart?(test: TestRecord): void;
  onStepStart?(step: StepRecord): void;
  onLog?(log: LogRecord): void;
  onStepEnd?(step: StepRecord): void;
  /** The run waits for a promise returned here. */
  onTestEnd?(test: TestRecord): void;
}

/**
 * Observes every run that starts from now on. Returns the function that undoes it.
 *
 * @example
 * afterAll(watch({ onTestEnd: (test) => console.log(test.name, test.duration) }));
 */
export function watch(watcher: Watcher): () => void {
  demand(typeof watcher === 'object' && watcher !== null, 'watch', 'an object such as { onStepEnd }', watcher);
  const { watchers } = shared;
  watchers.push(watcher);
  return () => {
    if (watchers.includes(watcher)) watchers.splice(watchers.indexOf(watcher), 1);
  };
}

/** Does work whose failure must neither fail the test nor hide the test's own failure. */
export async function orWarn(what: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    process.emitWarning(`kscreen ignored a failure ${what}: ${messageOf(error)}`);
  }
}

export async function tell({ watchers }: RunState, event: (watcher: Watcher) => unknown): Promise<void> {
  await Promise.all(watchers.map((watcher) => orWarn('in a watcher', () => event(watcher))));
}
