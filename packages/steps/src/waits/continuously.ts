import { mustBeAwaited } from 'kscreen';
import { now } from '../clock';
import { addLine, demandFunction } from '../errors';
import type { Body } from '../run/section';
import { refuseFalse, Repeater, type WaitOptions } from './repeat';

/** Shorter than a frame, so that a state which the user could see is seen. */
const CHECK_MS = 10;

/**
 * Demands that a block keep passing for the whole of `timeout`, and gives its last value. Each call in it gets one
 * attempt, so a brief violation is not waited out.
 *
 * @example
 * await continuously(() => errorBanner.doesNotExist(), { timeout: 1_000 });
 */
export function continuously<Value>(block: () => Value, options: WaitOptions = {}): Promise<Awaited<Value>> {
  demandFunction('continuously', block);
  const repeater = new Repeater('continuously', options);
  return mustBeAwaited('continuously(…)', async (): Promise<Awaited<Value>> => {
    for (;;) {
      const isLast = now() >= repeater.end;
      const attempt = await repeater.attempt(block as Body<Awaited<Value>>, { deadline: 0, instant: true });
      if (!attempt.passed) {
        addLine(attempt.error, `continuously failed after ${Math.round(repeater.elapsed)} of ${repeater.timeout} ms.`);
        throw attempt.error;
      }
      refuseFalse('continuously', attempt.value);
      if (isLast) return attempt.value;
      await repeater.nextRound(repeater.end, CHECK_MS);
    }
  });
}
