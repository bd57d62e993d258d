// Grids with pinned columns, which draw one row as several elements in containers side by side.
import { dom } from '../../dom/standard';
import { parentOf } from '../../dom/tree';
import { findAll } from '../../matching/evaluate';
import { lookAt } from '../../matching/look';
import { indexNamesOf, roleOf } from '../rows/markup';
import type { Measuring } from './drafts';
import { type Draft, isNear, overlapOf, sizeOf } from './entry';

function numberOf({ slot }: Draft): string | undefined {
  const [name] = indexNamesOf(slot);
  return name && `${name}=${dom.getAttribute(slot, name)}`;
}

const isGridRow = ({ slot }: Draft): boolean => roleOf(slot) === 'row' || dom.localName(slot) === 'tr';

/** Whether two rows that lie side by side are parts of one, rather than rows of two lists. */
function areParts(a: Draft, b: Draft, { spec, look }: Measuring): boolean {
  if (numberOf(a) !== numberOf(b)) return false;
  if (numberOf(a) !== undefined && isGridRow(a)) return true;
  const [inA, inB] = [a, b].map(({ slot }) =>
    spec.kinds.flatMap(({ fields }) => fields.filter(({ matcher }) => findAll(matcher, lookAt(look.context, slot))[0])),
  ) as [object[], object[]];
  if (inA.length > 0 && inB.length > 0) return !inA.some((field) => inB.includes(field));
  return isGridRow(a) && isGridRow(b);
}

function join(main: Draft, part: Draft, isBefore: boolean): void {
  const inOrder = <Value>(own: Value[], other: Value): Value[] => (isBefore ? [other, ...own] : [...own, other]);
  main.parts = inOrder([...(main.parts ?? [main.element])], part.element);
  main.key = inOrder([main.key], part.key).join(' ').trim();
  main.ambiguity = undefined;
  if (part.state === 'placeholder' || main.state === 'blank') main.state = part.state;
}

/** Joins the parts of each row to the one in the widest container, which is the one that scrolls. */
export function joinSplitRows(drafts: Draft[], measuring: Measuring): Draft[] {
  const byParent = new Map<Element | null, Draft[]>();
  for (const draft of drafts.filter(({ isRow }) => isRow)) {
    const parent = parentOf(draft.slot);
    if (!byParent.get(parent)?.push(draft)) byParent.set(parent, [draft]);
  }
  const acrossOf = ([first]: Draft[]): Draft['across'] => (first as Draft).across;
  const [main, ...others] = [...byParent.values()].sort((a, b) => sizeOf(acrossOf(b)) - sizeOf(acrossOf(a)));
  if (!main) return drafts;
  const distance = (side: Draft[]): number => Math.abs(acrossOf(side).start - acrossOf(main).start);
  // A pinned container lies over the columns that have been scrolled under it.
  const isBeside = (side: Draft[]): boolean =>
    overlapOf(acrossOf(side), acrossOf(main)) < 1 ||
    (isGridRow(side[0] as Draft) &&
      numberOf(side[0] as Draft) !== undefined &&
      sizeOf(acrossOf(side)) < sizeOf(acrossOf(main)));
  const parts = new Set<Draft>();
  for (const side of others.filter(isBeside).sort((a, b) => distance(a) - distance(b))) {
    const twinOf = (part: Draft): Draft | undefined => {
      const number = isGridRow(part) && numberOf(part);
      return main.find((row) =>
        number ? numberOf(row) === number : isNear(row.start, part.start) && isNear(row.end, part.end),
      );
    };
    const pairs = side.map((part) => ({ part, twin: twinOf(part) }));
    const found = pairs.filter(({ twin }) => twin);
    if (!found.slice(0, 3).some(({ part, twin }) => areParts(twin as Draft, part, measuring))) continue;
    const isBefore = drafts.indexOf(side[0] as Draft) < drafts.indexOf(main[0] as Draft);
    for (const { part, twin } of pairs) {
      if (twin) join(twin, part, isBefore);
      // One with no twin is drawn ahead of the rest of its row, or spans all columns.
      if (twin || !main.some((row) => row.start < part.start) || !main.some((row) => row.start > part.start))
        parts.add(part);
    }
  }
  return parts.size > 0 ? drafts.filter((draft) => !parts.has(draft)) : drafts;
}
