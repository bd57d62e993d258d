// Finds what a list is made of, and refuses one that cannot be read: hidden, collapsed, or not drawn yet.
import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { closest, containsDeep, descendantsOf, selfAndAncestors, styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { lookAt } from '../matching/look';
import { AdapterRows } from './adapter-rows';
import { findAdapter } from './find-adapter';
import { currentScan, forgetScan, type ListAtHand, ListView } from './list-view';
import { memoryOf } from './memory';
import { collapsed, hiddenList, stalled } from './misses';
import { ObservedRows } from './observed-rows';
import { outermost } from './rows/hints';
import { hasContent, looksLikeSkeleton, saysLoading } from './rows/traits';
import { canScroll, findScroller, framesOf, scrolls } from './scrolling/find-scroller';
import { type Pace, withPace } from './scrolling/pace';
import type { Scroller } from './scrolling/scroller';
import type { RowSource } from './source';

/** How long a list that has never shown a row is given to draw one, before it counts as empty. */
const FIRST_DRAW = 500;

function drawnSlots({ memory, context }: ListAtHand): Element[] {
  memory.finder.doubt();
  const slots = memory.finder.slots(context);
  const sample = slots.length > 80 ? [...slots.slice(0, 40), ...slots.slice(-40)] : slots;
  const isDrawn = (slot: Element): boolean => styleOf(slot).display !== 'none' && hasArea(boxOf(slot));
  const drawn = sample.some(isDrawn) ? sample.filter(isDrawn) : slots.filter(isDrawn);
  const filled = drawn.filter((slot) => hasContent(slot) && styleOf(slot).position !== 'sticky');
  // Parked nodes would make the rows seem to be spread out.
  const near = filled.filter((slot) => boxOf(slot).x > -5000 && styleOf(slot).visibility === 'visible');
  return [near, filled, drawn].find((some) => some.length > 0) ?? [];
}

/** Throws if something around this element clips it and has no size. */
function checkNotCollapsed(at: ListAtHand, element: Element): void {
  const clips = (frame: Element): boolean =>
    styleOf(frame).overflowY !== 'visible' || styleOf(frame).overflowX !== 'visible';
  const flat = framesOf(element).find(
    (frame) => (frame.clientHeight < 1 || frame.clientWidth < 1) && clips(frame) && styleOf(frame).display !== 'inline',
  );
  if (flat) throw collapsed(at, flat);
}

async function scrollerOf(at: ListAtHand, slots: Element[]): Promise<Scroller> {
  const { list, memory, pace } = at;
  const { track } = memory.finder;
  const known = memory.scroller;
  // Finding one that answers the wheel takes frames. Any other is quick to find, and may change as the list grows.
  if (known?.track === track && known.value.element.isConnected && known.value.read().range === Infinity)
    return known.value;
  const value = await findScroller(list, track, slots, pace);
  if (known && (known.value.element !== value.element || known.value.axis !== value.axis)) memory.landmarks.clear();
  memory.scroller = { value, track };
  return value;
}

/** Whether it would fill its parent, as a virtual list does, and so has no size only because that has none. */
function fillsParent(element: Element): boolean {
  const style = element.getAttribute('style') ?? '';
  return /(^|[\s;])height:\s*\d+%/.test(style) || (/overflow:\s*visible/.test(style) && /height:\s*0/.test(style));
}

/** Throws unless a list with no rows is truly empty. */
function checkEmpty(at: ListAtHand): void {
  const { list, spec, context } = at;
  const all = [list, ...descendantsOf(list)].filter((element) => !concealmentOf(element));
  checkNotCollapsed(at, list);
  const isFlat = (element: Element): boolean => !hasArea(boxOf(element));
  const flat = all.find(
    (one) => isFlat(one) && (fillsParent(one) ? isFlat(list) : canScroll(one, 'y') && one.scrollHeight > 1),
  );
  if (flat) throw collapsed(at, flat);
  const isLoading = (one: Element): boolean =>
    looksLikeSkeleton(one) ||
    one.matches('[role=progressbar], progress') ||
    (!one.firstElementChild && saysLoading(one.textContent.trim()));
  const hasPlaceholder = spec.placeholder && outermost([list], [spec.placeholder], lookAt(context, list)).length > 0;
  if (hasPlaceholder || all.some(isLoading) || closest(list, '[aria-busy=true]'))
    throw stalled(at, 'It has no rows, and says that it is loading.');
  const isTall = (one: Element): boolean =>
    !hasContent(one) &&
    (scrolls(one, 'y') || scrolls(one, 'x') || boxOf(one).height > 2 * context.host.window.innerHeight);
  if (all.some(isTall)) throw stalled(at, 'It has room for rows, and has drawn none.');
}

/** A list that is its own scroller and offers an adapter needs no looking into, once it has been seen with rows. */
function knownAdapter(at: ListAtHand): RowSource | undefined {
  const { adapterElement: element, scroller } = at.memory;
  if (
    !element ||
    scroller?.value.element !== element ||
    !containsDeep(at.list, element) ||
    !hasArea(onScreenPart(element).box)
  )
    return undefined;
  const adapter = findAdapter(at, [element]);
  return adapter && new AdapterRows(at, adapter, scroller.value);
}

async function observe(at: ListAtHand): Promise<RowSource | undefined> {
  const { list, memory } = at;
  const isCurrent = currentScan(memory) !== undefined;
  const slots = isCurrent ? [] : drawnSlots(at);
  const line = selfAndAncestors(memory.finder.track);
  const adapter = findAdapter(
    at,
    isCurrent || slots[0] ? line.slice(0, line.indexOf(list) + 1).reverse() : [list, ...descendantsOf(list)],
  );
  if (slots[0]) checkNotCollapsed(at, slots[0]);
  const scroller = slots[0] ? await scrollerOf(at, slots) : isCurrent ? memory.scroller?.value : undefined;
  if (adapter) {
    const rows = new AdapterRows(at, adapter, scroller);
    memory.adapterElement = adapter.element;
    if (!scroller && rows.data.length > 0) checkNotCollapsed(at, list.firstElementChild ?? list);
    if (!scroller && rows.data.length > 0 && !hasArea(boxOf(adapter.element))) throw collapsed(at, adapter.element);
    return rows.data.length > 0 || memory.hasSettled ? rows : undefined;
  }
  if (!scroller) return undefined;
  const view = new ListView(at, scroller);
  const { entries } = view.scan();
  if (entries.some(({ isRow, state }) => isRow || state === 'placeholder')) return new ObservedRows(view);
  if (entries.length > 0 && !view.reaches(view.scan(), 'end') && view.port.range > 0) return new ObservedRows(view);
  view.checkRoots();
  forgetScan(memory);
  return undefined;
}

const emptyRows = (at: ListAtHand): RowSource => ({
  at,
  size: () => Promise.resolve(0),
  show: () => Promise.resolve(0),
  sweep: () => Promise.resolve([]),
  readRow: (row, reader) => Promise.resolve(reader.read(row.element, row.key, lookAt(at.context, at.list))),
  showColumn: (row) => Promise.resolve(row),
  revisit: () => Promise.resolve([]),
  version: () => undefined,
  scrollTo: () => Promise.resolve(),
  keepingPlace: (work) => work(),
});

async function open(list: Element, spec: ListSpec, context: Context, pace: Pace): Promise<RowSource> {
  const at: ListAtHand = { list, spec, context, pace, memory: memoryOf(list, spec, context) };
  const concealment = concealmentOf(list);
  if (concealment && concealment.kind !== 'transparent') throw hiddenList(at);
  let rows = knownAdapter(at) ?? (await observe(at));
  if (!rows) {
    // A list that the page scrolls draws nothing until it is in view.
    if (hasArea(boxOf(list)) && !hasArea(onScreenPart(list).box))
      pace.provoke(() => list.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
    const { host } = context;
    const until = host.now() + (spec.endWait ?? (at.memory.hasSettled ? 0 : FIRST_DRAW));
    for (let rounds = 0; !rows && (rounds < 3 || host.now() < until || pace.isPageBusy); rounds++) {
      await (rounds < 3 ? host.frame() : host.idle(25));
      await host.task();
      rows = await observe(at);
      if (host.now() > until + pace.patience) break;
    }
    if (!rows) checkEmpty(at);
  }
  at.memory.hasSettled = true;
  return rows ?? (await observe(at)) ?? emptyRows(at);
}

/** Runs work on the rows of a list. */
export function withRows<Result>(
  list: Element,
  spec: ListSpec,
  context: Context,
  work: (rows: RowSource) => Promise<Result>,
): Promise<Result> {
  return withPace(context, async (pace) => work(await open(list, spec, context, pace)));
}
