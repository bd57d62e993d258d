// The deadline is kept here, in Node, because a page that is stuck cannot say so.
import { performance } from 'node:perf_hooks';
import { clearInterval, setInterval } from 'node:timers';
import { PageError } from '../index';
import { MAX_SILENCE_MS } from '../protocol/commands';
import type { Failure } from '../protocol/failure';

const BEAT_MS = 100;
/** Each probe is a round trip, so a page that is making progress is asked seldom, and only once its time is running out. */
const SELDOM_MS = 2_500;
/** A page that waits out its whole timeout needs a moment more to answer. */
const GRACE_MS = 1_000;

const now = performance.now.bind(performance);

export const SILENT: unique symbol = Symbol('silent');

export const UNRESPONSIVE: Failure = {
  code: 'PAGE_UNRESPONSIVE',
  summary: 'The page does not answer. A script may be looping, a dialog may be open, or a navigation may be stuck.',
};

export interface Probed {
  /** The page has made progress since it was last asked. */
  readonly hasMoved: boolean;
  /** When it must be asked again, in milliseconds, however much time it has left. */
  readonly againIn?: number;
}

interface Patience {
  /** How long the work may take with no sign of progress, in milliseconds. */
  readonly timeout: number;
  /** How long a silence it is allowed even so. */
  readonly silence?: number;
  /** Asks the page how it is doing. The first probe is at the first beat, and they never overlap. */
  probe?(): Promise<Probed>;
}

/** The result of `work`, or `SILENT` once its time is over and the page has stopped making progress. */
export function patiently<Result>(work: Promise<Result>, patience: Patience): Promise<Result | typeof SILENT> {
  const { timeout, silence = MAX_SILENCE_MS, probe } = patience;
  const end = now() + timeout + GRACE_MS;
  // Beats are counted, not timed, so that a pause of this process is not blamed on the page.
  let silentBeats = 0;
  /** Since its last sign of progress, the page has been asked nothing, so it owes no answer. */
  let isResting = false;
  let nextProbe = 0;
  const ask = async (): Promise<void> => {
    [nextProbe, isResting] = [Infinity, false];
    // If the page is gone, the work itself says so.
    const { hasMoved = false, againIn } = (await probe?.().catch(() => undefined)) ?? {};
    if (hasMoved) [silentBeats, isResting] = [0, true];
    nextProbe = againIn === undefined ? Math.max(now() + SELDOM_MS, end - silence) : now() + againIn;
  };
  return new Promise((resolve, reject) => {
    const beat = setInterval(() => {
      if (now() >= nextProbe) void ask();
      if (isResting || ++silentBeats * BEAT_MS < silence || now() < end) return;
      clearInterval(beat);
      resolve(SILENT);
    }, BEAT_MS);
    void work.then(resolve, reject).finally(() => clearInterval(beat));
  });
}

/** The result of work that shows no progress until it is done. */
export async function demandAnswer<Result>(work: Promise<Result>, timeout: number): Promise<Result> {
  const result = await patiently(work, { timeout });
  if (result === SILENT) throw new PageError(UNRESPONSIVE.code, UNRESPONSIVE.summary);
  return result;
}
