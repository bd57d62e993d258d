// Works out which element's children are the rows.
import { boxOf } from '../../dom/geometry';
import { childrenOf, containsDeep, descendantsOf, styleOf } from '../../dom/tree';
import { canScroll, scrolls } from '../scrolling/find-scroller';
import type { Hints } from './hints';
import {
  formOf,
  hasContent,
  hasHolderRole,
  hasOwnText,
  hasRowRole,
  indexNamesOf,
  isBare,
  isChrome,
  isPlaced,
  shapeOf,
} from './traits';

/** Enough children to tell what they are. */
const SAMPLE = 30;

/** Some grids give the role of a row to the track that all their rows are placed in. */
function isMislabelled(element: Element): boolean {
  const [first, second] = element.getAttribute('role') === 'row' ? childrenOf(element) : [];
  if (!first || !isPlaced(first)) return false;
  return (
    hasRowRole(first) ||
    (second !== undefined && boxOf(element).height > 1.9 * boxOf(first).height && boxOf(second).y !== boxOf(first).y)
  );
}

const isDeclaredRow = (element: Element): boolean =>
  (hasRowRole(element) && !isMislabelled(element)) || indexNamesOf(element).length > 0;

/** The children that could be rows or hold them. What sticks to an edge is a header, unless there is nothing else. */
function partsOf(element: Element): Element[] {
  const parts: Element[] = [];
  const blank: Element[] = [];
  for (const child of childrenOf(element)) {
    if (parts.length === SAMPLE) break;
    if (styleOf(child).display === 'none' || isChrome(child)) continue;
    if (hasContent(child, isChrome)) parts.push(child);
    else if (child.firstElementChild && !(hasContent(child) && styleOf(child).position === 'sticky')) blank.push(child);
  }
  const loose = parts.filter((part) => styleOf(part).position !== 'sticky');
  return loose.length > 0 ? loose : parts.length > 0 && blank.length === 0 ? parts : blank;
}

function areAlike(parts: Element[]): boolean {
  const tally = new Map<string, number>();
  for (const part of parts) {
    const shape = shapeOf(part);
    // With no class to go by, what is inside must be alike too.
    const sign = shape.endsWith('.') ? formOf(part, 1) : shape;
    tally.set(sign, (tally.get(sign) ?? 0) + 1);
  }
  const most = Math.max(...tally.values());
  return most > 2 || (most === 2 && parts.length < 5);
}

/** Whether alike children are rows, rather than the cells or lines of one row. */
function areRows(parent: Element, parts: Element[]): boolean {
  if (
    hasOwnText(parent) ||
    parts.some((part) => /^(td|th)$/.test(part.localName) || styleOf(part).display === 'inline')
  )
    return false;
  const [first, second] = parts.map(boxOf);
  const isStacked = !first || !second || Math.abs(second.y - first.y) >= Math.min(first.height, second.height) / 2;
  if (parts.every((part) => isPlaced(part))) return isStacked || !isPlaced(parent);
  const hasStructure = parts.every((part) => part.firstElementChild);
  if (!isStacked) return parts.length > 6 || (hasStructure && !isPlaced(parent));
  const ids = new Set(parts.map((part) => (part.getAttribute('data-testid') ?? part.id).replace(/\d+/g, '')));
  return hasStructure || parts.length > 3 || ids.size === 1;
}

/** Whether there is good reason to think that this is around the rows, rather than one of them. */
function holdsRows(element: Element, hints: Hints): boolean {
  if (hints.isMatch(element) && hints.isExact) return false;
  if (isDeclaredRow(element)) return false;
  if (hasHolderRole(element) || hints.rowsIn(element) > 1) return true;
  const parts = partsOf(element);
  // A match may be the very scroller of a nested list, and then this is the row that has it as a field.
  if (parts.some((part) => hints.isMatch(part))) return hints.isExact;
  if (canScroll(element, 'y') || scrolls(element, 'x') || parts.some(isDeclaredRow)) return true;
  if (parts.length === 1 && parts[0]) {
    const [only] = parts;
    return (isPlaced(only) && !isPlaced(element)) || holdsRows(only, hints);
  }
  if (parts.length > 1 && areAlike(parts)) return hints.rowsIn(element) === 0 && areRows(element, parts);
  return parts.some((part) => (hints.isEmpty || hints.rowsIn(part) > 0) && isFrame(part) && holdsRows(part, hints));
}

/** Whether it is, or holds, a vertical scroller or a list by role: more than a row with parts that repeat. */
function isFrame(element: Element): boolean {
  const isOne = (one: Element): boolean => scrolls(one, 'y') || hasHolderRole(one);
  return isOne(element) || (!isPlaced(element) && descendantsOf(element).some(isOne));
}

const areaOf = (element: Element): number => Math.max(1, element.scrollHeight) * Math.max(1, boxOf(element).width);

/** The child to go on into, or undefined if the children are the rows. */
function innerOf(element: Element, hints: Hints): Element | undefined {
  const all = partsOf(element);
  const hinted = all.filter((part) => hints.rowsIn(part) > 0);
  if (all.some(isDeclaredRow) && (hinted.length === 0 || hinted.some(isDeclaredRow))) return undefined;
  if (hinted.length > 1) {
    // A header may name its columns as the rows name their fields.
    const crowded = hinted.filter((part) => hints.rowsIn(part) > 1);
    return !hints.isExact && crowded.length === 1 && !areAlike(hinted) ? crowded[0] : undefined;
  }
  if (all.length > 1 && areAlike(all) && !hinted.some((part) => hints.rowsIn(part) > 1)) return undefined;
  const holders = (hinted.length > 0 ? hinted : all).filter((part) => holdsRows(part, hints));
  if (all.length > 1 && all.every((part) => isPlaced(part)) && !holders.some(isFrame)) return undefined;
  const best = holders.sort((a, b) => areaOf(b) - areaOf(a))[0];
  if (best || all.length !== 1 || !all[0]) return best;
  // One row at most. Its wrappers have no name of their own.
  const [only] = all;
  const inside = partsOf(only);
  return isBare(only) &&
    !isPlaced(only) &&
    !hasOwnText(only) &&
    inside.length === 1 &&
    !hints.isMatch(inside[0] as Element)
    ? only
    : undefined;
}

/** The list or grid, by its role, that is empty beside what would otherwise pass for the one row: "No results". */
function emptyHolderIn(list: Element, track: Element, hints: Hints): Element | undefined {
  const [only, ...others] = partsOf(track);
  if (!only || others.length > 0 || !hints.isEmpty || isDeclaredRow(only)) return undefined;
  const isEmptyHolder = (one: Element): boolean =>
    hasHolderRole(one) && !hasContent(one, isChrome) && styleOf(one).display !== 'none';
  return descendantsOf(list).find(
    (one) => isEmptyHolder(one) && (!containsDeep(only, one) || one.matches('table, [role$=grid]')),
  );
}

/** The element whose children are the rows, or groups of them. */
export function findTrack(list: Element, hints: Hints): Element {
  let track = list;
  for (let inner = innerOf(track, hints); inner; inner = innerOf(track, hints)) track = inner;
  return emptyHolderIn(list, track, hints) ?? track;
}
