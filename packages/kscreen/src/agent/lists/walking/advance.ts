// One step of a sweep: scrolls past the last entry read, and waits for what follows it.
import type { Miss } from '../../miss';
import { Drawing, LastScan, type ListView } from '../list-view';
import { blankStretch, stalled } from '../misses';
import { leastRoom } from '../scan/arrange';
import { type Entry, isAt, isNear, sizeOf } from '../scan/entry';
import type { Scan } from '../scan/scan';
import { align, type Alignment, type Trail } from './align';
import { hidesRows } from './ends';
import { readable } from './landmarks';

const MAX_RETREATS = 6;
const MAX_WHEEL_TURNS = 1000;
const OVERSCAN_SAMPLES = 5;
/** No list is drawn at a smaller scale than this. */
const LEAST_SCALE = 1 / 64;
/** A longer track may be a scale model of the list, in which rows move further than it is scrolled. */
export const TRUE_TO_SCALE = 1e6;

/** How far a list can be scrolled in one step. */
export class Stride {
  /** Below 1 for a list whose rows move further than it is scrolled. */
  scale = 1;
  /** The least that it has drawn before the port, in sweeps over rows of one size, and how often that was seen. */
  overscan = { length: Infinity, samples: 0 };
}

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
  const { scale, overscan } = view.memory.of(Stride);
  const { start, size, range } = view.port;
  // A list that draws rows before the port can be scrolled that much further, and still draw the anchor.
  const further = overscan.samples >= OVERSCAN_SAMPLES && !insists ? overscan.length : 0;
  // In a masonry, rows that begin after the anchor may end well before it does.
  const wanted = view.memory.of(Drawing).isStaggered
    ? anchor.start
    : anchor.end - Math.min(sizeOf(anchor), size / 3) + further;
  const target = Math.min(range, start + (wanted - start) * scale);
  if (Math.abs(target - start) < 1 && !(insists && range > 0)) return;
  view.scrollTo(target);
}

/** Notes how far the window reaches before the port. Any irregularity rules that shortcut out for good. */
function noteOverscan(view: ListView, { scan, alignment, anchor }: Sight): void {
  const { start, size, range } = view.port;
  const first = scan.entries[0];
  if (first && first.start < size && alignment) return;
  const isRegular =
    anchor &&
    alignment?.certainty === 'proven' &&
    scan.entries.every((entry) => entry.state === 'ready' && isNear(sizeOf(entry), sizeOf(anchor)));
  const length = first && isRegular && range < Infinity ? Math.max(0, Math.min(size, start - first.start)) : 0;
  const stride = view.memory.of(Stride);
  stride.overscan = { length: Math.min(stride.overscan.length, length), samples: stride.overscan.samples + 1 };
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

/** Whether something is to be drawn after the anchor that is not there yet. */
const isUndrawn = (view: ListView, sight: Sight): boolean =>
  sight.scan.entries.length === 0 ||
  sight.next !== undefined ||
  sight.hasPlaceholders ||
  (sight.isLast && hidesRows(view, sight.scan));

/** A short empty element among rows in the page's own flow, which stays empty in full view, is only a gap. Notes that. */
function isOnlyGap(view: ListView, { anchor, next }: Sight): boolean {
  const { port, memory } = view;
  if (!anchor || !next?.followsHole || next.spacers.length === 0) return false;
  if (next.start - anchor.end > port.size / 2 || anchor.end < port.start || next.start > port.end + 1) return false;
  for (const spacer of next.spacers) memory.of(Drawing).gaps.add(spacer);
  memory.of(LastScan).forget();
  return true;
}

function stuck(view: ListView, sight: Sight, anchor: Entry, count: number): Miss {
  if (sight.next?.followsHole) return blankStretch(view, count, anchor, sight.next);
  const why = sight.hasPlaceholders
    ? 'The rows after that are still placeholders.'
    : 'It has room for more, and draws nothing there.';
  return stalled(view, why, count, anchor);
}

/** Scrolls once, and waits until the list has answered. `hasCrept` tells whether a wheel has moved it at all. */
async function step(
  view: ListView,
  trail: Trail,
  anchor: Entry,
  count: number,
  hasCrept: (sight: Sight) => boolean,
): Promise<Sight> {
  scrollPast(view, anchor);
  let sight!: Sight;
  const probe = (): true | undefined => {
    sight = new Sight(view, trail);
    const isAtEnd = sight.isLast && view.reaches(sight.scan, 'end');
    return sight.fresh.length > 0 || isAtEnd || sight.isOvershot || hasCrept(sight) || undefined;
  };
  if ((await view.pace.whileBusy(probe)) || !isUndrawn(view, sight)) return sight;
  if (isOnlyGap(view, sight) && probe()) return sight;
  // A list that throttles its scroll handler may have missed the last event, and one that measures may have moved.
  const moved = sight.anchor ?? anchor;
  scrollPast(view, moved, !sight.hasPlaceholders);
  if (await view.pace.patiently(() => probe() ?? (!isUndrawn(view, sight) || undefined))) return sight;
  throw stuck(view, sight, moved, count);
}

/** Scrolls until there are fresh entries, or the anchor is the last. `count` is the rows read so far. */
export async function advance(view: ListView, trail: Trail, count: number): Promise<Sight> {
  const stride = view.memory.of(Stride);
  let anchor = trail.entries.at(-1) as Entry;
  for (let [turns, retreats] = [0, 0]; ; turns++) {
    const origin = view.port;
    const isWheeled = origin.range === Infinity;
    const shownAt = anchor.start - origin.start;
    // A wheel may move a list less than it was asked to.
    const hasCrept = (sight: Sight): boolean =>
      isWheeled && Math.abs((sight.anchor?.start ?? NaN) - view.port.start - shownAt) > 0.5;
    const sight = await step(view, trail, anchor, count, hasCrept);
    if (!sight.isLast) noteOverscan(view, sight);
    if (sight.fresh.length > 0) return sight;
    if (hasCrept(sight) && turns < MAX_WHEEL_TURNS) {
      anchor = sight.anchor ?? anchor;
      continue;
    }
    if (sight.isLast) return sight;
    const inPlace = !sight.isOvershot && sight.scan.entries.some((entry) => isAt(entry, anchor));
    const { extent } = sight.scan;
    const isScaled =
      extent > TRUE_TO_SCALE && extent === trail.scan.extent && (isWheeled || sight.isOvershot || inPlace);
    if (isScaled && stride.scale > LEAST_SCALE) stride.scale /= 2;
    const isLost = ++retreats > MAX_RETREATS || (inPlace && !isScaled);
    const back = isLost ? undefined : await retreat(view, trail, origin.start, isScaled);
    if (!back?.anchor) throw new LostTrack(inPlace);
    if (back.fresh.length > 0) return back;
    anchor = back.anchor;
    // A list that is scrolled on before a frame has passed never measures these rows, and would overshoot again.
    await view.pace.briefly(() => undefined);
  }
}
