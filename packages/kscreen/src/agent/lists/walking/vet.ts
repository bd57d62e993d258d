// Notices rows that may not show their own content yet, and waits to see whether they change.
import type { ListView } from '../list-view';
import { type Entry, isAt, sizeOf } from '../scan/entry';
import type { Scan } from '../scan/scan';
import { formOf } from '../rows/likeness';
import { entriesInView } from './landmarks';

/** A sign that proved harmless this often is no longer waited on. */
const HARMLESS_AFTER = 2;
const MAX_ROUNDS = 50;

/** What waiting for suspect rows has shown. */
export class LateContent {
  /** For each sign that a row is not filled in yet: how often waiting changed nothing, or `late` once it did. */
  readonly signs = new Map<string, number | 'late'>();
  /** What rows have been seen to show before their own content. */
  readonly standIns = new Set<string>();

  get isKnown(): boolean {
    return [...this.signs.values()].includes('late');
  }
}

/** The suspects, by the sign that they give. */
function suspectsIn(
  fresh: readonly Entry[],
  before: Scan | undefined,
  standIns: ReadonlySet<string>,
): Record<string, readonly Entry[]> {
  const earlier = new Map(before?.entries.map((entry) => [entry.slot, entry]));
  const isStale = (entry: Entry): boolean => {
    const was = earlier.get(entry.slot);
    return (
      was?.key === entry.key &&
      Math.abs(was.start - entry.start) > 2 * sizeOf(entry) &&
      (entry.index === undefined || entry.index !== was.index)
    );
  };
  const tail = fresh.length > 1 ? fresh.slice(-3) : [];
  const form = tail[0] && formOf(tail[0].slot);
  const hasForm = ({ slot }: Entry): boolean => formOf(slot) === form;
  const isForeign = before !== undefined && before.entries.length > 2 && !before.entries.slice(-40).some(hasForm);
  return {
    blank: fresh.filter(({ state }) => state === 'blank'),
    hidden: fresh.filter(({ state, isRow }) => state === 'hidden' && !isRow),
    partial: before?.entries.some(({ parts }) => parts) ? fresh.filter(({ parts, isRow }) => isRow && !parts) : [],
    stale: fresh.filter(isStale),
    uniform: [fresh.length > 1 ? fresh.slice(0, 3) : [], tail].flatMap((some) =>
      some.every(({ key }) => key === some[0]?.key) ? some : [],
    ),
    known: fresh.filter(({ key }) => standIns.has(key)),
    foreign: isForeign && tail.every(hasForm) ? tail : [],
  };
}

/** Tells whether the fresh entries can be read as they are. If not, the page has changed and must be scanned again. */
export async function vet(view: ListView, fresh: readonly Entry[], before: Scan | undefined): Promise<boolean> {
  const late = view.memory.of(LateContent);
  const { signs, standIns } = late;
  const open = Object.entries(suspectsIn(fresh, before, standIns)).filter(
    ([sign, some]) => some.length > 0 && signs.get(sign) !== HARMLESS_AFTER,
  );
  // A list that is known to fill its rows late may be about to, whatever they look like.
  if (open.length === 0 && view.pace.isPageBusy && late.isKnown) {
    const seen = view.scan();
    return !(await view.pace.whileBusy(() => view.scan() !== seen || undefined));
  }
  if (open.length === 0) return true;
  const suspects = open.flatMap(([, some]) => some);
  const scan = view.scan();
  const hasChanged = (): true | undefined => {
    const now = view.scan();
    if (now === scan) return undefined;
    // A list may give a row another node, or another place once it is measured, and still show the same.
    const keys = new Set(now.entries.filter(({ state }) => state !== 'hidden').map(({ key }) => key));
    const bySlot = new Map(now.entries.map((entry) => [entry.slot, entry]));
    const isOther = (was: Entry): boolean => {
      const live = bySlot.get(was.slot);
      return live && isAt(live, was)
        ? live.key !== was.key || live.isRow !== was.isRow
        : !keys.has(was.key) && now.entries.some((one) => isAt(one, was));
    };
    return suspects.some(isOther) || undefined;
  };
  const changed = await view.pace.whileBusy(hasChanged);
  for (const [sign, [first]] of open) {
    if (changed && first && sign === 'uniform') standIns.add(first.key);
    const record = signs.get(sign) ?? 0;
    signs.set(sign, changed || record === 'late' ? 'late' : record + 1);
  }
  // Frames have passed, so the rows may also have been measured and moved.
  const now = new Map(view.scan().entries.map((entry) => [entry.slot, entry]));
  return fresh.every((entry) => {
    const live = now.get(entry.slot);
    return !changed && live?.key === entry.key && live.isRow === entry.isRow && isAt(live, entry);
  });
}

/** Waits until the entries in view can be read. */
export async function vetInView(view: ListView, before: Scan | undefined): Promise<void> {
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    if (await vet(view, entriesInView(view.scan(), view.port), before)) return;
  }
}
