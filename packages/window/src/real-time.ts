// Taken at load from Node's own modules, which stay real when a runner fakes the globals of the same names.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

export const realTimers = { ...timers };
export const now = performance.now.bind(performance);

/** As `queueTask`, and before any timer that is started later, however long the current task takes. */
export function queueTaskInOrder(task: () => void): void {
  const run = (): void => {
    realTimers.clearImmediate(immediate);
    realTimers.clearTimeout(timer);
    task();
  };
  const [immediate, timer] = [realTimers.setImmediate(run), realTimers.setTimeout(run)];
}

/** Runs `task` after the current task and its microtasks. */
export function queueTask(task: () => void): void {
  realTimers.setImmediate(task);
}
