// Lists that are too long to be walked, or even to be scrolled to their end.
import type { ListView } from '../list-view';
import { beyondReach, tooLong } from '../misses';
import { sizeOf } from '../scan/entry';
import type { Scan } from '../scan/scan';

/** Browsers cap an element's length at 2^25 device pixels or less, and none below this. */
const LEAST_CAP = 2 ** 24;

const isAtCap = (view: ListView, { extent }: Scan): boolean =>
  extent < Infinity && extent * (view.context.host.window.devicePixelRatio || 1) >= LEAST_CAP;

/** Whether the list, scrolled to its end, goes on past what the browser lets it show. */
export function isCutOff(view: ListView, scan: Scan, declaresMore: boolean): boolean {
  return isAtCap(view, scan) && (declaresMore || (scan.entries.at(-1)?.end ?? 0) > scan.extent + 8);
}

/** Fails at once if walking to this position, or to the end, would only finish at `maxItems`. */
export async function refuseIfTooFar(view: ListView, position: number): Promise<void> {
  const scan = view.scan();
  const { maxItems } = view.spec;
  const [first, last] = [scan.entries[0], scan.entries.at(-1)];
  if (position < maxItems || !first || !last || scan.extent === Infinity) return;
  const length = last.end - first.start + scan.room('start').sure + scan.room('end').sure;
  const estimate = length / scan.entries.reduce((most, entry) => Math.max(most, sizeOf(entry)), 0);
  if (estimate < 2 * maxItems || scan.entries.some(({ isRow }) => !isRow)) return;
  if (isAtCap(view, scan)) {
    view.scrollTo(view.port.range);
    const end = await view.pace.whileBusy(() => view.scan().entries.findLast((entry) => entry.end > view.port.start));
    if (end && isCutOff(view, view.scan(), false)) throw beyondReach(view, end);
  }
  throw tooLong(view, 'Its length says so, and this needs each row to be drawn.');
}
