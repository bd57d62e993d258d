import type { Context } from '../context';
import type { Work } from '../watcher/work';
import { pendingWork } from './pending';
import { waitWhile } from './wait';

/** In milliseconds. A control puts off its answer to the focus by a timer this short, or by a few frames. */
const QUICK_TIMER = 100;
const LONGEST_REACTION = 1000;

/** Does something to a control, and lets it answer at once or in a moment. With nothing set off there is no wait. */
export async function withReaction(context: Context, action: () => void, known: Iterable<Work> = []): Promise<void> {
  const { host } = context;
  const ignored = new Set(known);
  action();
  await host.task();
  const end = host.now() + LONGEST_REACTION;
  const isReacting = (): boolean =>
    host.now() < end &&
    pendingWork(context, ['load', 'action', 'scroll'], QUICK_TIMER).some(
      (work) => /timer|frame/.test(work.kind) && !work.series.isLoop && !ignored.has(work),
    );
  if (isReacting()) await waitWhile(host, () => undefined, isReacting);
}
