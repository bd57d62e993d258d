// The ways in which a list as a whole cannot be read.
import { describeMatcher } from '../../protocol/describe';
import { count, quote } from '../../protocol/text';
import { boxOf } from '../dom/geometry';
import { describeElement, tagOf } from '../explaining/element';
import { describeCollapse, unmodelledNote, whyHidden } from '../explaining/state';
import { type Look, lookAt } from '../matching/look';
import { Miss } from '../miss';
import type { ListAtHand } from './list-view';
import type { Mark, Side } from './scan/entry';
import { rootsOf } from './rows/kinds';
import type { Ambiguity } from './rows/reading';

const lookOf = ({ context, list }: ListAtHand): Look => lookAt(context, list);

/** An attempt that has had all the time there was is not made again. */
const isOverdue = ({ context }: ListAtHand): boolean => context.host.now() >= context.deadline;

export const describeRow = (position: number, text: string, isFromEnd: boolean = false): string =>
  `row ${position}${isFromEnd ? ' from the end' : ''}: ${quote(text, 60)}`;

/** Names a side as the test knows it. */
export const nameOfSide = ({ isFromEnd }: ListAtHand, side: Side): Side =>
  isFromEnd === (side === 'end') ? 'start' : 'end';

export const unclearRows = (ambiguity: Ambiguity): Miss =>
  new Miss('LIST_AMBIGUOUS', ambiguity.summary, () => ambiguity);

export const replaced = (): Miss => new Miss('LIST_KEPT_CHANGING', 'The list was replaced while it was being read.');

export function severalScrollers(at: ListAtHand, scrollers: readonly Element[]): Miss {
  return new Miss(
    'LIST_AMBIGUOUS',
    `The list's rows are in ${scrollers.length} scrollers, which draw only some of them.`,
    () => ({
      details: scrollers.map((scroller) => `  ${tagOf(scroller, at)}`),
      hint: 'Declare a KRecyclerView for each.',
    }),
  );
}

export function hiddenList(at: ListAtHand): Miss {
  return new Miss('LIST_NOT_READY', `The list ${whyHidden(at.list, lookOf(at))}.`);
}

export function collapsed(at: ListAtHand, flat: Element): Miss {
  return new Miss('LIST_NOT_READY', `The list is collapsed: ${describeCollapse(flat, lookOf(at))}.`, () => ({
    details: unmodelledNote(flat, lookOf(at)),
    hint: 'A list draws only the rows that fit in it. Give it, or the parent that it fills, a size in CSS.',
    box: boxOf(flat),
  }));
}

export function noRoots(at: ListAtHand, sample: Element): Miss {
  const roots = (rootsOf(at.spec) ?? []).map(describeMatcher).join(', or ');
  return new Miss('LIST_NOT_READY', `The list has rows, but none with ${roots}.`, () => ({
    details: [`One of its rows: ${describeElement(sample, lookOf(at))}`],
    hint: `Correct the static root of ${at.spec.kinds.map(({ name }) => name).join(' and ')}, or leave it out.`,
    box: boxOf(sample),
  }));
}

/** `rows` is how many were read before it stopped, and `last` the last of them. */
export function stalled(at: ListAtHand, why: string, rows?: number, last?: Mark): Miss {
  const summary = rows === undefined ? 'The list is not ready.' : `The list stopped after ${count(rows, 'row')}.`;
  const details = rows && last ? [`The last one reached is ${describeRow(rows - 1, last.key)}`] : [];
  return new Miss('LIST_NOT_READY', `${summary} ${why}`, () => ({ details, box: boxOf(at.list) }), isOverdue(at));
}

export function blankStretch(at: ListAtHand, rows: number, before: Mark, after: Mark): Miss {
  const summary = `The list stays blank for ${Math.round(after.start - before.end)} px after row ${rows - 1}, where rows may be missing.`;
  const explain = (): ReturnType<Miss['explain']> => ({
    details: [`Before the gap: ${quote(before.key, 60)}`, `After the gap:  ${quote(after.key, 60)}`],
    hint: 'If the gap is meant, give each row its position in aria-posinset or data-index.',
    box: boxOf(at.list),
  });
  return new Miss('LIST_NOT_READY', summary, explain, isOverdue(at));
}

/** `hasChanged` says that two sweeps did see different rows. */
export function keptChanging(at: ListAtHand, passes: number, hasChanged: boolean = true): Miss {
  if (!hasChanged) {
    const hint =
      "Give each row its position in aria-posinset or data-index, or name what tells rows apart: { key: 'id' }.";
    return new Miss(
      'LIST_NOT_READY',
      'The rows could not be followed from one scroll to the next.',
      () => ({ hint }),
      isOverdue(at),
    );
  }
  const hint =
    "Wait until the app has finished changing it. If only the rows' text changes, name a field or an attribute that stays the same: { key: 'id' }.";
  const summary = `The list kept changing: no two of ${passes} sweeps saw the same rows.`;
  return new Miss('LIST_KEPT_CHANGING', summary, () => ({ hint }), isOverdue(at));
}

export function tooLong(
  { spec }: ListAtHand,
  why: string | undefined,
  hint: string = 'For a list this long, raise maxItems.',
): Miss {
  const summary = `The list has more than ${count(spec.maxItems, 'row')}, which is its maxItems.${why ? ` ${why}` : ''}`;
  return new Miss('LIST_TOO_LONG', summary, () => ({ hint }), true);
}

export function endless(at: ListAtHand, side: Side): Miss {
  const name = nameOfSide(at, side);
  const calls = name === 'end' ? 'firstChildWith, hasChild or childAt' : 'lastChildWith, hasChild or lastChild';
  const hint = `If it has no ${name}, use ${calls}, which stop at their row. If it has one, raise maxItems.`;
  return tooLong(at, `It keeps loading more at its ${name}.`, hint);
}

export function beyondReach(at: ListAtHand, last: Mark, position?: number): Miss {
  const row = position === undefined ? quote(last.key, 60) : describeRow(position, last.key);
  const summary = `The list is longer than the browser lets ${tagOf(at.list, at)} be. The last row that scrolling reaches is ${row}.`;
  const hint = 'No user can reach the rest either. The list must rescale its scroll range, or show fewer rows.';
  return new Miss('LIST_TOO_LONG', summary, () => ({ hint }), true);
}
