// Puts entries in the order in which the eye meets them, and finds the holes between them.
import { parentOf, styleOf } from '../../dom/tree';
import type { Span } from '../scrolling/scroller';
import { type Draft, isNear, overlapOf, sizeOf } from './entry';
import { ownIndexOf } from './indexes';

/** Lines of text, and rows with a shared border, overlap by less than this share of their size. */
const TOUCHING = 0.25;
/** A gap of this share of the smallest row could hide another, and none below this many pixels. */
const ROOM = { share: 0.6, pixels: 4 };

const overlapsMostly = (a: Span, b: Span): boolean => overlapOf(a, b) > Math.min(sizeOf(a), sizeOf(b)) / 2;

const covers = (draft: Draft, other: Draft): boolean =>
  draft !== other && overlapOf(draft, other) > 1 && overlapsMostly(draft.across, other.across);

/** Whether a sticky entry is a copy, or belongs somewhere that is not drawn. */
function isOutOfPlace(draft: Draft, after: Draft | undefined, drafts: readonly Draft[], track: Span): boolean {
  const index = ownIndexOf(draft);
  const others = index === undefined ? [] : drafts.flatMap((one) => (one === draft ? [] : (ownIndexOf(one) ?? [])));
  if (index !== undefined && others.length > 0)
    return others.includes(index) || !others.some((other) => Math.abs(other - index) === 1);
  const covered = drafts.filter((one) => !one.isSticky && covers(draft, one));
  if (covered.some((one) => one.isPlaced)) return true;
  if (!after || covered.length === 0) return false;
  return after.key === draft.key || (draft === drafts[0] && after.start - 2 * sizeOf(draft) > Math.max(track.start, 0));
}

/** Where a sticky entry would begin if it did not stick. */
function restingPlace(draft: Draft, before: Draft | undefined, after: Draft | undefined): number {
  const isBeside = (other: Draft): boolean => !overlapsMostly(draft.across, other.across);
  if (after && isBeside(after) && after.across.start > draft.across.start) return after.start;
  if (before && !before.isSticky && (!after || after.isSticky))
    return isBeside(before) && before.across.start < draft.across.start ? before.start : before.end;
  return after ? after.start - sizeOf(draft) : draft.start;
}

/** Takes siblings in document order, which a reversed or flipped parent shows backwards. */
function isBackwards(siblings: readonly Draft[]): boolean {
  const [first, ...others] = siblings.filter(({ isSticky }) => !isSticky);
  const last = others.at(-1);
  if (first && last) return first.start >= last.end - 1;
  const { display, flexDirection } = styleOf(parentOf((siblings[0] as Draft).slot) as Element);
  return display.endsWith('flex') && flexDirection.endsWith('reverse');
}

/** Puts entries in the order that they would have if none of them stuck. */
function inFlowOrder(drafts: readonly Draft[]): Draft[] {
  const runs: Draft[][] = [];
  for (const draft of drafts) {
    const run = runs.at(-1);
    if (run?.[0] && parentOf(run[0].slot) === parentOf(draft.slot)) run.push(draft);
    else runs.push([draft]);
  }
  const starts = runs.flatMap((run) => run.find(({ isSticky }) => !isSticky)?.start ?? []);
  const ordered = (starts[0] ?? 0) > (starts.at(-1) ?? 0) + 1 ? runs.toReversed() : runs;
  return ordered.flatMap((run) => (isBackwards(run) ? run.toReversed() : run));
}

/** Takes entries in document order. Moves each sticky one back to where it belongs, and drops the copies. */
export function unstick(all: Draft[], track: Span): Draft[] {
  const loose = all.filter(({ isSticky }) => !isSticky);
  if (loose.length === all.length) return all;
  const isPlaced = loose.some((one) => one.isPlaced);
  const drafts = isPlaced ? all : inFlowOrder(all);
  const kept = drafts.filter((draft, at) => !draft.isSticky || !isOutOfPlace(draft, drafts[at + 1], drafts, track));
  const hasPassed = (draft: Draft | undefined, next: Draft | undefined): boolean =>
    !isPlaced &&
    draft !== undefined &&
    next !== undefined &&
    parentOf(draft.slot) === parentOf(next.slot) &&
    draft.start >= next.end - 1 &&
    overlapsMostly(draft.across, next.across);
  const stuck = kept.filter(
    (draft, at) =>
      draft.isSticky &&
      (hasPassed(draft, kept[at + 1]) || hasPassed(kept[at - 1], draft) || kept.some((other) => covers(draft, other))),
  );
  // Going backwards, each has the place of the one after it to go by.
  for (const draft of stuck.toReversed()) {
    const [index, at, size] = [ownIndexOf(draft), kept.indexOf(draft), sizeOf(draft)];
    const neighbour = (step: number): Draft | undefined =>
      isPlaced ? kept.find((one) => index !== undefined && ownIndexOf(one) === index + step) : kept[at + step];
    draft.start = restingPlace(draft, neighbour(-1), neighbour(1));
    draft.end = draft.start + size;
  }
  return kept;
}

/** Groups entries that overlap along the list, each with the next. They are sorted by their start. */
function bandsOf(sorted: readonly Draft[]): Draft[][] {
  const bands: Draft[][] = [];
  let furthest: Draft | undefined;
  for (const draft of sorted) {
    const joins =
      furthest &&
      overlapOf(furthest, draft) > TOUCHING * Math.min(sizeOf(furthest), sizeOf(draft)) &&
      sizeOf(draft) > 0;
    if (joins) bands.at(-1)?.push(draft);
    else bands.push([draft]);
    if (!joins || draft.end > (furthest as Draft).end) furthest = draft;
  }
  return bands;
}

const byAcross = (a: Draft, b: Draft): number => a.across.start - b.across.start;

/** How a band's entries lie: side by side in one line, in one column, or in several columns that do not line up. */
function layoutOf(band: readonly Draft[]): 'line' | 'column' | 'staggered' {
  const across = band.toSorted(byAcross);
  const sharing = across.filter(
    (draft, at) => at > 0 && overlapsMostly(draft.across, (across[at - 1] as Draft).across),
  );
  return sharing.length === 0 ? 'line' : sharing.length === band.length - 1 ? 'column' : 'staggered';
}

/** Groups the entries that begin at the same place. */
function linesByStart(sorted: readonly Draft[]): Draft[][] {
  const lines: Draft[][] = [];
  for (const draft of sorted) {
    const line = lines.at(-1);
    if (line?.[0] && isNear(line[0].start, draft.start)) line.push(draft);
    else lines.push([draft]);
  }
  return lines;
}

/** Sorts along the list, and across it within each line. Staggered entries have no lines, and go by where they begin. */
export function inReadingOrder(drafts: Draft[], wasStaggered: boolean): { entries: Draft[]; isStaggered: boolean } {
  const sorted = drafts.toSorted((a, b) => a.start - b.start);
  const bands = bandsOf(sorted).map((band) => ({ band, layout: band.length > 1 ? layoutOf(band) : 'line' }));
  const isStaggered = wasStaggered || bands.some(({ layout }) => layout === 'staggered');
  const lines = isStaggered
    ? linesByStart(sorted)
    : bands.flatMap(({ band, layout }) => (layout === 'line' ? [band] : band.map((draft) => [draft])));
  for (const line of lines) line.sort(byAcross).forEach((draft, lane) => (draft.lane = lane));
  return { entries: lines.flat(), isStaggered };
}

/** The least gap that could hide a row. */
export function leastRoom(entries: readonly Span[]): number {
  const smallest = entries.reduce((least, entry) => Math.min(least, sizeOf(entry) || least), Infinity);
  return Math.max(ROOM.pixels, ROOM.share * smallest);
}

/** Flags each entry that has room for a missing row before it. `spacers` are the empty elements among them. */
export function markHoles(drafts: Draft[], spacers: Draft[], portSize: number): void {
  let reach = drafts[0]?.end ?? 0;
  const gaps = drafts.map((draft) => {
    const gap = draft.start - reach;
    reach = Math.max(reach, draft.end);
    return gap;
  });
  const between = gaps.filter((_, at) => at > 0 && drafts[at]?.lane === 0).sort((a, b) => a - b);
  const usual = Math.min(portSize / 2, Math.max(0, between[(between.length - 1) >> 1] ?? 0));
  const room = leastRoom(drafts);
  drafts.forEach((draft, at) => {
    const [before, gap = 0] = [drafts[at - 1], gaps[at]];
    if (!before || gap - usual < room) return;
    if (draft.index !== undefined && draft.index - 1 === before.index) return;
    // In the page's own flow a gap is a margin, unless an empty element keeps it open.
    const hole = { start: draft.start - gap, end: draft.start };
    const isPlaced = draft.isPlaced || before.isPlaced;
    draft.spacers = isPlaced ? [] : spacers.filter((spacer) => overlapOf(spacer, hole) >= room).map(({ slot }) => slot);
    draft.followsHole = isPlaced || draft.spacers.length > 0;
  });
}
