// The attributes in which rows state their position, and the list its size.
import { dom } from '../../dom/standard';
import { childrenOf, closest, parentOf } from '../../dom/tree';
import type { Draft, Entry } from './entry';
import { indexNamesOf, roleOf } from '../rows/markup';

type Carrier = Pick<Entry, 'slot' | 'element'>;

function carriersOf({ slot, element }: Carrier): Element[] {
  const inside = childrenOf(slot);
  return [slot, element, ...(inside.length === 1 ? inside : [])];
}

export const declaresIndex = (entry: Carrier): boolean => carriersOf(entry).some((one) => indexNamesOf(one).length > 0);

function numberIn(entry: Carrier, name: string): number | undefined {
  const text =
    dom.getAttribute(entry.slot, name) ??
    dom.getAttribute(
      carriersOf(entry).find((one) => dom.hasAttribute(one, name)),
      name,
    );
  return text && /^-?\d+$/.test(text) ? Number(text) : undefined;
}

export function ownIndexOf(entry: Carrier): number | undefined {
  const [name] = carriersOf(entry).flatMap(indexNamesOf);
  return name === undefined || countsWithinGroup(entry, name) ? undefined : numberIn(entry, name);
}

/** In a tree or a group, ARIA counts a row among its siblings, which says nothing of its position in the whole. */
function countsWithinGroup(entry: Carrier, name: string): boolean {
  if (name !== 'aria-posinset' && name !== 'aria-setsize') return false;
  const isInTree = carriersOf(entry).some((one) => roleOf(one) === 'treeitem' || dom.hasAttribute(one, 'aria-level'));
  return isInTree || roleOf(parentOf(entry.slot) ?? entry.slot) === 'group';
}

/** The attribute that counts up by one for most of these entries, which are in visual order. */
export function findIndexName(entries: readonly Carrier[]): string | undefined {
  const sample = entries.slice(0, 12);
  const middle = sample[sample.length >> 1];
  return (middle ? carriersOf(middle).flatMap(indexNamesOf) : []).find((name) => {
    if (countsWithinGroup(middle as Carrier, name)) return false;
    const values = sample.map((entry) => numberIn(entry, name));
    const steps = values.filter((value, at) => value !== undefined && value - 1 === values[at - 1]).length;
    return steps * 2 >= sample.length - 1;
  });
}

export function readIndexes(drafts: Draft[], name: string): void {
  for (const draft of drafts) draft.index = numberIn(draft, name);
}

/** How many rows ARIA says there are, or undefined. A grid's count includes the header rows before `first`. */
export function declaredSize(row: Carrier, first: number | undefined): number | undefined {
  const size = countsWithinGroup(row, 'aria-setsize') ? undefined : numberIn(row, 'aria-setsize');
  if (size !== undefined) return size > 0 ? size : undefined;
  const count = Number(dom.getAttribute(closest(row.slot, '[aria-rowcount]'), 'aria-rowcount'));
  return count > 0 && first !== undefined ? count - first + 1 : undefined;
}
