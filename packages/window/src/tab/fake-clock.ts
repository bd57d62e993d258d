import timers from 'node:timers';
import { realTimers } from '../real-time';

/** Jest hands every module that it loads this object. */
declare const jest: FakeClockOwner | undefined;

interface FakeClockOwner {
  advanceTimersByTime(ms: number): void;
  runAllTicks(): void;
}

interface MaybeFake {
  clock?: { tick(ms: number): void };
  _isMockFunction?: boolean;
}

let legacyClock = typeof jest === 'undefined' ? undefined : jest;

/** The Jest environment loads this module itself, and so has to hand over the legacy timers. */
export const useLegacyClock = (clock: FakeClockOwner): void => void (legacyClock = clock);

function advanceLegacy(ms: number): void {
  // A mere spy on `setTimeout` looks like a legacy fake, but comes without one on `process.nextTick`.
  if (!(process.nextTick as MaybeFake)._isMockFunction) return;
  legacyClock?.runAllTicks();
  legacyClock?.advanceTimersByTime(ms);
}

/** Whether `node:test` mocks the timers. It alone leaves no mark, and keeps its clock in the test's context. */
export function isClockOutOfReach(): boolean {
  return timers.setTimeout !== realTimers.setTimeout && !(globalThis.setTimeout as MaybeFake).clock;
}

/** Moves the runner's fake clock on, if there is one, and so runs the page's timers that fall due. */
export function advanceFakeClock(ms: number): void {
  const timer = globalThis.setTimeout as MaybeFake;
  if (timer.clock) timer.clock.tick(ms);
  else if (timer._isMockFunction) advanceLegacy(ms);
}
