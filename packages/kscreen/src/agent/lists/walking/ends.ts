// Finds out whether an end of a list is the end, or only as far as it has loaded.
import { hasArea, onScreenPart } from '../../dom/geometry';
import { closest } from '../../dom/tree';
import type { ListView } from '../list-view';
import { stalled } from '../misses';
import type { Entry } from '../rows/entry';
import type { Side } from '../rows/room';
import type { Scan } from '../rows/scan';
import { isPlaced } from '../rows/traits';

/** How long an end is watched, in milliseconds, beyond the work that the page is seen to start. */
const WAITS = { still: 0, scrolled: 30, sentinel: 250, grown: 400, promised: 1500 };

const edgeOf = ({ entries }: Scan, side: Side): Entry | undefined => (side === 'start' ? entries[0] : entries.at(-1));

export function appearanceOf(scan: Scan, side: Side): string | undefined {
  const edge = edgeOf(scan, side);
  return edge && `${Math.round(edge.start)} ${edge.lane} ${side === 'end' ? scan.extent : ''} ${edge.key}`;
}

/** Whether this end looks as it did when it was waited out. */
export function isProven({ memory }: ListView, scan: Scan, side: Side): boolean {
  const appearance = appearanceOf(scan, side);
  return appearance !== undefined && appearance === memory.ends[side];
}

/** Waits at an end for as long as there is reason to. Tells whether the list changed there since `scan`. */
export async function changesAt(
  view: ListView,
  scan: Scan,
  side: Side,
  expectsMore: boolean = false,
): Promise<boolean> {
  const { memory, pace, spec } = view;
  const { sign } = scan.room(side);
  const edge = edgeOf(scan, side);
  // A sentinel is watched from the viewport, which the list itself may be outside of.
  pace.provoke(() => {
    if (!sign || !edge || hasArea(onScreenPart(edge.slot).box)) return;
    edge.slot.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  });
  const isBusy = (): boolean => closest(memory.finder.track, '[aria-busy=true]') !== undefined;
  const isLoading = sign === 'loader' && spec.endWait === undefined;
  const otherwise = memory.hasGrown ? 'grown' : sign ? 'sentinel' : view.port.range > 0 ? 'scrolled' : 'still';
  const wait = spec.endWait ?? WAITS[expectsMore || sign === 'loaderOutside' ? 'promised' : otherwise];
  const probe = (): true | undefined => {
    const now = view.scan();
    if (now === scan || now.entries.length === 0) return undefined;
    return (
      now.extent !== scan.extent ||
      appearanceOf(now, side) !== appearanceOf(scan, side) ||
      now.room(side).sign !== sign ||
      undefined
    );
  };
  if (await pace.whileBusy(probe, wait)) return true;
  if (isLoading || isBusy()) {
    if (await pace.patiently(() => probe() ?? (!(isLoading || isBusy()) || undefined))) return true;
    throw stalled(
      view,
      isLoading
        ? `It still shows a loader at its ${side}. If that stays for ever, set the list's endWait.`
        : 'It is still marked aria-busy.',
    );
  }
  memory.ends[side] = appearanceOf(scan, side);
  return false;
}

/** Whether the blank after the last entry must be rows that are not drawn, rather than padding. */
export function hidesRows(view: ListView, scan: Scan): boolean {
  const { sure } = scan.room('end');
  const { size, range } = view.port;
  const [before, last] = scan.entries.slice(-2);
  if (sure >= size) return true;
  if (!before || !last || range === 0 || !isPlaced(last.slot) || last.slot.parentElement === view.scroller.element)
    return false;
  const lines = sure / (last.start - before.start);
  return lines > 0.9 && Math.abs(lines - Math.round(lines)) < 0.01;
}
