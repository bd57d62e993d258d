// Steers to a position by the index that rows carry, without drawing what lies between.
import type { ListView } from '../list-view';
import { beyondReach, endless, stalled } from '../misses';
import type { Entry } from '../scan/entry';
import { declaredSize } from '../scan/indexes';
import type { Scan } from '../scan/scan';
import { Stride, TRUE_TO_SCALE } from './advance';
import { changesAt, Ends, hidesRows, isProven } from './ends';
import { entriesInView, Landmarks, type Stretch, stretchOf } from './landmarks';
import { checkClaim, numbered, Numbering } from './numbering';
import { isCutOff } from './reach';
import { staysPut } from './rest';
import { reachStart } from './start';
import { vet } from './vet';

const MAX_JUMPS = 40;
/** A list that is this many ports long or less is cheap to walk, which proves what an index only claims. */
const SHORT = { withRoot: 40, plain: 4 };
/** Up to this many rows, an index that geometry cannot confirm is not believed. */
const SWEPT_UP_TO = 1000;
/** Rows that lie closer than this share of their own size show that the list is drawn to a smaller scale. */
const SQUEEZED = 0.9;

export function isWorthJumping(view: ListView): boolean {
  const { memory, spec, port } = view;
  const scan = view.scan();
  const ports = spec.kinds.some(({ root }) => root) && !spec.placeholder ? SHORT.withRoot : SHORT.plain;
  const { isFalse, isUnconfirmed } = memory.of(Numbering);
  if (isFalse || isUnconfirmed || port.range === Infinity || port.range < ports * port.size) return false;
  return (
    scan.entries.some(({ index }) => index !== undefined) && !(view.reaches(scan, 'start') && view.reaches(scan, 'end'))
  );
}

/** Waits until the list has drawn the place that it was scrolled to, in place of the entries that it `left`. */
async function land(view: ListView, before: Scan, left: readonly Entry[]): Promise<Entry[]> {
  const inView = (): Entry[] | undefined => {
    const [scan, port] = [view.scan(), view.port];
    const entries = entriesInView(scan, port);
    const isThere = entries.some((entry) => entry.end > port.start && entry.start < port.end);
    return isThere && scan.entries.every(({ state }) => state !== 'placeholder') ? entries : undefined;
  };
  const drawn = (): Entry[] | undefined => {
    const entries = inView();
    const hasMoved = entries?.[0]?.index !== left[0]?.index || entries?.at(-1)?.index !== left.at(-1)?.index;
    return hasMoved ? entries : undefined;
  };
  for (let rounds = 0; ; rounds++) {
    const entries = (await view.pace.whileBusy(drawn)) ?? (await view.pace.patiently(inView));
    if (!entries) throw stalled(view, `It draws no rows ${Math.round(view.port.start)} px from its start.`);
    if (rounds > 20) return entries;
    if ((await staysPut(view, view.scroller, before.extent)) && (await vet(view, entries, before))) return entries;
  }
}

/** With the list scrolled to its end, tells whether `tail` is its last row. If not, there is something new to look at. */
async function endsWith(
  view: ListView,
  scan: Scan,
  tail: Entry,
  count: number,
  declared: number = 0,
): Promise<boolean> {
  if (isCutOff(view, scan, declared > count)) throw beyondReach(view, tail, count - 1);
  const hasChanged = (): true | undefined =>
    view.scan().entries.at(-1)?.index !== tail.index || view.scan().extent !== scan.extent || undefined;
  if (declared !== count && hidesRows(view, scan)) {
    if (await view.pace.patiently(hasChanged)) return false;
    throw stalled(view, 'It has room for more, and draws nothing there.', count, tail);
  }
  if (isProven(view, scan, 'end') || !(await changesAt(view, scan, 'end'))) return true;
  // Measuring changes the length too, but brings no row after the last.
  if (
    view.scan().extent > scan.extent &&
    (view.scan().entries.at(-1)?.index !== tail.index || !view.reaches(view.scan(), 'end'))
  ) {
    view.memory.of(Ends).growsAtEnd = true;
    await view.context.host.frame();
    if (count >= view.spec.maxItems) throw endless(view, 'end');
  }
  return false;
}

/** Chooses each scroll from where the last ones led, and falls back on halving when a guess would undo them. */
class Steering {
  #previous: { readonly position: number; readonly offset: number } | undefined;
  #bounds = { low: -Infinity, high: Infinity, extent: 0 };

  constructor(
    private readonly view: ListView,
    private readonly declared: number | undefined,
  ) {}

  aim(position: number, rows: readonly Entry[], first: number): number {
    const { view, declared } = this;
    const [scan, port, head, tail] = [view.scan(), view.port, rows[0] as Entry, rows.at(-1) as Entry];
    if (scan.extent !== this.#bounds.extent) this.#bounds = { low: -Infinity, high: Infinity, extent: scan.extent };
    this.#bounds[position > first ? 'low' : 'high'] = port.start;
    const middle = { position: first + (rows.length - 1) / 2, offset: (head.start + tail.end) / 2 };
    const between =
      this.#previous && (middle.offset - this.#previous.offset) / (middle.position - this.#previous.position);
    const overall = declared && view.ownsScroller ? scan.extent / declared : undefined;
    const isFar = Math.abs(position - middle.position) > 5 * rows.length || scan.extent > TRUE_TO_SCALE;
    const measured = isFar ? [between, overall].find((pitch) => pitch && pitch > 0 && pitch < Infinity) : undefined;
    const local = (tail.end - head.start) / rows.length;
    const pitch = measured ?? local;
    if (scan.extent > TRUE_TO_SCALE && !view.memory.of(Numbering).estimates && between)
      view.memory.of(Stride).scale = pitch < SQUEEZED * local ? pitch / local : 1;
    this.#previous = middle;
    const end = view.ownsScroller
      ? port.range
      : Math.min(port.range, tail.end + scan.room('end').possible - port.size / 2);
    const guess = Math.max(0, Math.min(end, middle.offset + (position - middle.position) * pitch - port.size / 2));
    const { low, high } = this.#bounds;
    return guess > low && guess < high ? guess : (Math.max(low, 0) + Math.min(high, end)) / 2;
  }
}

/** The list's size, if the rows after `tail` are as far apart as the `count` rows up to it. */
function roughSize(view: ListView, top: readonly Entry[], tail: Entry, count: number): number {
  const length = tail.end - (top[0] as Entry).start;
  return (count * (length + view.scan().room('end').sure)) / length;
}

/**
 * Gives the stretch that holds the position, or the list's size if it has no such position. Gives undefined if the rows
 * have no index, or what is seen says that it is not their position.
 */
export async function jump(view: ListView, position: number): Promise<Stretch | number | undefined> {
  if (!isWorthJumping(view)) return undefined;
  const [numbering, ends, landmarks] = [view.memory.of(Numbering), view.memory.of(Ends), view.memory.of(Landmarks)];
  let entries = await reachStart(view);
  const top = numbered(entries);
  const origin = top?.[0]?.index;
  if (!top?.[0] || origin === undefined) return undefined;
  const { extent } = view.scan();
  const declared = declaredSize(top[0], origin);
  const steering = new Steering(view, declared);

  for (let jumps = 0, most = 0; jumps < MAX_JUMPS; jumps++) {
    const [scan, port, rows] = [view.scan(), view.port, numbered(entries)];
    const [head, tail] = [rows?.[0], rows?.at(-1)];
    if (!rows || head?.index === undefined || !tail) break;
    numbering.estimates ||= scan.extent !== extent && !ends.growsAtEnd;
    const first = head.index - origin;
    const count = first + rows.length;
    const claim = checkClaim(view, top, rows, first);
    // A set of another size is another set, which counts from 1 again.
    const isOtherSet = declaredSize(head, origin) !== declared && !ends.growsAtEnd && scan.extent === extent;
    if (claim === 'false' || isOtherSet) break;
    if (count > most && ends.growsAtEnd) [most, jumps] = [count, 0];
    const isAtEnd =
      position >= count &&
      (port.start >= port.range - 1 || (!view.ownsScroller && tail.end <= port.end && view.reaches(scan, 'end')));
    if (
      (position >= first && position < count) ||
      (isAtEnd && (await endsWith(view, scan, tail, count, declaredSize(tail, origin))))
    ) {
      if (claim === 'unknown' && (isAtEnd ? count : roughSize(view, top, tail, count)) <= SWEPT_UP_TO) {
        numbering.isUnconfirmed = true;
        return undefined;
      }
      landmarks.record(entries, first);
      return isAtEnd ? count : stretchOf(entries, first);
    }
    const hasLast = position >= count && view.reaches(scan, 'end');
    if (!isAtEnd) view.scrollTo(steering.aim(position, rows, first));
    entries = await land(view, scan, isAtEnd || hasLast ? [] : entries);
  }
  numbering.isFalse = true;
  landmarks.forget();
  return undefined;
}
