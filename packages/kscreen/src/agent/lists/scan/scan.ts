import type { ListSpec } from '../../../protocol/lists';
import type { Context } from '../../context';
import { boxOf } from '../../dom/geometry';
import { containsDeep, parentOf } from '../../dom/tree';
import { lookAt } from '../../matching/look';
import { rootsOf } from '../rows/kinds';
import type { Rows } from '../rows/row-finder';
import { extentOf, type Scroller } from '../scrolling/scroller';
import { inReadingOrder, leastRoom, markHoles, unstick } from './arrange';
import { draftsOf, type Measuring } from './drafts';
import { type Draft, type Entry, type Side, sizeOf } from './entry';
import { findIndexName, readIndexes } from './indexes';
import { type Room, roomBeyond } from './room';
import { joinSplitRows } from './split-rows';
import { countOutliers, isSpacer, withoutParked } from './strays';

/** All that a list has drawn at one moment. */
export interface Scan {
  /** In reading order. */
  readonly entries: readonly Entry[];
  /** The hidden slots that are not among the entries. */
  readonly spare: readonly Entry[];
  /** What the list shows that is no row. */
  readonly furniture: readonly Element[];
  /** The length of all that the scroller holds. */
  readonly extent: number;
  /** Its rows are in columns that do not line up, as in a masonry. */
  readonly isStaggered: boolean;
  /** The shadow roots that the entries' content is in. */
  readonly roots: ReadonlySet<Node>;
  readonly unmatched: Rows['unmatched'];
  room(side: Side): Room;
}

export interface ScanSetup {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly rows: Rows;
  readonly scroller: Scroller;
  readonly context: Context;
  /** An earlier scan found it staggered. */
  readonly isStaggered: boolean;
  /** The empty elements between rows that turned out to hide none. */
  readonly gaps: WeakSet<Element>;
  /** Whether this hidden slot is known to be a row that is about to show. */
  isAwaited(slot: Element): boolean;
}

/** Spare rows stretch what can be scrolled. So does a sizer, but that is too small or too empty to be a row. */
function isStretched(all: readonly Draft[], entries: readonly Draft[], extent: number): boolean {
  const kept = new Set(entries);
  return all.some(
    (one) =>
      one.end > extent - 2 && one.isPlaced && one.key !== '' && !kept.has(one) && sizeOf(one) >= leastRoom(entries),
  );
}

export function takeScan(setup: ScanSetup): Scan {
  const { list, spec, rows, scroller, context } = setup;
  const port = scroller.read();
  const extent = extentOf(port);
  const measuring: Measuring = { rows, spec, scroller, port, look: lookAt(context, list), roots: new Set() };
  const isOnTrack = (slot: Element): boolean => parentOf(slot) === rows.track || containsDeep(rows.track, slot);
  const items = rows.items.filter(({ slot, row }) => isOnTrack(slot) || (row && rows.pinned.has(slot)));
  const all = draftsOf(items, measuring);

  const isSpare = (draft: Draft): boolean => draft.state === 'hidden' && draft.isPlaced && !setup.isAwaited(draft.slot);
  const filled = all.filter(({ state, isRow }) => state === 'ready' && isRow);
  const isDeclared = rootsOf(spec) !== undefined;
  const spacers = new Set(all.filter((draft) => isSpacer(draft, all, filled, isDeclared)));
  const shown = withoutParked(
    all.filter((draft) => !isSpare(draft) && !spacers.has(draft)),
    measuring,
  );
  const joined = joinSplitRows(shown, measuring);
  const inOrder = unstick(scroller.isFromEnd ? joined.toReversed() : joined, port.spanOf(boxOf(rows.track)));
  const { entries, isStaggered } = inReadingOrder(inOrder, setup.isStaggered);

  // A history renumbers its rows as it loads older ones, so from the end their indexes are of no use.
  const indexName = scroller.isFromEnd ? undefined : findIndexName(entries);
  if (indexName !== undefined) readIndexes(entries, indexName);
  if (!isStaggered)
    markHoles(
      entries,
      [...spacers].filter(({ slot }) => !setup.gaps.has(slot)),
      port.size,
    );

  const taken = new Set(all.flatMap((draft) => (spacers.has(draft) ? [] : draft.slot)));
  const surroundings = { list, scroller, taken, isStretched: isStretched(all, entries, extent) };
  const roomPast = (edge: Entry | undefined, side: Side): Room =>
    edge ? roomBeyond(edge, side, surroundings) : { sure: Infinity, possible: Infinity };
  for (const side of ['end', 'start'] as const) {
    const length = countOutliers(entries, side, measuring);
    for (const { slot } of entries.splice(side === 'start' ? 0 : entries.length - length, length)) taken.delete(slot);
  }

  const furthest = isStaggered
    ? entries.reduce((a, b) => (b.end > a.end ? b : a), entries[0] as Draft)
    : entries.at(-1);
  const rooms: Partial<Record<Side, Room>> = {};
  return {
    entries,
    spare: all.filter(isSpare),
    furniture: rows.items.flatMap(({ slot, row }) => (row ? [] : slot)),
    extent,
    isStaggered,
    roots: measuring.roots,
    unmatched: rows.unmatched,
    room: (side) => (rooms[side] ??= roomPast(side === 'start' ? entries[0] : furthest, side)),
  };
}
