// The set-up file that the plugin adds. Vitest runs it before each test file, in any environment.
import { createRequire } from 'node:module';
import * as vitest from 'vitest';
import { TestFile } from '../runner/test-file';
import { addSheet } from '../styles/imported-sheets';
import { readSheetFile } from '../styles/read-sheet';
import { ambientTab, loadBrowser } from './shared-window';

type Task = vitest.RunnerTask;
type AroundEach = (hook: (run: () => Promise<void>, context: { task: Task }) => Promise<void>) => void;

/** `@kscreen/steps` asks the function here for the running test. */
const RUNNER_STATE = Symbol.for('kscreen.runnerState');

const file = new TestFile(globalThis, loadBrowser(), ambientTab());
const { sessions } = file;
/** From Vitest 4.1. */
const { aroundEach } = vitest as { aroundEach?: AroundEach };

const lineageOf = (task: Task): Task[] => [...(task.suite ? lineageOf(task.suite) : []), task];
const overlapsOthers = (task: Task): boolean => lineageOf(task).some(({ concurrent }) => concurrent);

/** Vitest reports each error of an array that a hook throws. */
function failWith(errors: unknown[]): void {
  if (errors.length > 0) throw errors;
}

function runnerState(): object {
  const test = sessions.currentTest as Task | undefined;
  const names = test && lineageOf(test).map(({ name }) => name);
  return { testPath: vitest.expect.getState().testPath, currentTestName: names?.join(' > ') };
}

Object.defineProperty(globalThis, RUNNER_STATE, { value: runnerState, configurable: true });

// What a CommonJS package requires never reaches Vite, and Vitest puts a handler here that drops it.
createRequire(import.meta.url).extensions['.css'] = (_, path) => {
  if (typeof document !== 'undefined') addSheet(document, readSheetFile(path).join('\n'), path);
};

aroundEach?.((run, { task }) => (overlapsOthers(task) ? sessions.runAs(task, run) : run()));

// Both clean-ups come after the user's `afterEach` and `afterAll` hooks, whatever order those are set to run in.
vitest.beforeEach(({ task, onTestFinished }) => {
  if (!aroundEach && overlapsOthers(task)) sessions.continueAs(task);
  file.startTest(task);
  onTestFinished(async () => failWith(await file.finishTest(task)));
});

vitest.beforeAll(() => async () => failWith(await file.finish()));
