// Finds out whether an end of a list is the end, or only as far as it has loaded.
import { boxOf, hasArea, onScreenPart } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { parentOf } from '../../dom/tree';
import type { ListAtHand, ListView } from '../list-view';
import { isPlaced } from '../rows/markup';
import type { Entry, Side } from '../scan/entry';
import type { Scan } from '../scan/scan';
import { outwaitScrolling } from '../settling';

/** What waiting at a list's ends has shown. */
export class Ends {
  /** How each end looked when waiting there brought no more rows. */
  proven: Partial<Record<Side, string>> = {};
  /** How the start looked when it was last proven, and after how many actions. */
  formerStart: string | undefined;
  growsAtStart = false;
  growsAtEnd = false;

  forget(): void {
    this.proven = {};
  }
}

/** Thrown when a list loads more at its start, and the question can be answered from its end instead. */
export class TurnAround {}

export function noteGrowthAtStart({ memory, mayTurnAround }: ListAtHand): void {
  memory.of(Ends).growsAtStart = true;
  if (mayTurnAround) throw new TurnAround();
}

const edgeOf = ({ entries }: Scan, side: Side): Entry | undefined => (side === 'start' ? entries[0] : entries.at(-1));

export function appearanceOf(scan: Scan, side: Side): string | undefined {
  const isRow = (entry: Entry): boolean => entry.isRow;
  const edge = (side === 'start' ? scan.entries.find(isRow) : scan.entries.findLast(isRow)) ?? edgeOf(scan, side);
  return edge && `${Math.round(edge.start)} ${edge.lane} ${side === 'end' ? scan.extent : ''} ${edge.key}`;
}

/** Whether this end looks as it did when it was waited out. A server may have more to say than it had then. */
export function isProven({ memory, pace }: ListView, scan: Scan, side: Side): boolean {
  const appearance = appearanceOf(scan, side);
  const isSame = appearance !== undefined && appearance === memory.of(Ends).proven[side];
  return isSame && !scan.room(side).loader && !pace.isFetching;
}

const startOf = ({ context }: ListView, scan: Scan): string =>
  `${context.host.work.actions} ${appearanceOf(scan, 'start')}`;

export function prove(view: ListView, scan: Scan, side: Side): void {
  const ends = view.memory.of(Ends);
  ends.proven[side] = appearanceOf(scan, side);
  if (side === 'start') ends.formerStart = startOf(view, scan);
}

/** Whether a list that is at its start has had its chance to load more there: it rests, or did with no action since. */
export const hasHadChance = (view: ListView, scan: Scan): boolean =>
  !view.pace.isPageBusy || (view.memory.of(Ends).formerStart === startOf(view, scan) && !view.pace.isFetching);

/** Waits at an end for as long as there is reason to. Tells whether the list changed there since `scan`. */
export async function changesAt(view: ListView, scan: Scan, side: Side): Promise<boolean> {
  const { hasSentinel, loader } = scan.room(side);
  const edge = edgeOf(scan, side);
  // A sentinel is watched from the viewport, which the list itself may be outside of.
  if ((hasSentinel || loader) && edge && !hasArea(onScreenPart(edge.slot).box))
    view.pace.provoke(() => dom.scrollIntoView(edge.slot, { block: 'center', inline: 'nearest', behavior: 'instant' }));
  const probe = (): true | undefined => {
    const now = view.scan();
    if (now === scan || now.entries.length === 0) return undefined;
    const isSame = now.extent === scan.extent && appearanceOf(now, side) === appearanceOf(scan, side);
    return !isSame || Boolean(now.room(side).loader) !== Boolean(loader) || undefined;
  };
  if (await outwaitScrolling(view, probe, loader)) return true;
  prove(view, scan, side);
  return false;
}

/** Whether the blank after the last entry must be rows that are not drawn, rather than padding. */
export function hidesRows(view: ListView, scan: Scan): boolean {
  const { sure } = scan.room('end');
  const { size, range } = view.port;
  const [before, last] = scan.entries.slice(-2);
  if (sure >= size) return true;
  if (!before || !last || range === 0 || !isPlaced(last.slot) || dom.parentElement(last.slot) === view.scroller.element)
    return false;
  // Padding is rarely a whole number of rows long.
  const trackEnd = view.port.spanOf(boxOf(parentOf(last.slot) as Element)).end;
  const lines = Math.min(sure, trackEnd - last.end) / (last.start - before.start);
  return Math.round(lines) >= 1 && Math.abs(lines - Math.round(lines)) < 0.01;
}
