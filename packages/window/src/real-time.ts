// Taken at load from Node's own modules, which stay real when a runner fakes the globals of the same names.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

export const realTimers = { ...timers };
export const now = performance.now.bind(performance);

/** Runs `task` after the current task and its microtasks. */
export function queueTask(task: () => void): void {
  realTimers.setImmediate(task);
}
