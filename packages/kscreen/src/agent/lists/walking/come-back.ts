import type { ListView } from '../list-view';
import { leastRoom } from '../scan/arrange';
import { type Entry, isAt, sizeOf } from '../scan/entry';
import { shows } from './landmark-run';
import { entriesInView, Landmarks, type Stretch, stretchOf } from './landmarks';

/**
 * Scrolls back to a row that a sweep has passed, and gives what is drawn there: no rows if part of the port stays blank,
 * or undefined if it cannot be told which rows they are. What rows show is being checked, so it is only one of the clues.
 */
export async function comeBack(view: ListView, position: number): Promise<Stretch | undefined> {
  const landmarks = view.memory.of(Landmarks);
  const mark = landmarks.at(position);
  if (!mark || view.port.range === Infinity) return undefined;
  view.scrollTo(mark.end - view.port.size + Math.min(sizeOf(mark), view.port.size / 3));
  const filling = (): Entry[] | undefined => {
    const [scan, port] = [view.scan(), view.port];
    const entries = entriesInView(scan, port);
    const [first, last] = [entries[0], entries.at(-1)];
    if (!first || !last) return undefined;
    const slack = leastRoom(entries) + sizeOf(first) / 3;
    const isTop =
      first === scan.entries[0] &&
      (scan.room('start').sure < slack || first.start <= (landmarks.at(0)?.start ?? 0) + slack);
    const isBottom = last === scan.entries.at(-1) && (position === landmarks.furthest || scan.room('end').sure < slack);
    return (first.start < port.start + Math.max(slack, port.size / 3) || isTop) &&
      (last.end > port.end - port.size / 2 || isBottom)
      ? entries
      : undefined;
  };
  if (await view.pace.patiently(filling)) await view.context.host.frame();
  // A list may place its rows first, and fill them over the next frames.
  await view.pace.whileBusy(() => filling()?.every(({ state }) => state !== 'blank') || undefined);
  const rows = (await view.pace.patiently(filling))?.filter(({ isRow }) => isRow) ?? [];
  const agreement = (first: number): number =>
    rows.filter(({ key }, order) => shows(landmarks.at(first + order), key)).length;
  const byPlace = rows.findIndex((row) => (mark.index === undefined ? isAt(row, mark) : row.index === mark.index));
  const byKey = rows.flatMap(({ key }, order) => (shows(mark, key) ? order : []));
  const [first] = [...(byPlace < 0 ? [] : [byPlace]), ...byKey]
    .map((order) => position - order)
    .sort((a, b) => agreement(b) - agreement(a));
  if (rows.length === 0) return stretchOf([], position);
  const isSound = first !== undefined && (first === position - byPlace || agreement(first) > rows.length / 2);
  return isSound ? stretchOf(rows, first) : undefined;
}
