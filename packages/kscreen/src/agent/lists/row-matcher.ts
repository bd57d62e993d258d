// Backs `withPositionInRecyclerView`.
import { DEFAULT_MAX_ITEMS } from '../../protocol/lists';
import type { Matcher } from '../../protocol/matcher';
import type { Context } from '../context';
import { ambiguous } from '../explaining/lookup';
import { findAll } from '../matching/evaluate';
import { lookAt, placedRows } from '../matching/look';
import { ask } from './ask';
import { demandSure } from './certainty';
import type { ShownRow } from './source';

type RowMatcher = Extract<Matcher, { $match: 'row' }>;

/** The row matchers anywhere in a command's arguments, innermost first. */
export function rowMatchersIn(value: unknown, found: RowMatcher[] = []): RowMatcher[] {
  if (typeof value !== 'object' || value === null) return found;
  for (const inner of Object.values(value)) rowMatchersIn(inner, found);
  if ((value as Matcher).$match === 'row') found.push(value as RowMatcher);
  return found;
}

/** Brings the matcher's row on screen, and tells the evaluator which element it is. */
export async function placeRow(matcher: RowMatcher, context: Context): Promise<void> {
  const look = lookAt(context, context.host.window.document);
  const lists = findAll(matcher.matcher, look);
  if (lists.length > 1) throw ambiguous(lists, matcher.matcher, look, undefined);
  const spec = { kinds: [{ name: 'KRecyclerItem', fields: [] }], maxItems: DEFAULT_MAX_ITEMS };
  const row =
    lists[0] &&
    (await ask<ShownRow | number>(
      { list: lists[0], spec, restsOnAbsence: (shown) => typeof shown === 'number' },
      context,
      async (rows) => {
        const shown = await rows.show(matcher.index);
        demandSure(rows, matcher.index);
        return shown;
      },
    ));
  context.keep(placedRows).set(matcher, (element) => typeof row === 'object' && row.element === element && row.holds());
}
