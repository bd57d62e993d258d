import { boxOf, onScreenPart } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { Miss } from '../../miss';
import type { ListAtHand, ListView } from '../list-view';
import { type Entry, isAt, sizeOf } from '../scan/entry';
import { AXES, type Axis, type Port, type Span } from '../scrolling/scroller';
import { Stride } from './advance';
import { align } from './align';
import { entriesInView, Landmarks, type Stretch } from './landmarks';
import { LateContent } from './vet';

const MAX_MOVES = 4;

/** A row that is longer than the port is shown from its start. */
export const offsetToCentre = (row: Span, port: Port): number => row.start - Math.max(0, (port.size - sizeOf(row)) / 2);

/** Where to scroll to for all of the row to show, unless it does. The middle is clear of sticky headers and footers. */
function offsetToShow(row: Span, port: Port): number | undefined {
  const shown = Math.min(row.end, port.end) - Math.max(row.start, port.start);
  const centred = offsetToCentre(row, port);
  const offset = port.range === Infinity ? centred : Math.max(0, Math.min(port.range, centred));
  return shown < Math.min(sizeOf(row), port.size) - 1 && Math.abs(offset - port.start) > 1 ? offset : undefined;
}

/** An action scrolls to its own target in a row that is longer than the port. To show its start at each try would undo that. */
export function isPlacedForAction({ context }: ListAtHand, row: Span, { start, size }: Port): boolean {
  const middle = start + size / 2;
  return context.command === 'prepare' && sizeOf(row) > size && row.start <= middle && row.end >= middle;
}

/** Where to scroll the list to for a row, if anywhere, and how much of the row's length must then be on screen. */
export function placeOf(at: ListAtHand, row: Span, port: Port): { offset?: number; room: number } {
  return isPlacedForAction(at, row, port)
    ? { room: port.size / 2 }
    : { offset: offsetToShow(row, port), room: port.size };
}

/** Scrolls what is around the row, if that keeps it off screen. Tells whether it had to. */
export function bringOnScreen(row: Element, along: Axis, portSize: number): boolean {
  const whole = boxOf(row);
  const { box } = onScreenPart(row, whole);
  const [length, breadth] = [AXES[along].size, AXES[AXES[along].across].size];
  const isWhole = box[length] > Math.min(whole[length], portSize) - 1;
  if (isWhole && box[breadth] > (along === 'x' ? Math.min(whole[breadth] - 1, 100) : 0)) return false;
  dom.scrollIntoView(row, { block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return true;
}

/** Brings a drawn row into view, and gives it as it is drawn then. The list may give it another node on the way. */
export async function reveal(view: ListView, stretch: Stretch, position: number): Promise<Entry> {
  const { pace } = view;
  let row = stretch.rows[position - stretch.first] as Entry;
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    const { port } = view;
    const place = placeOf(view, row, port);
    const target = place.offset;
    const room = row.nested ? sizeOf(row) : place.room;
    const before = view.scan();
    if (target !== undefined) view.scrollTo(port.start + (target - port.start) * view.memory.of(Stride).scale);
    else if (moves < 2 && bringOnScreen(row.element, view.scroller.axis, room)) await view.context.host.frame();
    else if (row.state !== 'hidden') break;

    const at = before.entries.findIndex(({ slot }) => slot === row.slot);
    const trail = {
      entries: [...before.entries.slice(Math.max(0, at - 5), Math.max(0, at)), row],
      scan: before,
      keepsNodes: false,
    };
    const probe = (): Entry | undefined => {
      const scan = view.scan();
      if (scan === before && at >= 0 && row.state === 'ready') return row;
      if (row.state === 'blank') return scan.entries.find((entry) => entry.slot === row.slot && isAt(entry, row));
      const alignment = align(trail, scan);
      return alignment && alignment.certainty !== 'unsure' ? scan.entries[alignment.at] : undefined;
    };
    const hasPlaceholders = (): boolean => view.scan().entries.some(({ state }) => state === 'placeholder');
    const found = (await pace.whileBusy(probe)) ?? (hasPlaceholders() ? await pace.patiently(probe) : undefined);
    if (!found) throw new Miss('LIST_NOT_READY', `Row ${position} changed or went away as it was scrolled to.`);
    if (found !== row) {
      const entries = entriesInView(view.scan(), view.port);
      const offset = entries.filter((entry) => entry.isRow).indexOf(found);
      if (offset >= 0) view.memory.of(Landmarks).record(entries, position - offset);
    }
    row = found;
  }
  const blank = row.state === 'blank' && view.memory.of(LateContent).signs.get('blank') === 'late' ? row : undefined;
  const filled = (): Entry | undefined =>
    view.scan().entries.find((entry) => blank && isAt(entry, blank) && entry.state === 'ready');
  return (blank && (await pace.whileBusy(filled))) ?? row;
}
