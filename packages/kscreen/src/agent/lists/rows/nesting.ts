// Trees: rows that have rows inside them.
import { dom } from '../../dom/standard';
import { childrenOf } from '../../dom/tree';
import type { FieldMap } from './field-map';
import { isNamedRow } from './furniture';
import { Family, hasClass, isUtility, templateOf } from './likeness';
import { hasContent, roleOf } from './markup';
import type { Item } from './reading';

export interface Nesting {
  /** Whether an element inside the row is of the same sort. */
  isLike(inner: Element, row: Element): boolean;
  fields(): FieldMap;
  /** The root says what a row is, so no field need confirm it. */
  readonly isDeclared: boolean;
}

export function isSameSort(inner: Element, row: Element): boolean {
  if (dom.localName(inner) !== dom.localName(row) || roleOf(inner) !== roleOf(row)) return false;
  const template = templateOf(row);
  if (roleOf(row) !== '' || dom.localName(row) === 'li') return true;
  return hasClass(template) && new Family([template]).hasByClass(templateOf(inner));
}

/** The outermost elements inside the row that are like it. */
function likesIn(row: Element, isLike: Nesting['isLike'], parent: Element = row): Element[] {
  return childrenOf(parent).flatMap((child) => (isLike(child, row) ? child : likesIn(row, isLike, child)));
}

/** With no field to go by, an element of the row's own class inside it may be a reply in a thread, or a part of its layout. */
export function unclearlyNestedIn(row: Element): Element[] {
  const name = dom.localName(row) === 'li' || roleOf(row) ? undefined : dom.classList(row)[0];
  if (name === undefined || isUtility(name) || isNamedRow(row)) return [];
  return likesIn(row, (inner) => dom.classList(inner).contains(name));
}

function nestedIn(row: Element, nesting: Nesting): Element[] {
  const inner = likesIn(row, nesting.isLike);
  if (inner.length === 0 || inner.every((one) => roleOf(one) === 'treeitem')) return inner;
  // Otherwise they are rows if the same fields are in them as in the row, and are its parts if not.
  const fields = nesting.fields();
  if (fields.isDeclared) return fields.isRepeatedIn(row, inner) ? inner : [];
  return nesting.isDeclared && hasContent(row, (child) => inner.includes(child)) ? inner : [];
}

/** The item, followed by the rows that are nested in it at any depth. */
export function withNested(item: Item, nesting: Nesting): Item[] {
  const nested = item.row ? nestedIn(item.row, nesting) : [];
  if (nested.length === 0) return [item];
  return [{ ...item, nested }, ...nested.flatMap((row) => withNested({ slot: row, row }, nesting))];
}
