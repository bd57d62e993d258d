// Finds, among the entries drawn now, the one that a sweep read last. That overlap is what joins one window to the next.
import { type Entry, isAt, isNear, type Mark, sizeOf } from '../scan/entry';
import type { Scan } from '../scan/scan';

export interface Alignment {
  /** Its place in the scan's entries. */
  readonly at: number;
  /**
   * `proven`: nothing before it has changed. `shifted`: it is the same row, but what is before it has changed in length,
   * or may have. `unsure`: it looks the same as others, and they have moved.
   */
  readonly certainty: 'proven' | 'shifted' | 'unsure';
  /** The row kept its node, and its place agrees. */
  readonly keptNode: boolean;
}

/** What the sweep knows as it looks for the overlap. */
export interface Trail {
  /** The last entries read, of which the very last is the anchor. */
  readonly entries: readonly Entry[];
  /** The scan that they were read from. */
  readonly scan: Scan;
  /** Rows have been seen to keep their nodes while the window moved. */
  readonly keepsNodes: boolean;
}

const looksLike = (entry: Entry, mark: Mark): boolean => entry.key === mark.key && entry.state !== 'placeholder';

function hasSamePast(entries: readonly Entry[], at: number, trail: readonly Mark[]): boolean {
  for (let back = 1; back < Math.min(trail.length, at + 1); back++) {
    const [entry, mark] = [entries[at - back] as Entry, trail.at(-1 - back) as Mark];
    if (entries[at - back + 1]?.followsHole || entry.isSticky) break;
    if (entry.state === 'ready' && entry.key !== mark.key) return false;
  }
  return true;
}

const hasRepeats = ({ entries }: Scan): boolean => new Set(entries.map(({ key }) => key)).size < entries.length;

export function align(trail: Trail, scan: Scan): Alignment | undefined {
  const anchor = trail.entries.at(-1) as Entry;
  const { entries } = scan;
  const alike = entries.flatMap((entry, at) => (looksLike(entry, anchor) ? at : []));
  const find = (test: (entry: Entry) => boolean): number | undefined => alike.find((at) => test(entries[at] as Entry));
  const byPlace = find((entry) => isAt(entry, anchor));
  const byNode = find((entry) => entry.slot === anchor.slot);
  // An index that counts only the drawn rows starts at 0 or 1 wherever the window is.
  const firstIndex = entries[0]?.index ?? 0;
  const isNumbered = anchor.index !== undefined && (firstIndex > 1 || firstIndex !== trail.scan.entries[0]?.index);
  const byIndex = isNumbered ? find((entry) => entry.index === anchor.index) : undefined;
  const isSameLength = scan.extent === trail.scan.extent;
  const found = (at: number, certainty: Alignment['certainty']): Alignment => ({
    at,
    certainty,
    keptNode: at === byNode && at === byPlace,
  });
  // With a change of length and rows that look alike, rows before may have come or gone unseen.
  const ifUnchanged = (): Alignment['certainty'] => (isSameLength || !hasRepeats(scan) ? 'proven' : 'shifted');

  // An index may be an id, which stays the same when a row is put in before it.
  if (byIndex !== undefined) return found(byIndex, byIndex === byPlace || isSameLength ? ifUnchanged() : 'shifted');
  if (byPlace !== undefined && (byPlace === byNode || isSameLength)) return found(byPlace, ifUnchanged());
  if (byNode !== undefined && trail.keepsNodes) return found(byNode, 'shifted');
  const likely = alike.filter(
    (at) => isNear(sizeOf(entries[at] as Entry), sizeOf(anchor)) && hasSamePast(entries, at, trail.entries),
  );
  const [only] = likely;
  if (only !== undefined && likely.length === 1 && (only === byPlace || alike.length === 1))
    return found(only, only === byPlace ? ifUnchanged() : 'shifted');
  const guess = byPlace ?? (likely.length === 1 ? only : byNode) ?? only;
  return guess === undefined ? undefined : found(guess, 'unsure');
}
