// Checks what an index attribute claims against what is seen.
import type { ListView } from '../list-view';
import { type Entry, isNear } from '../rows/entry';
import { TRUE_TO_SCALE } from './advance';

/** The rows, if they count up by one and nothing else takes part in the counting. */
export function numbered(entries: readonly Entry[]): Entry[] | undefined {
  const rows = entries.filter((entry) => entry.isRow);
  const first = rows[0]?.index;
  const isCounted = first !== undefined && rows.every((row, at) => row.index === first + at);
  return isCounted && entries.every((entry) => entry.isRow || entry.index === undefined) ? rows : undefined;
}

/** The distance that each row adds, if it is the same for all. */
function pitchOf(rows: readonly Entry[]): number | undefined {
  const [first, second] = rows;
  if (!first || !second || rows.some((row) => row.lane > 0)) return undefined;
  const pitch = ((rows.at(-1) as Entry).start - first.start) / (rows.length - 1);
  return rows.every((row, at) => isNear(row.start - first.start, at * pitch)) ? pitch : undefined;
}

/** Whether the distance from the list's `top` rows to these shows that the first of them is not at `position`. */
export function contradicts(view: ListView, top: readonly Entry[], rows: readonly Entry[], position: number): boolean {
  const distance = (rows[0] as Entry).start - (top[0] as Entry).start;
  if (position < 0 || (position === 0 && distance > view.port.size / 2 && view.scan().extent <= TRUE_TO_SCALE))
    return true;
  const [pitch, here] = [pitchOf(top), pitchOf(rows)];
  if (view.memory.estimates || view.scan().extent > TRUE_TO_SCALE || !pitch || !here || Math.abs(pitch - here) > 0.01)
    return false;
  const lines = distance / pitch;
  const isWhole = Math.abs(lines - Math.round(lines)) < 0.02;
  // With a root, a remainder may be an entry of another kind that the index counts.
  return isWhole ? Math.round(lines) !== position : view.spec.kinds.some(({ root }) => root);
}
