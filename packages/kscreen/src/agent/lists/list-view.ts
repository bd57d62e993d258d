import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import { dom } from '../dom/standard';
import { containsDeep, selfAndAncestors } from '../dom/tree';
import type { ListMemory } from './memory';
import { leastRoom } from './scan/arrange';
import { type Entry, isNear, type Side } from './scan/entry';
import { boxOfSlot } from './scan/row-box';
import { type Scan, takeScan } from './scan/scan';
import type { Pace } from './scrolling/pace';
import { extentOf, type Port, type Scroller } from './scrolling/scroller';

/** A list in the page, for the length of one command. */
export interface ListAtHand {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly memory: ListMemory;
  readonly pace: Pace;
  readonly context: Context;
  /** Its positions, and its `start`, count from the list's end. */
  readonly isFromEnd: boolean;
  /** The question can be answered from the end, should the list load more at its start. */
  readonly mayTurnAround: boolean;
  readonly isVisit: boolean;
}

export function isInPlace(entry: Entry, port: Port): boolean {
  if (!dom.isConnected(entry.slot)) return false;
  const { start, end } = port.spanOf(boxOfSlot(entry.slot));
  // The box of a row in a tree holds the rows under it too, so only one of its edges is its own.
  const edges = [isNear(start, entry.start), isNear(end, entry.end)];
  return entry.isSticky || (entry.nested ? edges.includes(true) : !edges.includes(false));
}

/** The last scan, for as long as nothing that it rests on has changed. Scrolling alone changes nothing. */
export class LastScan {
  #watched: { readonly scan: Scan; readonly scroller: Scroller; readonly observer: MutationObserver } | undefined;

  get current(): { readonly scan: Scan; readonly scroller: Scroller } | undefined {
    if (!this.#watched) return undefined;
    const { scan, scroller, observer } = this.#watched;
    const port = observer.takeRecords().length === 0 && scroller.read();
    const edges = [scan.entries[0], scan.entries.at(-1)];
    if (!port || extentOf(port) !== scan.extent || !edges.every((entry) => entry && isInPlace(entry, port)))
      this.forget();
    return this.#watched;
  }

  keep(scan: Scan, { context, list, memory, scroller }: ListView): void {
    const observer = new context.host.window.MutationObserver(() => {
      if (this.#watched?.observer === observer) this.forget();
    });
    const line = selfAndAncestors(memory.finder.track);
    const shadows = line.slice(0, line.indexOf(list) + 1).flatMap((element) => dom.shadowRoot(element) ?? []);
    for (const root of new Set([list, memory.finder.track, ...shadows, ...scan.roots])) {
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    this.#watched = { scan, scroller, observer };
  }

  forget(): void {
    this.#watched?.observer.disconnect();
    this.#watched = undefined;
  }
}

/** What scans have shown of the way in which a list draws. */
export class Drawing {
  /** It draws new rows hidden, and shows them once measured. */
  unveils = false;
  isStaggered = false;
  readonly shownSlots = new WeakSet<Element>();
  /** The empty elements between rows that stayed empty in full view. */
  readonly gaps = new WeakSet<Element>();
  /** How it stood at the last scan. */
  last: { readonly extent: number; readonly offset: number; readonly drawn: number } | undefined;
}

/** A list that has rows, and the scroller that moves them. */
export class ListView implements ListAtHand {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly memory: ListMemory;
  readonly pace: Pace;
  readonly context: Context;
  readonly isFromEnd: boolean;
  readonly mayTurnAround: boolean;
  readonly isVisit: boolean;
  /** Whether the scroller is the list's element or inside it, so that all of its length is the list's. */
  readonly ownsScroller: boolean;
  /** Lets a sweep read the rows that a list keeps hidden until a frame has passed. */
  readsHidden = false;
  #spare = new Map<Element, string>();

  constructor(
    at: ListAtHand,
    readonly scroller: Scroller,
  ) {
    ({ list: this.list, spec: this.spec, memory: this.memory, pace: this.pace, context: this.context } = at);
    ({ isFromEnd: this.isFromEnd, mayTurnAround: this.mayTurnAround, isVisit: this.isVisit } = at);
    this.ownsScroller = containsDeep(at.list, scroller.element);
  }

  get port(): Port {
    return this.scroller.read();
  }

  scrollTo(offset: number): void {
    this.pace.scroll(this.scroller, offset);
  }

  scan(): Scan {
    const { list, spec, memory, context, scroller } = this;
    const current = memory.of(LastScan).current;
    if (current) return current.scan;
    const drawing = memory.of(Drawing);
    const { start, size, range } = this.port;
    // At the end of a list, a hidden node is more likely a spare one.
    const awaits = this.readsHidden && drawing.unveils && start + size < range;
    const isAwaited = (slot: Element): boolean => awaits && !drawing.shownSlots.has(slot);
    const { isStaggered, gaps } = drawing;
    const scan = takeScan({
      list,
      spec,
      context,
      scroller,
      rows: memory.finder.find(context),
      isStaggered,
      gaps,
      isAwaited,
    });
    for (const { slot, key, state } of scan.entries) {
      if (state === 'hidden') continue;
      drawing.unveils ||= this.#spare.get(slot) === key && !drawing.shownSlots.has(slot);
      drawing.shownSlots.add(slot);
    }
    drawing.isStaggered = scan.isStaggered;
    drawing.last = { extent: scan.extent, offset: start, drawn: scan.entries.length };
    this.#spare = new Map(scan.spare.map(({ slot, key }) => [slot, key]));
    if (!awaits) memory.of(LastScan).keep(scan, this);
    return scan;
  }

  /** Whether there is no room for another row at this end of the scan. */
  reaches(scan: Scan, side: Side): boolean {
    return scan.entries.length > 0 && this.port.range < Infinity && scan.room(side).possible < leastRoom(scan.entries);
  }
}
