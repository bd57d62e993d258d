// Sets apart what is among the rows and is none: spacers, parked nodes, loaders and empty states.
import type { ListSpec } from '../../../protocol/lists';
import type { Context } from '../../context';
import { findAll } from '../../matching/evaluate';
import { lookAt } from '../../matching/look';
import type { Span } from '../scrolling/scroller';
import { type Draft, sizeOf } from './entry';
import { declaresIndex } from './indexes';
import { hasRowRole, looksLikeNotice, saysLoading, shapeOf } from './traits';

/** No row of a window is this far from the rest, and outside its track too. */
const PARKING_DISTANCE = 1000;

/** Whether a slot with nothing in it is a row that is blank, rather than a spacer. `all` is in document order. */
export function isBlankRow(draft: Draft, all: Draft[], filled: Draft[]): boolean {
  if (declaresIndex(draft) || (draft.slot.hasAttribute('role') && hasRowRole(draft.slot))) return true;
  const shape = shapeOf(draft.slot);
  const peers = (filled.length > 0 ? filled.slice(0, 50) : all).filter((other) => shapeOf(other.slot) === shape);
  if (filled.length === 0) return peers.length > 2;
  const isRowSized = peers.some((peer) => sizeOf(draft) <= 2 * sizeOf(peer) && sizeOf(draft) >= sizeOf(peer) / 3);
  if (!isRowSized || draft.isPlaced !== peers[0]?.isPlaced) return false;
  const isAtAnEnd = draft === all[0] || draft === all.at(-1);
  const hasCells = draft.slot.childElementCount > 0 && draft.slot.childElementCount === peers[0].slot.childElementCount;
  return !shape.endsWith('.') || draft.isPlaced || (!isAtAnEnd && (hasCells || hasRowRole(draft.slot)));
}

/** Takes entries in visual order, and leaves out those that are kept far outside the track. */
export function withoutParked(drafts: Draft[], track: Span, port: Span): Draft[] {
  const distance = (a: Span, b: Span): number => Math.max(a.start - b.end, b.start - a.end);
  const outside = drafts.filter((draft) => draft.isPlaced && distance(draft, track) > PARKING_DISTANCE);
  if (outside.length === 0) return drafts;
  if (outside.length === drafts.length) {
    return sizeOf(track) < 1 && drafts.every((draft) => distance(draft, port) > PARKING_DISTANCE) ? [] : drafts;
  }
  // Rows that run on from the track without a break only overflow it.
  const kept = new Set(drafts);
  outside.forEach((draft) => kept.delete(draft));
  for (const order of [drafts, drafts.toReversed()]) {
    order.forEach((draft, at) => {
      const before = order[at - 1];
      if (before && kept.has(before) && distance(draft, before) < PARKING_DISTANCE) kept.add(draft);
    });
  }
  return drafts.filter((draft) => kept.has(draft));
}

function hasField({ slot }: Draft, spec: ListSpec, context: Context): boolean {
  const look = lookAt(context, slot);
  return spec.kinds.some(({ fields }) => fields.some(({ matcher }) => findAll(matcher, look).length > 0));
}

/**
 * Whether the entry at an end of the list is a notice rather than a row. `others` are its neighbours, and `shape` is the
 * one that rows had before.
 */
export function isNotice(
  edge: Draft,
  others: Draft[],
  isLast: boolean,
  shape: string | undefined,
  spec: ListSpec,
  context: Context,
): boolean {
  const { slot } = edge;
  if (slot.hasAttribute('aria-posinset')) return false;
  const hasFields = spec.kinds.some(({ fields }) => fields.length > 0);
  const isUnlike = shape !== undefined && shape !== shapeOf(slot);
  const isNamed = looksLikeNotice(slot) && !others.some((other) => looksLikeNotice(other.slot));
  if (hasFields && hasField(edge, spec, context)) return false;
  if (saysLoading(edge.key) || (isNamed && (isLast || slot.localName !== 'tr'))) return true;
  if (others.length === 0)
    return (
      (!hasRowRole(slot) && !edge.isPlaced && (isUnlike || slot.localName === 'p')) ||
      (hasFields && !slot.firstElementChild)
    );
  const isOddOne = (test: (draft: Draft) => boolean): boolean => !test(edge) && others.every(test);
  if (isOddOne((draft) => hasRowRole(draft.slot)) || isOddOne(declaresIndex)) return true;
  const isOtherTag = others.every((other) => other.slot.localName !== slot.localName);
  if (!isLast) return isOtherTag && !edge.isPlaced && /^(h[1-6]|header|input|form|label|button)$/.test(slot.localName);
  return isOtherTag || (hasFields && others.every((other) => hasField(other, spec, context)));
}
