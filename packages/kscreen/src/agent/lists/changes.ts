// Where a row was seen is true only until the list changes other than by scrolling. This notices that it has, or may have.
import { Drawing, type ListAtHand, type ListView } from './list-view';

class LastLook {
  /** The tracker's revision at the last command. */
  revision = 0;
  /** Whether the page has done anything between that command and this one, other than answer a scroll. */
  hasRun = false;
}

/**
 * A virtual list need show no sign that rows out of view have changed, so anything that the page has done counts. Only
 * what an action on one of its rows has caused is judged by the list's length and by the rows drawn.
 */
export function forgetIfPageHasRun({ memory, context, isVisit }: ListAtHand): void {
  const { work } = context.host;
  const last = memory.of(LastLook);
  if (!isVisit && work.hasRunSince(last.revision, memory.finder.track)) memory.forget();
  last.hasRun = last.revision !== work.revision;
  last.revision = work.revision;
}

export function forgetIfResized(view: ListView): void {
  const before = view.memory.of(Drawing).last;
  const { extent, entries } = view.scan();
  if (!before) return;
  // Some lists draw other rows once scrolling has ended, so that alone is no change.
  const isRedrawn =
    view.memory.of(LastLook).hasRun &&
    !view.isVisit &&
    before.offset === view.port.start &&
    before.drawn !== entries.length;
  if (before.extent !== extent || isRedrawn) view.memory.forget();
}
