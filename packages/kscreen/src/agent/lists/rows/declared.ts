// The reading of a list whose item classes all have a root: every match is a row, and all else is furniture.
import type { Matcher } from '../../../protocol/matcher';
import { boxOf } from '../../dom/geometry';
import { childrenOf, parentOf } from '../../dom/tree';
import { matches } from '../../matching/evaluate';
import type { Look } from '../../matching/look';
import type { FieldMap } from './field-map';
import { hasRoomForRows, indexNamesOf, isChrome, isPlaced } from './markup';
import { type Nesting, withNested } from './nesting';
import type { Item, Reading } from './reading';

/** The wrapper that the list places or numbers the row by, or else the row. `crowds` counts the rows in each element. */
function slotOf(row: Element, crowds: ReadonlyMap<Element, number>, isAlone: boolean): Element {
  for (let up: Element | null = row; up && (up === row || crowds.get(up) === 1); up = parentOf(up)) {
    if (indexNamesOf(up).length > 0) return up;
    // Round a list's only row, what is placed may be the whole list.
    if (isPlaced(up)) return isAlone && boxOf(up).height > 2 * boxOf(row).height ? row : up;
  }
  return row;
}

/** Gives undefined if no element matches. */
export function readDeclared(list: Element, roots: Matcher[], look: Look, fields: () => FieldMap): Reading | undefined {
  const isRoot = (element: Element): boolean => roots.some((root) => matches(element, root, look));
  // A root such as `tr` fits a table's header too.
  const rowsUnder = (parent: Element): Element[] =>
    childrenOf(parent).flatMap((child) => (isChrome(child) ? [] : isRoot(child) ? child : rowsUnder(child)));
  const rows = rowsUnder(list);
  if (rows.length === 0) return undefined;

  const crowds = new Map<Element, number>();
  for (const row of rows) {
    for (let up = parentOf(row); up && up !== list; up = parentOf(up)) crowds.set(up, (crowds.get(up) ?? 0) + 1);
  }
  const bySlot = new Map(rows.map((row) => [slotOf(row, crowds, rows.length === 1), row]));
  const nesting: Nesting = { isLike: isRoot, fields, isDeclared: true };
  const holders = new Set<Element>();
  const itemsIn = (holder: Element): Item[] => {
    holders.add(holder);
    return childrenOf(holder).flatMap((slot) => {
      const row = bySlot.get(slot);
      return row
        ? withNested({ slot, row }, nesting)
        : crowds.has(slot) || (!isChrome(slot) && hasRoomForRows(slot))
          ? itemsIn(slot)
          : { slot };
    });
  };
  return { items: itemsIn(list), holders };
}
