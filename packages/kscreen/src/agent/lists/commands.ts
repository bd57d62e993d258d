import { describeValue } from '../../protocol/describe';
import { describeFilter } from '../../protocol/describe-row';
import type { ListCommands, ListSpec, RowStep } from '../../protocol/lists';
import type { Query } from '../../protocol/query';
import { count } from '../../protocol/text';
import type { Context } from '../context';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import type { Handlers } from '../handlers';
import { testValue } from '../matching/values';
import { Miss } from '../miss';
import { resolve } from '../resolve';
import { ask, type Question } from './ask';
import { demandSure } from './certainty';
import { readTexts } from './fields';
import { replaced } from './misses';
import { checkRecycling } from './recycling';
import { positionOf, showRow } from './row-step';
import { absent, checkFilter, search, type Search } from './search';
import type { RowSource } from './source';
import { takeSurvey } from './surveys';

type Manner<Answer> = Pick<Question<Answer>, 'restsOnAbsence' | 'from'>;

/** An answer about every row says that there are no others. */
const OF_ALL_ROWS = { restsOnAbsence: true };

/** Asks something about the whole list, and leaves it scrolled as it was. */
export async function inspect<Answer>(
  { query, list: spec }: { query: Query; list: ListSpec },
  context: Context,
  manner: Manner<Answer>,
  work: (rows: RowSource) => Promise<Answer>,
): Promise<Answer> {
  const { node: list } = await resolve(query, context);
  return ask({ list, spec, ...manner }, context, async (rows) => {
    const answer = await rows.keepingPlace(() => work(rows));
    if (!dom.isConnected(list)) throw replaced();
    return answer;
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
  const restsOnAbsence = ('filter' in pick ? pick.nth : pick.position) === 'last';
  return inspect({ query: query.slice(0, -1), list: step.list }, context, { restsOnAbsence }, async (rows) => {
    const position =
      'filter' in pick ? await positionOf(rows, pick.filter, pick.nth) : (await showRow(rows, step)).position;
    demandSure(rows, position);
    return work(rows, position);
  });
}

export const listCommands: Handlers<ListCommands> = {
  async listSize({ expected, ...target }, context) {
    // A size that rows make up holds on what is there, unless none would do as well.
    const restsOnAbsence =
      !expected || testValue(expected, 0) || (({ size }: { size: number }) => !testValue(expected, size));
    const { size, list } = await inspect<{ size: number; list: Element }>(
      target,
      context,
      { restsOnAbsence },
      async (rows) => {
        const size = await rows.size();
        demandSure(rows);
        return { size, list: rows.at.list };
      },
    );
    if (!expected || testValue(expected, size)) return size;
    throw new Miss('ASSERTION_FAILED', `The list has ${count(size, 'row')}.`, () => ({
      expected: describeValue(expected),
      actual: String(size),
      box: boxOf(list),
    }));
  },

  async listHas({ filter, expected, ...target }, context) {
    const from = expected && filter.by !== 'data' ? 'either' : 'start';
    const restsOnAbsence = !expected || (({ result }: { result: Search }) => result.found.length === 0);
    const { rows, result } = await inspect<{ rows: RowSource; result: Search }>(
      target,
      context,
      { from, restsOnAbsence },
      async (rows) => ({
        rows,
        result: await search(rows, filter, 1, !expected),
      }),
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

  listRead: (target, context) => inspect(target, context, OF_ALL_ROWS, readTexts),

  async listSurvey({ survey, allowEmpty, ...target }, context) {
    const kinds = await inspect(target, context, OF_ALL_ROWS, (rows) => takeSurvey(rows, survey));
    if (allowEmpty || kinds.some((kind) => kind >= 0)) return kinds;
    throw new Miss('ASSERTION_FAILED', 'The list is empty, so nothing would be checked.', () => ({
      hint: 'If it may be empty, pass { allowEmpty: true }.',
    }));
  },

  async listScroll({ query, list: spec, to }, context) {
    const { node: list } = await resolve(query, context);
    await ask({ list, spec, from: to === 'end' ? 'either' : 'start' }, context, (rows) =>
      rows.scrollTo(rows.at.isFromEnd ? 'start' : to),
    );
    return null;
  },

  async listRecycles(target, context) {
    await inspect(target, context, OF_ALL_ROWS, checkRecycling);
    return null;
  },

  rowShow: ({ query }, context) => resolve(query, context).then(() => null),

  rowPosition: ({ query }, context) => atRow(query, context, (_rows, position) => position),
};
