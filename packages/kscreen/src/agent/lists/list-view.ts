import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import { boxOf } from '../dom/geometry';
import { containsDeep, selfAndAncestors } from '../dom/tree';
import type { ListMemory } from './memory';
import { noRoots } from './misses';
import { leastRoom } from './rows/arrange';
import { type Entry, isNear } from './rows/entry';
import { rootsOf } from './rows/hints';
import type { Side } from './rows/room';
import { type Scan, takeScan } from './rows/scan';
import { shapeOf } from './rows/traits';
import type { Pace } from './scrolling/pace';
import type { Port, Scroller } from './scrolling/scroller';

/** A list in the page, for the length of one command. */
export interface ListAtHand {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly memory: ListMemory;
  readonly pace: Pace;
  readonly context: Context;
}

export function forgetScan(memory: ListMemory): void {
  memory.watched?.observer.disconnect();
  memory.watched = undefined;
}

/** The last scan, if nothing that it rests on has changed. Scrolling alone changes nothing. */
export function currentScan(memory: ListMemory): Scan | undefined {
  const { watched, scroller } = memory;
  if (!watched || !scroller) return undefined;
  const { scan, observer } = watched;
  if (observer.takeRecords().length === 0) {
    const port = scroller.value.read();
    const edges = [scan.entries[0], scan.entries.at(-1)];
    if (port.range + port.size === scan.extent && edges.every((entry) => entry && isInPlace(entry, port))) return scan;
  }
  forgetScan(memory);
  return undefined;
}

export function isInPlace(entry: Entry, port: Port): boolean {
  if (!entry.slot.isConnected) return false;
  const { start, end } = port.spanOf(boxOf(entry.slot));
  return entry.isSticky || (isNear(start, entry.start) && isNear(end, entry.end));
}

/** A list that has rows, and the scroller that moves them. */
export class ListView implements ListAtHand {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly memory: ListMemory;
  readonly pace: Pace;
  readonly context: Context;
  /** Whether the scroller is the list's element or inside it, so that all of its length is the list's. */
  readonly ownsScroller: boolean;
  /** Lets a sweep read the rows that a list keeps hidden until a frame has passed. */
  readsVeiled = false;
  #hidden = new Map<Element, string>();

  constructor(
    at: ListAtHand,
    readonly scroller: Scroller,
  ) {
    ({ list: this.list, spec: this.spec, memory: this.memory, pace: this.pace, context: this.context } = at);
    this.ownsScroller = containsDeep(at.list, scroller.element);
  }

  get port(): Port {
    return this.scroller.read();
  }

  scrollTo(offset: number): void {
    this.pace.scroll(this.scroller, offset);
  }

  scan(): Scan {
    const { memory } = this;
    const current = currentScan(memory);
    if (current) return current;
    const { start, size, range } = this.port;
    // At the end of a list, a hidden node is more likely a spare one.
    const awaits = this.readsVeiled && memory.unveils && start + size < range;
    const scan = takeScan({
      ...this,
      finder: memory.finder,
      isAwaited: (slot) => awaits && !memory.shownSlots.has(slot),
    });
    for (const { slot, key, state, isRow } of scan.entries) {
      memory.hasShownRows ||= isRow;
      if (state === 'veiled') continue;
      if (this.#hidden.get(slot) === key && !memory.shownSlots.has(slot)) memory.unveils = true;
      memory.shownSlots.add(slot);
    }
    this.#hidden = new Map(scan.hidden.map(({ slot, key }) => [slot, key]));
    if (!awaits) this.#watch(scan);
    return scan;
  }

  /** Whether there is no room for another row at this end of the scan. */
  reaches(scan: Scan, side: Side): boolean {
    return scan.entries.length > 0 && this.port.range < Infinity && scan.room(side).possible < leastRoom(scan.entries);
  }

  /** Throws if the list is full of entries and the item's root has never matched one, which is not an empty list. */
  checkRoots(): void {
    const [first, second] = this.scan().entries;
    if (!first || !second || !rootsOf(this.spec) || this.memory.hasShownRows) return;
    if (shapeOf(first.slot) === shapeOf(second.slot)) throw noRoots(this, first.slot);
  }

  #watch(scan: Scan): void {
    const { memory } = this;
    const observer = new this.context.host.window.MutationObserver(() => {
      if (memory.watched?.observer === observer) forgetScan(memory);
    });
    const line = selfAndAncestors(memory.finder.track);
    const shadows = line.slice(0, line.indexOf(this.list) + 1).flatMap((element) => element.shadowRoot ?? []);
    for (const root of new Set([this.list, memory.finder.track, ...shadows, ...scan.roots])) {
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    memory.watched = { scan, observer };
  }
}
