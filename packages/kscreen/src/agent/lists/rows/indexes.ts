// The attributes in which rows state their position, and the list its size.
import { childrenOf, closest } from '../../dom/tree';
import type { Draft, Entry } from './entry';
import { indexNamesOf } from './traits';

type Carrier = Pick<Entry, 'slot' | 'element'>;

function carriersOf({ slot, element }: Carrier): Element[] {
  const inside = childrenOf(slot);
  return [slot, element, ...(inside.length === 1 ? inside : [])];
}

export const declaresIndex = (entry: Carrier): boolean => carriersOf(entry).some((one) => indexNamesOf(one).length > 0);

function numberIn(entry: Carrier, name: string): number | undefined {
  const text =
    entry.slot.getAttribute(name) ??
    carriersOf(entry)
      .find((one) => one.hasAttribute(name))
      ?.getAttribute(name);
  return text && /^-?\d+$/.test(text) ? Number(text) : undefined;
}

/** The attribute that counts up by one for most of these entries, which are in visual order. */
export function findIndexName(entries: readonly Carrier[]): string | undefined {
  const sample = entries.slice(0, 12);
  const middle = sample[sample.length >> 1];
  return (middle ? carriersOf(middle).flatMap(indexNamesOf) : []).find((name) => {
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
  const size = numberIn(row, 'aria-setsize');
  if (size !== undefined) return size > 0 ? size : undefined;
  const count = Number(closest(row.slot, '[aria-rowcount]')?.getAttribute('aria-rowcount'));
  return count > 0 && first !== undefined ? count - first + 1 : undefined;
}
