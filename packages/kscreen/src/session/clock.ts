import { performance } from 'node:perf_hooks';

/** Real time in milliseconds. Fake timers replace the global `performance`, but not the one held here. */
export const now: () => number = performance.now.bind(performance);
