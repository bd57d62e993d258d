import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { framesOf } from '../errors';

interface RunnerState {
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly currentConcurrentTestName?: () => string | undefined;
}

type StepWrapper = RunnerState & (<Result>(title: string, body: () => Promise<Result>, at?: string) => Promise<Result>);

/** What a runner with steps of its own, such as Playwright Test, has left to make one. */
export function stepWrapper(): StepWrapper | undefined {
  return Reflect.get(globalThis, Symbol.for('kscreen.stepWrapper')) as StepWrapper | undefined;
}

/** Vitest has no global `expect` unless asked, so kscreen's plugin leaves a function that tells the test. */
function runnerState(): RunnerState | undefined {
  const ask = Reflect.get(globalThis, Symbol.for('kscreen.runnerState')) as (() => RunnerState) | undefined;
  return ask?.() ?? (globalThis as { expect?: { getState?(): RunnerState } }).expect?.getState?.();
}

/** The file and name of the running test where the runner tells them, and the caller's line. */
export function currentTest(site: Error): { file: string; test?: string; line: string } {
  const state = stepWrapper() ?? runnerState();
  const [, source = '', row = ''] = /(?:\(|at (?!.*\())(.+):(\d+):\d+\)?$/.exec(framesOf(site)[0] ?? '') ?? [];
  const file = state?.testPath ?? (source.startsWith('file:') ? fileURLToPath(source) : source);
  return {
    file: path.relative(process.cwd(), file).replaceAll(path.sep, '/'),
    test: state?.currentConcurrentTestName?.() ?? state?.currentTestName,
    line: `${path.basename(source)}:${row}`,
  };
}

/** The `file:line:column` at which an error was made. */
export const placeOf = (site: Error): string | undefined =>
  /(?:\(|at (?!.*\())(?:async )?(.+:\d+:\d+)\)?$/.exec(framesOf(site)[0] ?? '')?.[1];
