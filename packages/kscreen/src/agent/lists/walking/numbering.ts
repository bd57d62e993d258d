// Checks what an index attribute claims against what is seen.
import type { ListView } from '../list-view';
import { type Entry, isNear } from '../scan/entry';
import { TRUE_TO_SCALE } from './advance';

/** The rows, if they count up by one and nothing else takes part in the counting. */
export function numbered(entries: readonly Entry[]): Entry[] | undefined {
  const rows = entries.filter((entry) => entry.isRow);
  const first = rows[0]?.index;
  const isCounted = first !== undefined && rows.every((row, at) => row.index === first + at && !row.ambiguity);
  return isCounted && entries.every((entry) => entry.isRow || entry.index === undefined) ? rows : undefined;
}

/** The distance that each row adds, if it is the same for all. */
function pitchOf(rows: readonly Entry[]): number | undefined {
  const [first, second] = rows;
  if (!first || !second || rows.some((row) => row.lane > 0)) return undefined;
  const pitch = ((rows.at(-1) as Entry).start - first.start) / (rows.length - 1);
  return rows.every((row, at) => isNear(row.start - first.start, at * pitch)) ? pitch : undefined;
}

/** What the rows' indexes have been seen to be worth. */
export class Numbering {
  /** The index turned out not to be the position. */
  isFalse = false;
  /** Geometry could not confirm it, and the list is short enough to sweep. */
  isUnconfirmed = false;
  /** The list's length has changed from scrolling alone, so the places of undrawn rows are estimates. */
  estimates = false;

  forget(): void {
    this.isUnconfirmed = false;
  }
}

/** What the distance from the list's `top` rows to these says of the claim that the first of them is at `position`. */
export function checkClaim(
  view: ListView,
  top: readonly Entry[],
  rows: readonly Entry[],
  position: number,
): 'true' | 'false' | 'unknown' {
  const distance = (rows[0] as Entry).start - (top[0] as Entry).start;
  const isToScale = view.scan().extent <= TRUE_TO_SCALE;
  if (position < 0 || (position === 0 && distance > view.port.size / 2 && isToScale)) return 'false';
  if (position < top.length && isNear((top[position] as Entry).start, (rows[0] as Entry).start)) return 'true';
  const [pitch, here] = [pitchOf(top), pitchOf(rows)];
  if (view.memory.of(Numbering).estimates || !isToScale || !pitch || !here || Math.abs(pitch - here) > 0.01)
    return 'unknown';
  const lines = distance / pitch;
  if (Math.abs(lines - Math.round(lines)) < 0.02) return Math.round(lines) === position ? 'true' : 'false';
  // With a root, a remainder may be an entry of another kind that the index counts.
  return view.spec.kinds.some(({ root }) => root) ? 'false' : 'unknown';
}
