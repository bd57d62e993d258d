// Sets apart what takes no part in a sweep: spacers, parked nodes, and the furniture before and after all rows.
import { boxOf } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { styleOf } from '../../dom/tree';
import { isLoader, saysLoading } from '../../settling/loaders';
import { isNotice } from '../rows/furniture';
import { hasClass, templateOf } from '../rows/likeness';
import { hasRowRole } from '../rows/markup';
import { AXES, extentOf, scrollRange, type Span } from '../scrolling/scroller';
import type { Measuring } from './drafts';
import { type Draft, overlapOf, type Side, sizeOf } from './entry';
import { declaresIndex } from './indexes';

/** No row of a window is this far from the rest, and outside its track too. */
const PARKING_DISTANCE = 1000;
/** Enough rows to find one that is like a blank slot. */
const SAMPLE = 50;

/** A list has two spacers at most, so more blank slots of one kind are rows. */
const MOST_SPACERS = 2;

function kindOfSlot({ slot }: Draft): string {
  const { tag, classes } = templateOf(slot);
  return `${tag}.${classes[0]}`;
}

/** Whether a slot with nothing in it still shows something, as a colour swatch does. */
function isPainted(slot: Element): boolean {
  const { backgroundColor, backgroundImage } = styleOf(slot);
  const hasBackground =
    !/^(transparent|rgba\(.*, 0\)|)$/.test(backgroundColor) || /url|gradient/.test(backgroundImage ?? '');
  return dom.hasAttribute(slot, 'title') || dom.hasAttribute(slot, 'aria-label') || hasBackground;
}

function isSwatch(draft: Draft, isRepeated: boolean): boolean {
  const { slot, across } = draft;
  if (!isPainted(slot) || isNotice(slot) || !hasClass(templateOf(slot)) || sizeOf(draft) > PARKING_DISTANCE)
    return false;
  // One that is alone may be a rule, unless it is about square.
  return (
    isRepeated ||
    dom.hasAttribute(slot, 'title') ||
    Math.max(sizeOf(across), sizeOf(draft)) < 2 * Math.min(sizeOf(across), sizeOf(draft))
  );
}

/** Whether a slot with nothing in it is a row all the same. `all` is in document order. */
function isBlankRow(draft: Draft, all: Draft[], filled: Draft[]): boolean {
  const { slot } = draft;
  if (declaresIndex(draft) || (dom.hasAttribute(slot, 'role') && hasRowRole(slot))) return true;
  if (hasRowRole(slot) && isPainted(slot) && !isNotice(slot)) return true;
  const kind = kindOfSlot(draft);
  const peers = (filled.length > 0 ? filled : all).slice(0, SAMPLE).filter((other) => kindOfSlot(other) === kind);
  if (filled.length === 0) return peers.length > MOST_SPACERS || isSwatch(draft, peers.length > 1);
  const isRowSized = peers.some((peer) => sizeOf(draft) <= 2 * sizeOf(peer) && sizeOf(draft) >= sizeOf(peer) / 3);
  if (!isRowSized || draft.isPlaced !== peers[0]?.isPlaced) return false;
  const isAtAnEnd = draft === all[0] || draft === all.at(-1);
  const hasCells =
    dom.childElementCount(slot) > 0 && dom.childElementCount(slot) === dom.childElementCount(peers[0].slot);
  return hasClass(templateOf(slot)) || draft.isPlaced || (!isAtAnEnd && (hasCells || hasRowRole(slot)));
}

/** Whether it only keeps room open. With a root, that is anything blank that does not match. */
export function isSpacer(draft: Draft, all: Draft[], filled: Draft[], isDeclared: boolean): boolean {
  if (draft.state !== 'blank') return false;
  return draft.isRow ? !isDeclared && !isBlankRow(draft, all, filled) : !declaresIndex(draft);
}

/** Leaves out the placed slots that lie where the scroller cannot go. */
function inReach(drafts: Draft[], { scroller, rows, port }: Measuring): Draft[] {
  const across = AXES[scroller.axis].across;
  const box = boxOf(rows.track);
  const breadth = Math.max(
    scrollRange(scroller.element, across),
    box[AXES[across].size],
    ...drafts.slice(0, 1).map((one) => sizeOf(one.across)),
  );
  const [least, most] = port.range === Infinity ? [-Infinity, Infinity] : [0, extentOf(port)];
  const isAside = (one: Draft): boolean =>
    Math.abs(Math.abs(one.across.start) - Math.abs(box[across])) >= 2 * breadth + PARKING_DISTANCE;
  return drafts.filter((one) => !one.isPlaced || (one.end > least && one.start < most && !isAside(one)));
}

/** Leaves out the nodes that a list keeps out of the way, to use again. */
export function withoutParked(all: Draft[], measuring: Measuring): Draft[] {
  const { rows, port } = measuring;
  const drafts = inReach(all, measuring);
  const track = port.spanOf(boxOf(rows.track));
  const isFar = (a: Span, b: Span): boolean => Math.max(a.start - b.end, b.start - a.end) > PARKING_DISTANCE;
  const parked = new Set(drafts.filter((draft) => draft.isPlaced && isFar(draft, track)));
  if (parked.size === 0) return drafts;
  if (parked.size === drafts.length)
    return sizeOf(track) < 1 && drafts.every((draft) => isFar(draft, port)) ? [] : drafts;
  // Rows that run on from the track without a break only overflow it.
  const sorted = drafts.toSorted((a, b) => a.start - b.start);
  for (const order of [sorted, sorted.toReversed()]) {
    order.forEach((draft, at) => {
      const before = order[at - 1];
      if (before && !parked.has(before) && !isFar(draft, before)) parked.delete(draft);
    });
  }
  return drafts.filter((draft) => !parked.has(draft));
}

/**
 * How many entries at one side take no part in a sweep. That is a loader, and furniture that a blank divides from the rows,
 * as a footer is from a window of them. The room at that side is then measured up to them.
 */
export function countOutliers(entries: readonly Draft[], side: Side, { spec, port }: Measuring): number {
  const isLoneLoader = (entry: Draft): boolean =>
    entry.isRow
      ? !spec.placeholder &&
        saysLoading(entry.key) &&
        !entries.some((other) => other !== entry && other.state === 'placeholder')
      : isLoader(entry.slot);
  const inwards = side === 'start' ? entries : entries.toReversed();
  const firstRow = inwards.findIndex((entry) => (entry.isRow || entry.state !== 'ready') && !isLoneLoader(entry));
  const run = inwards.slice(0, firstRow < 0 ? undefined : firstRow);
  const isCutOff = (entry: Draft, at: number): boolean => {
    const inner = inwards[at + 1];
    if (!inner || firstRow < 0) return false;
    return (side === 'start' ? inner : entry).followsHole || -overlapOf(entry, inner) > port.size / 2;
  };
  return run.findLastIndex((entry, at) => isLoneLoader(entry) || isCutOff(entry, at)) + 1;
}
