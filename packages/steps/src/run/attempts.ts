// A runner may run a test again. Its runs and steps must then get the names and numbers that they had the first time, so
// that a report sees a retry. Neither Jest nor Vitest tells a test its attempt, so their own records are read. Playwright
// Test retries in a new process.
import { shared } from './context';

interface Attempt {
  /** The same object in each attempt of one test. */
  readonly test: object;
  readonly number: number;
}

interface JestNode {
  readonly name: string;
  readonly invocations?: number;
  readonly children?: readonly JestNode[];
}

interface JestState {
  readonly currentlyRunningTest?: JestNode | null;
  readonly rootDescribeBlock: JestNode;
}

const testsIn = ({ children = [] }: JestNode, path: string[]): [string, JestNode][] =>
  children.flatMap((child) =>
    child.children ? testsIn(child, [...path, child.name]) : [[[...path, child.name].join(' '), child]],
  );

function jestAttempt(): Attempt | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  const state = key && (Reflect.get(globalThis, key) as JestState | undefined);
  if (!state) return undefined;
  const { expect } = globalThis as { expect?: { getState?(): { currentConcurrentTestName?(): string | undefined } } };
  // Concurrent tests overlap, so the one that started last may not be the caller.
  const name = expect?.getState?.().currentConcurrentTestName?.();
  const namesakes = name === undefined ? [] : testsIn(state.rootDescribeBlock, []).filter(([its]) => its === name);
  const test = namesakes.length === 1 ? namesakes[0]![1] : state.currentlyRunningTest;
  return test ? { test, number: test.invocations ?? 0 } : undefined;
}

function vitestAttempt(): Attempt | undefined {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as { current?: { result?: { retryCount?: number } } };
  const test = worker?.current;
  return test && { test, number: test.result?.retryCount ?? 0 };
}

/** The counts that one test has been given for each key, and how many of them its latest attempt has taken. */
const given = new WeakMap<object, Map<string, { counts: number[]; attempt: number; taken: number }>>();

/** How many times this has been asked with the same parts, from 1. A retry is given the same answers again. */
export function countOf(...parts: unknown[]): number {
  const key = JSON.stringify(parts);
  const next = (): number => shared.counts.set(key, (shared.counts.get(key) ?? 0) + 1).get(key)!;
  const attempt = jestAttempt() ?? vitestAttempt();
  if (!attempt) return next();
  const ofTest = given.get(attempt.test) ?? given.set(attempt.test, new Map()).get(attempt.test)!;
  const known = ofTest.get(key);
  const taken = known?.attempt === attempt.number ? known.taken : 0;
  const counts = known?.counts ?? [];
  ofTest.set(key, { counts, attempt: attempt.number, taken: taken + 1 });
  return (counts[taken] ??= next());
}
