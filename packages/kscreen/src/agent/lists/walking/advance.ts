// One step of a sweep: scrolls past the last entry read, and waits for what follows it.
import type { ListView } from '../list-view';
import { blankStretch, stalled } from '../misses';
import { leastRoom } from '../rows/arrange';
import { type Entry, isAt, isNear, sizeOf } from '../rows/entry';
import type { Scan } from '../rows/scan';
import { align, type Alignment, type Trail } from './align';
import { hidesRows } from './ends';
import { readable } from './landmarks';

/** How long rows may show something else, such as a skeleton that was not declared, before they count as changed. */
const GRACE = 400;
const MAX_RETREATS = 6;
const LEAD_SAMPLES = 5;
/** A longer track may be a scale model of the list, in which rows move further than it is scrolled. */
export const TRUE_TO_SCALE = 1e6;

/** Thrown when the overlap with the window before is gone. */
export class LostTrack {
  /** @param inPlace A row is where the anchor was, and shows something else. */
  constructor(readonly inPlace: boolean) {}
}

/** What is drawn after the anchor, which is the last entry of the trail. */
export class Sight {
  readonly scan: Scan;
  readonly alignment: Alignment | undefined;
  /** The anchor as it is drawn now. */
  readonly anchor: Entry | undefined;
  /** The entry after it, whether that can be read or not. */
  readonly next: Entry | undefined;
  /** The entries after it that can be read. */
  readonly fresh: Entry[];
  /** The window has gone past it. */
  readonly isOvershot: boolean;

  constructor(view: ListView, trail: Trail) {
    const scan = (this.scan = view.scan());
    const alignment = (this.alignment = align(trail, scan));
    const was = trail.entries.at(-1) as Entry;
    const from = alignment ? alignment.at + 1 : 0;
    const next = scan.entries[from];
    const isSameLength = scan.extent === trail.scan.extent;
    const skipped = next?.index === undefined || was.index === undefined ? undefined : next.index - was.index - 1;
    // A list that shows one row at a time leaves no overlap, but a row that starts where the anchor ended is the next.
    const touches = (entry: Entry): boolean =>
      isSameLength && scan.extent < Infinity && Math.abs(entry.start - was.end) < Math.min(leastRoom([was, entry]), 20);
    const follows =
      next && (alignment ? !next.followsHole : skipped === undefined ? touches(next) : skipped === 0 && isSameLength);
    this.anchor = alignment && scan.entries[alignment.at];
    this.next = alignment && next;
    this.fresh = follows ? readable(scan.entries, from, view.port) : [];
    this.isOvershot = !alignment && this.fresh.length === 0 && (skipped ?? -1) >= 0;
  }

  get isLast(): boolean {
    return this.anchor !== undefined && this.next === undefined;
  }

  get hasPlaceholders(): boolean {
    return this.scan.entries.some(({ state }) => state === 'placeholder');
  }
}

/** Puts the end of the anchor near the start of the port, so that as much as possible after it is drawn. */
function scrollPast(view: ListView, anchor: Entry, insists: boolean = false): void {
  const { stride, lead } = view.memory;
  const { start, size, range } = view.port;
  // A list that draws rows before the port can be scrolled that much further, and still draw the anchor.
  const further = lead.samples >= LEAD_SAMPLES && !insists ? lead.length : 0;
  const wanted = anchor.end - Math.min(sizeOf(anchor), size / 3) + further;
  const target = Math.min(range, start + (wanted - start) * stride);
  if (Math.abs(target - start) < 1 && !(insists && range > 0)) return;
  view.scrollTo(target);
}

/** Notes how far the window reaches before the port. Any irregularity rules that shortcut out for good. */
function noteLead(view: ListView, { scan, alignment, anchor }: Sight): void {
  const { start, size, range } = view.port;
  const first = scan.entries[0];
  if (first && first.start < size && alignment) return;
  const isRegular =
    anchor &&
    alignment?.certainty === 'proven' &&
    scan.entries.every((entry) => entry.state === 'ready' && isNear(sizeOf(entry), sizeOf(anchor)));
  const length = first && isRegular && range < Infinity ? Math.max(0, Math.min(size, start - first.start)) : 0;
  const { lead } = view.memory;
  view.memory.lead = { length: Math.min(lead.length, length), samples: lead.samples + 1 };
}

/** Goes back for the anchor, which a list that is still measuring its rows, or is not to scale, may have scrolled past. */
async function retreat(view: ListView, trail: Trail, origin: number, isScaled: boolean): Promise<Sight | undefined> {
  const { start, size } = view.port;
  for (const offset of isScaled ? [origin] : [start - size / 2, origin, origin - size]) {
    view.scrollTo(offset);
    const sight = await view.pace.whileBusy(() => [new Sight(view, trail)].find(({ anchor }) => anchor));
    if (sight) return sight;
  }
  return undefined;
}

/** Scrolls until there are fresh entries, or the anchor is the last. `count` is the rows read so far. */
export async function advance(view: ListView, trail: Trail, count: number): Promise<Sight> {
  const { pace, memory } = view;
  let anchor = trail.entries.at(-1) as Entry;
  for (let [pushes, retreats] = [0, 0]; ; pushes++) {
    const origin = view.port;
    const isWheeled = origin.range === Infinity;
    const shownAt = anchor.start - origin.start;
    scrollPast(view, anchor);
    let sight!: Sight;
    // A wheel may move a list less than it was asked to.
    const hasCrept = (): boolean =>
      isWheeled && Math.abs((sight.anchor?.start ?? NaN) - view.port.start - shownAt) > 0.5;
    const probe = (): true | undefined => {
      sight = new Sight(view, trail);
      return (
        sight.fresh.length > 0 ||
        (sight.isLast && view.reaches(sight.scan, 'end')) ||
        sight.isOvershot ||
        hasCrept() ||
        undefined
      );
    };
    const isUndrawn = (): boolean =>
      sight.scan.entries.length === 0 ||
      sight.next !== undefined ||
      sight.hasPlaceholders ||
      (sight.isLast && hidesRows(view, sight.scan));

    let isSettled = await pace.whileBusy(probe, isWheeled ? 50 : 0);
    if (!isSettled && !sight.anchor && !isUndrawn()) isSettled = await pace.whileBusy(probe, GRACE);
    if (!isSettled && isUndrawn()) {
      // A list that throttles its scroll handler may have missed the last event, and one that measures may have moved.
      anchor = sight.anchor ?? anchor;
      scrollPast(view, anchor, !sight.hasPlaceholders);
      if (!(await pace.patiently(() => probe() ?? (!isUndrawn() || undefined)))) {
        if (sight.next?.followsHole) throw blankStretch(view, count, anchor, sight.next);
        const why = sight.hasPlaceholders
          ? 'The rows after that are still placeholders.'
          : 'It has room for more, and draws nothing there.';
        throw stalled(view, why, count, anchor);
      }
    }
    if (!sight.isLast) noteLead(view, sight);
    if (sight.fresh.length > 0) return sight;
    if (hasCrept() && pushes < 1000) {
      anchor = sight.anchor ?? anchor;
      continue;
    }
    if (sight.isLast) return sight;
    const inPlace = !sight.isOvershot && sight.scan.entries.some((entry) => isAt(entry, anchor));
    const isScaled =
      sight.scan.extent > TRUE_TO_SCALE &&
      sight.scan.extent === trail.scan.extent &&
      (isWheeled || sight.isOvershot || inPlace);
    if (isScaled && memory.stride > 1 / 64) memory.stride /= 2;
    const back =
      ++retreats > MAX_RETREATS || (inPlace && !isScaled)
        ? undefined
        : await retreat(view, trail, origin.start, isScaled);
    if (!back?.anchor) throw new LostTrack(inPlace);
    if (back.fresh.length > 0) return back;
    anchor = back.anchor;
  }
}
