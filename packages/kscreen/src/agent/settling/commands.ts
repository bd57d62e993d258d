// Whether what an action set off may still change the page.
import type { SettlingCommands } from '../../protocol/commands';
import type { Context } from '../context';
import { dom } from '../dom/standard';
import type { Handlers } from '../handlers';
import type { Work } from '../watcher/work';
import { Wait } from './outwait';
import { endsSoon, IdleLoops, LONGEST_TIMER, pendingWork, toPending, waitedFor } from './pending';
import { waitWhile } from './wait';

/** A loop with a shorter period than this, in milliseconds, is a count-up or a quick poll. A slower one is a clock. */
const QUICK_LOOP_MS = 500;

/** A loop has no end to wait for, so only a quick one that an action began counts, and for no longer than a timer does. */
function counts(work: Work, context: Context): boolean {
  const { series, origin, delay } = work;
  if (!series.isLoop) return [toPending(work, context, origin.cause === 'load')].flat().length > 0;
  return origin.cause === 'action' && delay <= QUICK_LOOP_MS && waitedFor(series, context) < LONGEST_TIMER;
}

export const settlingCommands: Handlers<SettlingCommands> = {
  async isSettling({ slowestTimer }, context) {
    const { host, deadline } = context;
    const { work, window } = host;
    const isBusy = (): boolean =>
      pendingWork(context, ['action']).some((one) => !one.series.isLoop && counts(one, context));
    await waitWhile(
      host,
      () => undefined,
      () => host.now() < deadline && isBusy(),
    );
    // In a page that has had no input, the action was the navigation that led to it.
    const pending =
      work.actions > 0
        ? pendingWork(context, ['action'], Math.max(slowestTimer, LONGEST_TIMER))
        : pendingWork(context, ['load']);
    return pending.some((one) => counts(one, context)) || (dom.getAnimations(window.document) ?? []).some(endsSoon);
  },

  async outwaitWork(_args, context) {
    const loops = new IdleLoops();
    const wait = new Wait(context, () =>
      pendingWork(context, ['load', 'action', 'scroll'])
        .filter((work) => !work.series.isLoop || loops.counts(work, ''))
        .flatMap((work) => toPending(work, context, true)),
    );
    await waitWhile(context.host, () => undefined, wait.goesOn);
    return null;
  },
};
