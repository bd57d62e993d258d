import type { Entry, Mark } from '../scan/entry';
import type { Scan } from '../scan/scan';
import type { Ambiguity } from '../rows/reading';
import type { Port, Span } from '../scrolling/scroller';
import { type Landmark, LandmarkRun, shows } from './landmark-run';

/** Drawn entries with no hole or placeholder among them, and the position of the first row. */
export interface Stretch {
  readonly entries: readonly Entry[];
  readonly rows: readonly Entry[];
  readonly first: number;
}

export const stretchOf = (entries: readonly Entry[], first: number): Stretch => ({
  entries,
  rows: entries.filter((entry) => entry.isRow),
  first,
});

/** The entries from `from` up to the next hole or placeholder. */
function unbroken(entries: readonly Entry[], from: number): Entry[] {
  const end = entries.findIndex(
    (entry, at) => at >= from && (entry.state === 'placeholder' || (at > from && entry.followsHole)),
  );
  return entries.slice(from, end < 0 ? undefined : end);
}

/** A blank or hidden entry that is not in view yet may be filled, or shown, only once it is. */
function mayWaitForView(entry: Entry, port: Port): boolean {
  if (entry.state === 'blank') return entry.start > port.end - 1;
  const canComeCloser = entry.start > port.start + port.size / 2 && port.start < port.range - 1;
  return entry.state === 'hidden' && !entry.isRow && entry.end > port.end + 1 && canComeCloser;
}

/** The unbroken entries that can be read. */
export function readable(entries: readonly Entry[], from: number, port: Port): Entry[] {
  const run = unbroken(entries, from);
  const end = run.findIndex((entry) => mayWaitForView(entry, port));
  return end < 0 ? run : run.slice(0, end);
}

/** The unbroken entries that fill most of the port. A list may also keep a focused row that is far away. */
export function entriesInView({ entries }: Scan, port: Span): Entry[] {
  let best: Entry[] = [];
  let most = -Infinity;
  for (let from = 0; from < entries.length;) {
    const run = unbroken(entries, from);
    from += Math.max(1, run.length);
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) continue;
    const shared = Math.min(last.end, port.end) - Math.max(first.start, port.start);
    if (shared > most) [best, most] = [run, shared];
  }
  return best;
}

/**
 * Where rows of known position were seen, since the list last changed other than by scrolling. They say where to scroll
 * to, and the rows that are found there must then show the same at the same distance from the start.
 */
export class Landmarks {
  /** The latest first. */
  #runs: LandmarkRun[] = [];
  #located: { readonly scan: Scan; readonly stretch: Stretch } | undefined;
  readonly ambiguities = new Map<number, Ambiguity>();
  /** The greatest position seen. */
  furthest = 0;

  record(marks: readonly Mark[], first: number): void {
    let position = first;
    for (const mark of marks) {
      if (mark.isRow && mark.ambiguity) this.ambiguities.set(position, mark.ambiguity);
      else if (mark.isRow) this.ambiguities.delete(position);
      if (mark.isRow) position++;
    }
    const run = new LandmarkRun(marks, first);
    this.#runs = [run, ...this.#runs.filter((earlier) => !run.covers(earlier))];
    this.furthest = Math.max(this.furthest, position - 1);
    this.#located = undefined;
  }

  forget(): void {
    this.#runs = [];
    this.ambiguities.clear();
    this.#located = undefined;
    this.furthest = 0;
  }

  at(position: number): Landmark | undefined {
    return this.#latest((run) => run.atPosition(position));
  }

  #latest(find: (run: LandmarkRun) => Landmark | undefined): Landmark | undefined {
    for (const run of this.#runs) {
      const found = find(run);
      if (found) return found;
    }
    return undefined;
  }

  /** Gives positions to the entries of a scan that begins with the list's first row. That needs no landmark. */
  countFromStart(scan: Scan, port: Port): Stretch {
    if (this.#located?.scan === scan && this.#located.stretch.first === 0) return this.#located.stretch;
    const entries = readable(scan.entries, 0, port);
    this.record(entries, 0);
    this.#located = { scan, stretch: stretchOf(entries, 0) };
    return this.#located.stretch;
  }

  /** Gives positions to the entries in view, if the landmarks among them agree. */
  locate(scan: Scan, port: Span): Stretch | undefined {
    if (this.#located?.scan === scan) return this.#located.stretch;
    const entries = entriesInView(scan, port);
    const votes: number[] = [];
    let rowsBefore = 0;
    for (const entry of entries) {
      const known = this.#latest((run) => run.atPlaceOf(entry));
      const isSame = known && known.index === entry.index && (entry.index !== undefined || shows(known, entry.key));
      if (isSame) votes.push(known.position - rowsBefore);
      if ((known && known.isRow !== entry.isRow) || votes[0] !== votes.at(-1)) {
        this.forget();
        return undefined;
      }
      if (entry.isRow) rowsBefore++;
    }
    const [first = -1] = votes;
    if (first < 0 || votes.length < Math.min(2, entries.length)) return undefined;
    this.#located = { scan, stretch: stretchOf(entries, first) };
    return this.#located.stretch;
  }
}
