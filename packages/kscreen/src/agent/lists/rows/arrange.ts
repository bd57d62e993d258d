// Puts entries in the order in which the eye meets them, and finds the holes between them.
import type { Span } from '../scrolling/scroller';
import { type Draft, sizeOf } from './entry';

const overlapOf = (a: Span, b: Span): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

const overlapsMostly = (a: Span, b: Span): boolean => overlapOf(a, b) > Math.min(sizeOf(a), sizeOf(b)) / 2;

/** Takes entries in document order. Moves each sticky one back to where it belongs, and drops the copies. */
export function unstick(drafts: Draft[]): Draft[] {
  if (!drafts.some((draft) => draft.isSticky)) return drafts;
  const loose = drafts.filter((draft) => !draft.isSticky);
  if (loose.some((draft) => draft.isPlaced)) {
    return drafts.filter((draft) => !draft.isSticky || !loose.some((other) => overlapsMostly(draft, other)));
  }
  const isAlone = loose.length === drafts.length - 1 && loose.length > 0;
  return drafts.filter((draft, at) => {
    if (!draft.isSticky) return true;
    const [before, after] = [drafts[at - 1], drafts[at + 1]];
    // One sticky bar at an end heads the columns, or sums them.
    if (after?.key === draft.key || (isAlone && (!before || !after))) return false;
    const size = sizeOf(draft);
    draft.start = after && !after.isSticky ? after.start - size : (before?.end ?? draft.start);
    draft.end = draft.start + size;
    return true;
  });
}

/** Sorts along the list, and across it within each line of a grid. */
export function inReadingOrder(drafts: Draft[]): Draft[] {
  const lines: Draft[][] = [];
  for (const draft of drafts.toSorted((a, b) => a.start - b.start)) {
    const line = lines.at(-1);
    const isBeside =
      line?.[0] && overlapsMostly(line[0], draft) && !line.some((other) => overlapsMostly(other.across, draft.across));
    if (isBeside) line.push(draft);
    else lines.push([draft]);
  }
  return lines.flatMap((line) => {
    line.sort((a, b) => a.across.start - b.across.start).forEach((draft, lane) => (draft.lane = lane));
    return line;
  });
}

/** The least gap that could hide a row. */
export function leastRoom(entries: readonly Span[]): number {
  return Math.max(4, 0.6 * entries.reduce((least, entry) => Math.min(least, sizeOf(entry)), Infinity));
}

/** Flags each entry that has room for a missing row before it. `spacers` are the empty elements among them. */
export function markHoles(drafts: Draft[], spacers: Span[], portSize: number): void {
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
    draft.followsHole = draft.isPlaced || before.isPlaced || spacers.some((spacer) => overlapOf(spacer, hole) >= room);
  });
}
