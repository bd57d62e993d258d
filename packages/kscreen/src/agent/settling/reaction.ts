// A control may put off its answer to the focus, coming or going, by a short timer or a few frames.
import type { Context } from '../context';
import type { Series } from '../watcher/work';
import { pendingWork } from './pending';
import { waitWhile } from './wait';

/** In milliseconds. A longer timer is no part of the answer. */
const QUICK_TIMER = 100;
/** Ends the wait for an animation that the focus has started. A count, unlike a time, holds on a busy machine. */
const MOST_LOOKS = 24;

function reactionTo(action: () => void, context: Context, isOld: (series: Series) => boolean): () => boolean {
  const old = new Set([...context.host.work.pending].map(({ series }) => series).filter(isOld));
  action();
  let looks = 0;
  return () =>
    looks++ < MOST_LOOKS &&
    pendingWork(context, ['load', 'action', 'scroll'], QUICK_TIMER).some(
      ({ kind, series }) => /timer|frame/.test(kind) && !old.has(series),
    );
}

/** Gives a field the focus, and lets it answer. With nothing set off there is no wait. */
export async function focusAndWait(field: HTMLElement, context: Context): Promise<void> {
  const isReacting = reactionTo(
    () => field.focus(),
    context,
    () => true,
  );
  await context.host.task();
  if (isReacting()) await waitWhile(context.host, () => undefined, isReacting);
}

/** Takes the focus from a field, and lets it answer that and the keys before. */
export async function blurAndWait(field: HTMLElement | undefined, context: Context): Promise<void> {
  context.host.work.provoke('action');
  const isReacting = reactionTo(
    () => field?.blur(),
    context,
    ({ isLoop }) => isLoop,
  );
  await waitWhile(context.host, () => undefined, isReacting);
}
