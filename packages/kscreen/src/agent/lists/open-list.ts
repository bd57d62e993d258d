// Finds what a list is made of, and refuses one that cannot be read: hidden, collapsed, or not drawn yet.
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { containsDeep, descendantsOf, parentOf, selfAndAncestors, styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { AdapterRows } from './adapter-rows';
import { forgetIfPageHasRun, forgetIfResized } from './changes';
import { checkEmpty, checkNotCollapsed, emptyRows } from './empty-list';
import { findAdapter } from './find-adapter';
import { LastScan, type ListAtHand, ListView } from './list-view';
import { collapsed, hiddenList, severalScrollers } from './misses';
import { ObservedRows } from './observed-rows';
import { hasContent } from './rows/markup';
import type { Scan } from './scan/scan';
import { boxOfSlot } from './scan/row-box';
import { findScroller, framesOf, scrolls } from './scrolling/find-scroller';
import { AXES, fromEnd, type Scroller } from './scrolling/scroller';
import { outwaitScrolling } from './settling';
import type { RowSource } from './source';

/** This many slots from each end are enough to tell how a list scrolls. */
const SAMPLE = 40;
/** Left of this, in pixels, a node is parked. */
const OFF_STAGE = -5000;
/** What an empty list shows may keep changing, as a clock does. */
const MAX_REDRAWS = 5;

/** What the list was last found to be made of. */
class Parts {
  scroller: { readonly value: Scroller; readonly track: Element } | undefined;
  /** The element that offered an adapter protocol. */
  adapter: Element | undefined;
  /** It has been waited for while it had no rows. */
  isKnownEmpty = false;

  forget(): void {
    this.isKnownEmpty = false;
  }
}

/** Some of the slots that move as the list scrolls. Of a split row, those of the widest part come first. */
function drawnSlots({ memory, context }: ListAtHand): Element[] {
  memory.finder.startAfresh();
  const { items, pinned, track } = memory.finder.find(context);
  const rows = items.filter(({ row }) => row);
  const slots = (
    rows.some(({ slot }) => hasContent(slot)) ? rows : items.filter(({ slot }) => containsDeep(track, slot))
  ).map(({ slot }) => slot);
  const sample = slots.length > 2 * SAMPLE ? [...slots.slice(0, SAMPLE), ...slots.slice(-SAMPLE)] : slots;
  const isDrawn = (slot: Element): boolean => styleOf(slot).display !== 'none' && hasArea(boxOfSlot(slot));
  const drawn = sample.some(isDrawn) ? sample.filter(isDrawn) : slots.filter(isDrawn);
  const filled = drawn.filter((slot) => hasContent(slot) && styleOf(slot).position !== 'sticky' && !pinned.has(slot));
  // Parked nodes would make the rows seem to be spread out.
  const near = filled.filter((slot) => boxOf(slot).x > OFF_STAGE && styleOf(slot).visibility === 'visible');
  const loose = [near, filled, drawn].find((some) => some.length > 0) ?? [];
  // A sticky row among its siblings may be all that shows a grid to have a second line.
  const isStickyRow = (slot: Element): boolean =>
    styleOf(slot).position === 'sticky' &&
    parentOf(slot) === parentOf(loose[0] ?? slot) &&
    rows.some((row) => row.slot === slot);
  const best = [...new Set([...loose, ...drawn.filter(isStickyRow)])];
  const widthOf = (slot: Element): number => Math.round(boxOf(parentOf(slot) as Element).width);
  return new Set(best.map(parentOf)).size > 1 ? best.toSorted((a, b) => widthOf(b) - widthOf(a)) : best;
}

async function scrollerOf(at: ListAtHand, slots: Element[]): Promise<Scroller> {
  const { list, memory, pace } = at;
  const { track } = memory.finder;
  const parts = memory.of(Parts);
  const known = parts.scroller;
  // Finding one that answers the wheel takes frames. Any other is quick to find, and may change as the list grows.
  if (known?.track === track && dom.isConnected(known.value.element) && known.value.read().range === Infinity)
    return known.value;
  const found = await findScroller(list, track, slots, pace);
  const value = at.isFromEnd && found.read().range < Infinity ? fromEnd(found) : found;
  if (known && (known.value.element !== value.element || known.value.axis !== value.axis)) memory.forget();
  parts.scroller = { value, track };
  return value;
}

/** A list that is its own scroller and offers an adapter needs no looking into, once it has been seen with rows. */
function knownAdapter(at: ListAtHand): RowSource | undefined {
  const { adapter: element, scroller } = at.memory.of(Parts);
  if (!element || scroller?.value.element !== element || !containsDeep(at.list, element)) return undefined;
  const adapter = hasArea(onScreenPart(element).box) ? findAdapter(at, [element]) : undefined;
  const rows = adapter && new AdapterRows(at, adapter, scroller.value);
  return rows?.data.length ? rows : undefined;
}

/** Throws if some rows are in a scroller of their own that has room for more, since a sweep moves only one. */
function checkOneScroller(view: ListView, { entries }: Scan): void {
  const { axis, element } = view.scroller;
  const rows = entries.filter(({ isRow }) => isRow);
  const parents = new Set(rows.map(({ slot }) => parentOf(slot)));
  if (parents.size < 2) return;
  const frames = [...parents].flatMap(
    (parent) =>
      framesOf(dom.firstElementChild(parent) ?? view.list).find(
        (one) => containsDeep(view.list, one) && scrolls(one, axis),
      ) ?? [],
  );
  const others = new Set(frames.filter((frame) => frame !== element));
  if (others.size === 0) return;
  const hasUndrawnRows = (frame: Element): boolean => {
    const lengths = rows
      .filter(({ slot }) => containsDeep(frame, slot))
      .map(({ slot }) => boxOf(slot)[AXES[axis].size]);
    return (
      2 * lengths.reduce((sum, length) => sum + length, 0) <
      (axis === 'y' ? dom.scrollHeight(frame) : dom.scrollWidth(frame))
    );
  };
  if (frames.some(hasUndrawnRows)) throw severalScrollers(view, [...new Set([element, ...others])]);
}

/** Gives undefined while the list shows no row. */
async function observe(at: ListAtHand): Promise<RowSource | undefined> {
  const { list, memory } = at;
  const current = memory.of(LastScan).current;
  const slots = current ? [] : drawnSlots(at);
  const line = selfAndAncestors(memory.finder.track);
  const adapter = findAdapter(
    at,
    current || slots[0] ? line.slice(0, line.indexOf(list) + 1).reverse() : [list, ...descendantsOf(list)],
  );
  if (slots[0]) checkNotCollapsed(at, slots[0]);
  const scroller = slots[0] ? await scrollerOf(at, slots) : current?.scroller;
  if (adapter) {
    const rows = new AdapterRows(at, adapter, scroller);
    memory.of(Parts).adapter = adapter.element;
    if (!scroller && rows.data.length > 0) checkNotCollapsed(at, dom.firstElementChild(list) ?? list);
    if (!scroller && rows.data.length > 0 && !hasArea(boxOf(adapter.element))) throw collapsed(at, adapter.element);
    return rows.data.length > 0 || memory.of(Parts).isKnownEmpty ? rows : undefined;
  }
  if (!scroller) return undefined;
  const view = new ListView(at, scroller);
  forgetIfResized(view);
  const scan = view.scan();
  if (!current) checkOneScroller(view, scan);
  const hasRows = scan.entries.some(({ isRow, state }) => isRow || state === 'placeholder');
  const mayHaveRows =
    scan.entries.length > 0 &&
    view.port.range > 0 &&
    (['start', 'end'] as const).some((side) => scan.room(side).sure >= view.port.size / 2);
  if (hasRows || mayHaveRows) return new ObservedRows(view, current ? undefined : scan);
  memory.of(LastScan).forget();
  return undefined;
}

/** Lets a list that shows no row draw its first. */
async function awaitFirstRows(at: ListAtHand): Promise<RowSource> {
  const { list, pace, memory, context } = at;
  // A list that the page scrolls draws nothing until it is in view.
  if (hasArea(boxOf(list)) && !hasArea(onScreenPart(list).box))
    pace.provoke(() => dom.scrollIntoView(list, { block: 'nearest', behavior: 'instant' }));
  const look = (): string => `${descendantsOf(list).length} ${dom.scrollHeight(list)} ${dom.textContent(list)}`;
  for (let rounds = 0; rounds < MAX_REDRAWS; rounds++) {
    const before = look();
    const probe = (): true | undefined => look() !== before || undefined;
    // A list measures itself in one frame, and may draw only in the next but one.
    await context.host.frame();
    const hasChanged = await (memory.of(Parts).isKnownEmpty ? pace.briefly(probe) : outwaitScrolling(at, probe));
    const rows = await observe(at);
    if (rows) return rows;
    if (!hasChanged) break;
  }
  checkEmpty(at);
  memory.of(Parts).isKnownEmpty = true;
  return (await observe(at)) ?? emptyRows(at);
}

/** Gives undefined if the list is wanted from its end, and can only be read from its start. */
export async function openList(at: ListAtHand): Promise<RowSource | undefined> {
  const concealment = concealmentOf(at.list);
  if (concealment && concealment.kind !== 'transparent') throw hiddenList(at);
  forgetIfPageHasRun(at);
  const rows = knownAdapter(at) ?? (await observe(at)) ?? (await awaitFirstRows(at));
  if (!at.isFromEnd || !(rows instanceof ObservedRows)) return rows;
  return rows.at.scroller.isFromEnd && !rows.at.scan().isStaggered ? rows : undefined;
}
