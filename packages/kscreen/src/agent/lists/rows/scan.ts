import type { ListSpec } from '../../../protocol/lists';
import type { Context } from '../../context';
import { boxOf } from '../../dom/geometry';
import { childrenOf, containsDeep, selfAndAncestors, styleOf } from '../../dom/tree';
import { findAll, matches } from '../../matching/evaluate';
import { type Look, lookAt } from '../../matching/look';
import { AXES, isRightToLeft, type Port, type Scroller, scrollRange } from '../scrolling/scroller';
import { inReadingOrder, leastRoom, markHoles, unstick } from './arrange';
import { type Draft, type Entry, sizeOf } from './entry';
import { kindOf, outermost, rootsOf } from './hints';
import { findIndexName, readIndexes } from './indexes';
import { type Room, roomBeyond, type Side } from './room';
import type { RowFinder } from './row-finder';
import { isBlankRow, isNotice, withoutParked } from './strays';
import {
  contentOf,
  hasContent,
  hasOwnText,
  isBare,
  isChrome,
  isPlaced,
  looksLikeSkeleton,
  saysLoading,
} from './traits';

/** All that a list has drawn at one moment. */
export interface Scan {
  /** In visual order. */
  readonly entries: readonly Entry[];
  /** The hidden slots that are not among the entries. */
  readonly hidden: readonly Entry[];
  /** The length of all that the scroller holds. */
  readonly extent: number;
  /** The shadow roots that the entries' content is in. */
  readonly roots: ReadonlySet<Node>;
  room(side: Side): Room;
}

export interface ScanSetup {
  readonly list: Element;
  readonly spec: ListSpec;
  readonly finder: RowFinder;
  readonly scroller: Scroller;
  readonly context: Context;
  /** Whether this hidden slot is known to be a row that is about to show. */
  isAwaited(slot: Element): boolean;
}

function keyOf(element: Element, content: string, { spec, context }: ScanSetup, look: Look): string {
  if (spec.key === undefined) return content;
  const field = kindOf(element, spec.kinds, look)?.fields.find(({ name }) => name === spec.key);
  const view = field && findAll(field.matcher, lookAt(context, element))[0];
  return (view ? contentOf(view).trim() : element.getAttribute(spec.key)) ?? content;
}

/** The app's own element, inside the nameless wrapper that a library puts around it. */
function unwrapped(slot: Element, spec: ListSpec, look: Look): Element {
  const [inner, ...others] = isBare(slot) ? childrenOf(slot) : [];
  if (!inner || others.length > 0 || hasOwnText(slot) || styleOf(inner).display.startsWith('inline')) return slot;
  const isTheApps =
    /aria-|tabindex|onclick/.test(slot.getAttributeNames().join()) ||
    /background/.test(slot.getAttribute('style') ?? '');
  return isTheApps || spec.kinds.some(({ fields }) => fields.some(({ matcher }) => matches(inner, matcher, look)))
    ? slot
    : inner;
}

function draftsOf(slots: Element[], setup: ScanSetup, port: Port, roots: Set<Node>): Draft[] {
  const { list, spec, finder, scroller, context } = setup;
  const look = lookAt(context, list);
  const across = AXES[scroller.axis].across;
  const flip = across === 'x' && isRightToLeft(finder.track) ? -1 : 1;
  const hasRoots = rootsOf(spec) !== undefined;
  return slots.flatMap((slot): Draft | [] => {
    const style = styleOf(slot);
    if (style.display === 'none') return [];
    const box = boxOf(slot);
    const span = port.spanOf(box);
    if (sizeOf(span) < 0.5) return [];
    const root = hasRoots ? finder.rootIn(slot, look) : unwrapped(slot, spec, look);
    if (root && root !== slot && styleOf(root).display === 'none') return [];
    const element = root ?? slot;
    const content = contentOf(slot, roots).replace(/\s+/g, ' ').trim();
    const parent = slot.parentElement;
    const placed = isPlaced(slot, style) || (parent !== null && parent !== finder.track && isPlaced(parent));
    const isHidden = styleOf(element).visibility !== 'visible' || (placed && style.opacity === '0');
    const isPlaceholder = spec.placeholder
      ? outermost([slot], [spec.placeholder], look).length > 0
      : looksLikeSkeleton(slot) || looksLikeSkeleton(slot.firstElementChild ?? slot) || saysLoading(content);
    const isFilled = content !== '' || hasContent(slot);
    const edges = [box[across] * flip, (box[across] + box[AXES[across].size]) * flip];
    return {
      start: span.start,
      end: span.end,
      across: { start: Math.min(...edges), end: Math.max(...edges) },
      lane: 0,
      index: undefined,
      key: keyOf(element, content, setup, look),
      slot,
      element,
      isRow: root !== undefined && (placed || !isHidden),
      state: isHidden ? 'veiled' : isPlaceholder ? 'placeholder' : isFilled ? 'ready' : 'blank',
      isPlaced: placed,
      isSticky: style.position === 'sticky',
      followsHole: false,
    };
  });
}

/** Whether it lies where the scroller can go. */
function isInReach(draft: Draft, { scroller, finder }: ScanSetup, port: Port): (draft: Draft) => boolean {
  const across = AXES[scroller.axis].across;
  const box = boxOf(finder.track);
  const slack = Math.max(scrollRange(scroller.element, across), box[AXES[across].size], sizeOf(draft.across));
  const middle = Math.abs(box[across]);
  const [least, most] = port.range === Infinity ? [-Infinity, Infinity] : [0, port.range + port.size];
  return (one) =>
    !one.isPlaced ||
    (one.end > least && one.start < most && Math.abs(Math.abs(one.across.start) - middle) < 2 * slack + 1000);
}

/** The rows that a list keeps in a sticky bar before its track, known by their index. */
function pinnedBefore(first: Draft, name: string, setup: ScanSetup, port: Port, roots: Set<Node>): Draft[] {
  if (first.index === undefined || first.start > port.size) return [];
  const bars = selfAndAncestors(setup.finder.track)
    .filter((one) => one !== setup.scroller.element && containsDeep(setup.scroller.element, one))
    .flatMap((one) => one.previousElementSibling ?? [])
    .filter((bar) => styleOf(bar).position === 'sticky');
  const slot = bars.map((bar) => bar.querySelector(`[${name}="${(first.index ?? 0) - 1}"]`)).find(Boolean);
  const [draft] = slot && !isChrome(slot) ? draftsOf([slot], setup, port, roots) : [];
  if (!draft) return [];
  Object.assign(draft, {
    start: first.start - sizeOf(draft),
    end: first.start,
    index: first.index - 1,
    isSticky: true,
  });
  return [...pinnedBefore(draft, name, setup, port, roots), draft];
}

export function takeScan(setup: ScanSetup): Scan {
  const { list, spec, finder, scroller, context } = setup;
  const port = scroller.read();
  const roots = new Set<Node>();
  const all = draftsOf(finder.slots(context), setup, port, roots);
  const isSpare = (draft: Draft): boolean => draft.state === 'veiled' && draft.isPlaced && !setup.isAwaited(draft.slot);
  const hidden = all.filter(isSpare);
  const filled = all.filter((draft) => draft.state === 'ready');
  const spacers = new Set(
    all.filter(
      (draft) => draft.state === 'blank' && !(rootsOf(spec) && draft.isRow) && !isBlankRow(draft, all, filled),
    ),
  );
  const shown = all.filter((draft) => !isSpare(draft) && !spacers.has(draft));
  const reachable = shown[0] ? unstick(shown.filter(isInReach(shown[0], setup, port))) : [];
  const ordered = inReadingOrder(reachable);
  const entries = withoutParked(ordered, port.spanOf(boxOf(finder.track)), port);

  const name = findIndexName(entries);
  if (name !== undefined && entries[0]) {
    readIndexes(entries, name);
    entries.unshift(...pinnedBefore(entries[0], name, setup, port, roots));
  }
  markHoles(entries, [...spacers], port.size);

  const kept = new Set(entries);
  // Spare rows stretch what can be scrolled. So does a sizer, but that is too small or too empty to be a row.
  const isStretched = all.some(
    (draft) =>
      draft.end > port.range + port.size - 2 &&
      draft.isPlaced &&
      draft.key !== '' &&
      !kept.has(draft) &&
      sizeOf(draft) >= leastRoom(entries),
  );
  const ignored = new Set(all.flatMap((draft) => (spacers.has(draft) ? [] : draft.slot)));
  const roomAt = (side: Side): Room => {
    const edge = side === 'start' ? entries[0] : entries.at(-1);
    return edge ? roomBeyond(edge, side, list, scroller, ignored, isStretched) : { sure: Infinity, possible: Infinity };
  };
  // Only at a true end is the odd one out a notice. Elsewhere it is a section header at the edge of the window.
  for (const side of ['end', 'start'] as const) {
    const edge = side === 'start' ? entries[0] : entries.at(-1);
    if (!edge || (rootsOf(spec) && edge.isRow) || (spec.placeholder && edge.state === 'placeholder')) continue;
    const others = side === 'start' ? entries.slice(1, 40) : entries.slice(-40, -1);
    if (others.some((other) => other.state === 'placeholder')) continue;
    if (!isNotice(edge, others, side === 'end', finder.shape, spec, context)) continue;
    if (others.length > 0 && roomAt(side).sure > Math.max(leastRoom(entries), sizeOf(edge) / 2)) continue;
    entries.splice(side === 'start' ? 0 : -1, 1);
    ignored.delete(edge.slot);
  }
  const rooms: Partial<Record<Side, Room>> = {};
  return { entries, hidden, roots, extent: port.range + port.size, room: (side) => (rooms[side] ??= roomAt(side)) };
}
