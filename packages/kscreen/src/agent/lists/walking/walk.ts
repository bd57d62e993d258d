import type { ListView } from '../list-view';
import { endless, keptChanging, noRoots, tooLong } from '../misses';
import { type Entry, type Mark, markOf } from '../scan/entry';
import { LostTrack } from './advance';
import { Ends } from './ends';
import { Landmarks, type Stretch } from './landmarks';
import { reachStart } from './start';
import { type Care, Walker } from './walker';

const MAX_PASSES = 5;

/** Takes the rows of one pass, window by window. */
export interface Visitor {
  /** Tells whether it has seen enough. `moved` must be called if it moves the list sideways. */
  visit(rows: readonly Entry[], first: number, moved: () => void): boolean | Promise<boolean>;
  pass?(furniture: Entry): void;
}

interface Pass {
  readonly marks: Mark[];
  readonly walker: Walker;
  readonly isWhole: boolean;
}

async function makePass(view: ListView, visitor: Visitor, care: Care, from: Stretch | undefined): Promise<Pass> {
  let entries: readonly Entry[] | undefined = from?.entries ?? (await reachStart(view));
  const walker = new Walker(view, care, entries, from?.first ?? 0);
  const marks: Mark[] = [];
  for (; entries; entries = await walker.next()) {
    for (const entry of entries) marks.push(markOf(entry));
    const rows = entries.filter((entry) => entry.isRow);
    for (const entry of entries) if (!entry.isRow) visitor.pass?.(entry);
    const first = walker.count - rows.length;
    const allowed =
      Math.max(view.spec.maxItems, from && from.first >= view.spec.maxItems ? from.first + view.spec.maxItems : 0) -
      first;
    if (await visitor.visit(rows.slice(0, allowed), first, () => walker.refresh()))
      return { marks, walker, isWhole: false };
    if (rows.length > allowed) throw view.memory.of(Ends).growsAtEnd ? endless(view, 'end') : tooLong(view, undefined);
    view.pace.report(walker.count);
  }
  return { marks, walker, isWhole: true };
}

/** Whether two passes saw the same rows, as far as both went. A pass that stops early may stop at either window. */
function agree(a: Pass, b: Pass): boolean {
  const isSameLength = a.isWhole === b.isWhole && (!a.isWhole || a.marks.length === b.marks.length);
  return isSameLength && a.marks.every((mark, at) => mark.key === (b.marks[at] ?? mark).key);
}

/**
 * Shows each row to a visitor, from the start or from a stretch of known position. If rows shifted on the way, the list
 * was measuring them or it changed, and only another pass can tell which. Gives the visitor of the pass that stands.
 */
export async function walk<One extends Visitor>(
  view: ListView,
  makeVisitor: () => One,
  from?: Stretch,
): Promise<{ visitor: One; count: number }> {
  let care: Care = 'hasty';
  let earlier: Pass | undefined;
  let hasChanged = false;
  for (let passes = 0, start = from; passes < MAX_PASSES; passes++, start = undefined) {
    const visitor = makeVisitor();
    try {
      const pass = await makePass(view, visitor, care, start);
      const { certainty, count } = pass.walker;
      if (certainty === 'proven' || (certainty === 'shifted' && earlier && agree(earlier, pass))) {
        const unmatched = count === 0 && view.scan().unmatched;
        if (unmatched) throw noRoots(view, unmatched);
        if (pass.isWhole && !start) view.memory.of(Landmarks).forget();
        view.memory.of(Landmarks).record(pass.marks, start?.first ?? 0);
        return { visitor, count };
      }
      hasChanged ||= earlier !== undefined && !agree(earlier, pass);
      if ((certainty === 'unsure' || earlier) && care === 'hasty') care = 'framed';
      earlier = start || certainty === 'unsure' ? undefined : pass;
    } catch (error) {
      if (!(error instanceof LostTrack)) throw error;
      hasChanged ||= error.inPlace;
      care = care === 'hasty' ? 'framed' : error.inPlace ? 'rested' : care;
    }
    if (care !== 'hasty') view.readsHidden = false;
    view.memory.of(Landmarks).forget();
  }
  throw keptChanging(view, MAX_PASSES, hasChanged);
}
