// Makes steps of Playwright Test's, which its reports and traces show.
import { fileURLToPath } from 'node:url';
import type { test } from '@playwright/test';
import type { Session } from '../index';

type Test = Pick<typeof test, 'step' | 'info'>;

let knownTest: Test | undefined;

/** The project's own `test`, which need not be that of the copy of Playwright which kscreen finds. */
export const useTest = (given: Test): void => void (knownTest = given);

function isInTest(runner: Test): boolean {
  try {
    return runner.info() !== undefined;
  } catch {
    // There is no other way to ask.
    return false;
  }
}

/** Runs `body` as a step at `file:line:column`. Before version 1.48, Playwright takes no location. */
export function runAsStep<Result>(runner: Test, title: string, body: () => Promise<Result>, at = ''): Promise<Result> {
  const [, source, line, column] = /^(.+):(\d+):(\d+)$/.exec(at) ?? [];
  const file = source?.startsWith('file:') ? fileURLToPath(source) : source;
  return runner.step(title, body, file ? { location: { file, line: Number(line), column: Number(column) } } : {});
}

/** Under Playwright Test, makes a step of each of the session's calls. */
export async function showCallsAsSteps(session: Session): Promise<void> {
  if (process.env.TEST_WORKER_INDEX === undefined) return;
  const runner = knownTest ?? (await import('@playwright/test').catch(() => undefined))?.test;
  if (!runner) return;
  session.intercept((call, next) => (isInTest(runner) ? runAsStep(runner, call.title, next, call.location) : next()));
}
