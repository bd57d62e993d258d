import { performance } from 'node:perf_hooks';
import * as timers from 'node:timers';

// These are taken at load, before a test can install fake timers.
const { setTimeout, clearTimeout } = timers;
export const now: () => number = performance.now.bind(performance);

/** Real milliseconds since 1970. */
export const timestamp = (): number => performance.timeOrigin + now();

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The outcome of `work`, or a failure if that takes longer than `ms`. */
export function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`There was no answer in ${ms} ms.`)), ms);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
