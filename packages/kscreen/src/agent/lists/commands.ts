import { describeValue } from '../../protocol/describe';
import { describeFilter } from '../../protocol/describe-row';
import type { ListCommands, ListSpec, RowStep } from '../../protocol/lists';
import type { Query } from '../../protocol/query';
import { count } from '../../protocol/text';
import type { Context } from '../context';
import { boxOf } from '../dom/geometry';
import type { Handlers } from '../handlers';
import { testValue } from '../matching/values';
import { Miss } from '../miss';
import { resolve } from '../resolve';
import { readTexts } from './fields';
import { keepLatest } from './memory';
import { withRows } from './open-list';
import { checkRecycling } from './recycling';
import { positionOf, showRow } from './row-step';
import { kindOf } from './rows/hints';
import { absent, checkFilter, search } from './search';
import type { RowSource } from './source';

const SURVEYS_KEPT = 4;

/** Asks something about the whole list, and leaves it scrolled as it was. */
export async function inspect<Result>(
  { query, list }: { query: Query; list: ListSpec },
  context: Context,
  work: (rows: RowSource) => Promise<Result>,
): Promise<Result> {
  const { node } = await resolve(query, context);
  return withRows(node, list, context, async (rows) => {
    const result = await rows.keepingPlace(() => work(rows));
    if (!node.isConnected) throw new Miss('LIST_KEPT_CHANGING', 'The list was replaced while it was being read.');
    return result;
  });
}

/** Runs work with the position of the row that the query ends in. A datum's position needs no scrolling. */
export function atRow<Result>(
  query: Query,
  context: Context,
  work: (rows: RowSource, position: number) => Result,
): Promise<Result> {
  const step = query.at(-1) as RowStep;
  const { pick } = step;
  return inspect({ query: query.slice(0, -1), list: step.list }, context, async (rows) =>
    work(rows, 'filter' in pick ? await positionOf(rows, pick.filter, pick.nth) : (await showRow(rows, step)).position),
  );
}

export const listCommands: Handlers<ListCommands> = {
  async listSize({ expected, ...target }, context) {
    const [size, list] = await inspect(target, context, async (rows) => [await rows.size(), rows.at.list] as const);
    if (!expected || testValue(expected, size)) return size;
    throw new Miss('ASSERTION_FAILED', `The list has ${count(size, 'row')}.`, () => ({
      expected: describeValue(expected),
      actual: String(size),
      box: boxOf(list),
    }));
  },

  async listHas({ filter, expected, ...target }, context) {
    const [rows, result] = await inspect(
      target,
      context,
      async (rows) => [rows, await search(rows, filter, 1, !expected)] as const,
    );
    const [position] = result.found;
    if (position === undefined) checkFilter(rows, filter, result);
    if (expected === (position !== undefined)) return null;
    if (position === undefined) throw absent(rows, filter, result);
    throw new Miss('ASSERTION_FAILED', `Row ${position} has ${describeFilter(filter)}.`, () => ({
      expected: 'no such row',
      actual: result.describe(position),
    }));
  },

  listRead: (target, context) => inspect(target, context, readTexts),

  listSurvey: ({ survey, allowEmpty, ...target }, context) =>
    inspect(target, context, async (rows) => {
      const { kinds } = target.list;
      const seen = await rows.sweep({ read: (row, key, look) => ({ key, kind: kindOf(row, kinds, look) }) });
      const keys = seen.map(({ key }) => key);
      keepLatest(rows.at.memory.surveys, survey, { keys, all: new Set(keys), reached: -1 }, SURVEYS_KEPT);
      if (allowEmpty || seen.some(({ kind }) => kind)) return seen.map(({ kind }) => (kind ? kinds.indexOf(kind) : -1));
      throw new Miss('ASSERTION_FAILED', 'The list is empty, so nothing would be checked.', () => ({
        hint: 'If it may be empty, pass { allowEmpty: true }.',
      }));
    }),

  async listScroll({ query, list, to }, context) {
    await withRows((await resolve(query, context)).node, list, context, (rows) => rows.scrollTo(to));
    return null;
  },

  async listRecycles(target, context) {
    await inspect(target, context, checkRecycling);
    return null;
  },

  rowShow: ({ query }, context) => resolve(query, context).then(() => null),

  rowPosition: ({ query }, context) => atRow(query, context, (_rows, position) => position),
};
