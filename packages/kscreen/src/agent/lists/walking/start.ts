// Brings a list to its true start, which may lie before what it has loaded.
import { boxOf } from '../../dom/geometry';
import type { ListView } from '../list-view';
import { endless, nameOfSide, stalled } from '../misses';
import { type Entry, sizeOf } from '../scan/entry';
import type { Scan } from '../scan/scan';
import { appearanceOf, changesAt, hasHadChance, isProven, noteGrowthAtStart, prove } from './ends';
import { readable } from './landmarks';
import { vet } from './vet';

const MAX_ROUNDS = 30;

const startsReady = (scan: Scan): boolean => scan.entries[0] !== undefined && scan.entries[0].state !== 'placeholder';

/** Scrolls to the start of the blank before the first entry, and waits for that to be drawn. */
async function rewind(view: ListView): Promise<void> {
  const { pace, port } = view;
  const before = view.scan();
  const first = before.entries[0];
  const { sure, possible } = before.room('start');
  const own = port.spanOf(boxOf(view.list)).start;
  const outside = first ? Math.min(own, first.start - (sure > 1 ? sure : possible)) : own;
  const target = port.range === Infinity ? -Infinity : view.ownsScroller ? 0 : Math.max(0, outside);
  const mustMove = port.start > target + 0.5 || (!view.ownsScroller && !first);
  if (mustMove) view.scrollTo(target);
  // A list moves its own scroller when it corrects an estimate, or puts rows in before the first.
  const wasPushedBack = (): boolean => view.ownsScroller && port.range < Infinity && view.port.start >= 1;
  const isDrawn = (): true | undefined => {
    if (wasPushedBack()) return true;
    const scan = view.scan();
    const now = scan.entries[0];
    // A list that pins its rows to the viewport seems to be drawn wherever it is scrolled to.
    if (mustMove && now?.slot === first?.slot && now?.key === first?.key && now?.start !== first?.start)
      return undefined;
    return (startsReady(scan) && (isProven(view, scan, 'start') || view.reaches(scan, 'start'))) || undefined;
  };
  if (await pace.whileBusy(isDrawn)) return;
  // What lies before the list may be a blank that is not the list's.
  if (!view.ownsScroller && view.scan().entries.length === 0) view.scrollTo(own);
  const isNearlyDrawn = (): true | undefined =>
    wasPushedBack() || (startsReady(view.scan()) && view.scan().room('start').sure < view.port.size) || undefined;
  if (await pace.patiently(isNearlyDrawn)) return;
  throw stalled(
    view,
    view.scan().entries[0]?.state === 'placeholder'
      ? 'Its first row is still a placeholder.'
      : `Its ${nameOfSide(view, 'start')} stays blank.`,
  );
}

/** Rewinds once, and tells whether that led to the start for good. */
async function tryStart(view: ListView): Promise<boolean> {
  const before = view.scan();
  await rewind(view);
  const scan = view.scan();
  if (isProven(view, scan, 'start')) return true;
  const isOnItsWay = !view.reaches(scan, 'start') && appearanceOf(scan, 'start') !== appearanceOf(before, 'start');
  const isAtTop = !view.ownsScroller || view.port.range === Infinity || view.port.start < 1;
  if (isOnItsWay && view.port.range === Infinity)
    return scan.entries[0]?.key === before.entries[0]?.key && !(await changesAt(view, scan, 'start'));
  return !isOnItsWay && isAtTop && !(await changesAt(view, scan, 'start'));
}

/** Gives the list's first entries. */
export async function reachStart(view: ListView): Promise<Entry[]> {
  const arrival = view.scan();
  const isAtTop = view.port.start <= (view.ownsScroller ? 0.5 : (arrival.entries[0]?.start ?? -1));
  if (
    isAtTop &&
    view.reaches(arrival, 'start') &&
    hasHadChance(view, arrival) &&
    !view.isFromEnd &&
    !arrival.room('start').loader
  )
    prove(view, arrival, 'start');
  const limit = view.port.range === Infinity ? view.spec.maxItems : MAX_ROUNDS;
  for (let [rounds, extent] = [0, arrival.extent]; rounds < limit; rounds++) {
    const isThere = (isProven(view, view.scan(), 'start') && startsReady(view.scan())) || (await tryStart(view));
    const scan = view.scan();
    const entries = isThere ? readable(scan.entries, 0, view.port) : [];
    if (isThere && entries.length === 0 && scan.entries[0]) view.scrollTo(scan.entries[0].start);
    if (entries.length > 0 && (await vet(view, entries, scan === arrival ? undefined : arrival))) return entries;
    if (scan.extent <= extent) continue;
    [rounds, extent] = [0, scan.extent];
    const pitch = scan.entries.reduce((sum, entry) => sum + sizeOf(entry), 0) / scan.entries.length;
    if (isThere) continue;
    // An observer asks for more when its sentinel comes into view, so it must first have seen it go.
    await view.context.host.frame();
    // Rows that are measured for the first time make it longer too, but by less.
    if (extent - arrival.extent > view.port.size) noteGrowthAtStart(view);
    if ((extent - arrival.extent) / pitch > view.spec.maxItems) throw endless(view, 'start');
  }
  throw stalled(view, 'Its first rows keep changing.');
}
