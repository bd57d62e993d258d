// A list that estimates draws its rows, measures them a frame later, and may then draw others or move its scroller.
import type { ListAtHand } from '../list-view';
import { extentOf, type Port, type Scroller } from '../scrolling/scroller';
import type { ShownRow } from '../source';
import { Numbering } from './numbering';

/** A list that is still moving after this many corrections is taken to move by itself. */
const MAX_CORRECTIONS = 5;

/** Whether the list stays as a scroll has left it. `extent` was its length before that scroll. */
export async function staysPut({ memory, pace }: ListAtHand, scroller: Scroller, extent: number): Promise<boolean> {
  const left = scroller.read();
  if (extentOf(left) === extent && !memory.of(Numbering).estimates) return true;
  const hasMoved = (now: Port): boolean => extentOf(now) !== extentOf(left) || now.start !== left.start;
  return !(await pace.briefly(() => hasMoved(scroller.read()) || undefined));
}

/** Shows a row, and again whenever the list corrects the scroll that showed it. A number is the size of a shorter list. */
export async function showAtRest(
  at: ListAtHand,
  scroller: Scroller,
  show: () => Promise<ShownRow | number>,
): Promise<ShownRow | number> {
  const before = scroller.read();
  let row = await show();
  if (scroller.read().start === before.start) return row;
  for (let corrections = 0; corrections < MAX_CORRECTIONS && typeof row !== 'number'; corrections++) {
    if ((await staysPut(at, scroller, extentOf(before))) && row.holds()) break;
    row = await show();
  }
  return row;
}
