// Resolves the step of a query that names a row.
import { describeMatcher } from '../../protocol/describe';
import type { RowFilter, RowStep } from '../../protocol/lists';
import type { QueryStep } from '../../protocol/query';
import { count, quote } from '../../protocol/text';
import type { Context } from '../context';
import { boxOf } from '../dom/geometry';
import { describeElement } from '../explaining/element';
import { findAll } from '../matching/evaluate';
import { lookAt } from '../matching/look';
import { Miss } from '../miss';
import type { Found } from '../found';
import { adapterOf } from './data';
import { keepLatest } from './memory';
import { withRows } from './open-list';
import { kindOf } from './rows/hints';
import { absent, checkFilter, filterReader, search, several } from './search';
import type { RowSource, ShownRow } from './source';

const PICKS_KEPT = 500;

function pastTheEnd({ at }: RowSource, position: number | 'last', size: number): Miss {
  const which = position === 'last' ? 'last row' : `row ${position}`;
  const summary =
    size === 0
      ? `There is no ${which}: the list is empty.`
      : `There is no ${which}: the list has ${count(size, 'row')}.`;
  const hint = size > 0 ? `Positions count from 0, so the last is ${size - 1}.` : undefined;
  return new Miss('ROW_NOT_FOUND', summary, () => ({ hint, box: boxOf(at.list) }));
}

/** The position of the one row that the filter means. */
export async function positionOf(rows: RowSource, filter: RowFilter, nth: number | undefined): Promise<number> {
  const result = await search(rows, filter, nth === undefined ? 2 : nth + 1, nth === undefined);
  if (nth === undefined && result.found.length > 1) throw several(filter, result);
  const position = result.found[nth ?? 0];
  if (position !== undefined) return position;
  if (result.found.length === 0) checkFilter(rows, filter, result);
  throw absent(rows, filter, result, nth);
}

async function showMatch(
  rows: RowSource,
  filter: RowFilter,
  nth: number | undefined,
  handle: string,
): Promise<ShownRow> {
  const { picks } = rows.at.memory;
  const reader = filterReader(rows, filter);
  const showIfFits = async (position: number): Promise<ShownRow | undefined> => {
    const row = await (filter.by === 'data' ? adapterOf(rows).show(position, true) : rows.show(position));
    if (typeof row === 'number' || !(await rows.readRow(row, reader)).fits) return undefined;
    const version = rows.version();
    if (version !== undefined && filter.by !== 'data') keepLatest(picks, handle, { position, version }, PICKS_KEPT);
    return row;
  };
  // While no row has come or gone, the row that this handle found is still the one, as long as it still fits.
  const earlier = picks.get(handle);
  const again = earlier && earlier.version === rows.version() ? await showIfFits(earlier.position) : undefined;
  if (again) return again;
  picks.delete(handle);
  const position = await positionOf(rows, filter, nth);
  const row = await showIfFits(position);
  if (row) return row;
  throw new Miss('LIST_KEPT_CHANGING', `Row ${position} matched, and no longer did once it was on screen.`);
}

/** During `children`, a row that has slid into another's position would be visited twice, or never. */
function checkSurvey({ at }: RowSource, name: string, row: ShownRow | number, position: number): void {
  const survey = at.memory.surveys.get(name);
  if (!survey || survey.reached >= position) return;
  const expected = survey.keys[position];
  if (typeof row !== 'number' && (row.key === expected || !survey.all.has(row.key))) {
    survey.reached = position;
    return;
  }
  throw new Miss(
    'LIST_KEPT_CHANGING',
    `Row ${position} is no longer the one that was there when the visit began.`,
    () => ({
      expected: quote(expected),
      actual: typeof row === 'number' ? `a list of ${count(row, 'row')}` : quote(row.key),
      hint: 'To remove or move rows one by one, read them first with readAll(), then find each with childWith.',
    }),
  );
}

function checkKind({ at }: RowSource, { as, list }: RowStep, row: ShownRow): void {
  const look = lookAt(at.context, at.list);
  const actual = kindOf(row.element, list.kinds, look);
  if (as.root ? kindOf(row.element, [as], look) : !actual?.root || list.kinds.length === 1) return;
  throw new Miss(
    'WRONG_ROW_KIND',
    `Row ${row.position} is ${actual ? `a ${actual.name}, ` : ''}not a ${as.name}.`,
    () => ({
      expected: as.root && describeMatcher(as.root),
      actual: describeElement(row.element, lookAt(at.context, at.list)),
      hint: actual && `Name its class: childAt(${row.position}, ${actual.name}).`,
      box: boxOf(row.element),
    }),
  );
}

/** Brings the step's row on screen. */
export async function showRow(rows: RowSource, step: RowStep): Promise<ShownRow> {
  const { pick, survey } = step;
  const row =
    'filter' in pick ? await showMatch(rows, pick.filter, pick.nth, step.handle) : await rows.show(pick.position);
  const position = 'filter' in pick ? 0 : pick.position;
  if (survey !== undefined && position !== 'last') checkSurvey(rows, survey, row, position);
  if (typeof row === 'number') throw pastTheEnd(rows, position, row);
  checkKind(rows, step, row);
  return row;
}

/** `next` is the step that will be looked for in the row, whose column may have to be brought in. */
export function resolveRow(
  step: RowStep,
  list: Element,
  context: Context,
  next: QueryStep | undefined,
): Promise<Found> {
  return withRows(list, step.list, context, async (rows) => {
    const hasNext = (row: Element): boolean =>
      next?.kind !== 'view' || findAll(next.matcher, lookAt(context, row)).length > 0;
    const row = await rows.showColumn(await showRow(rows, step), hasNext);
    const { pick } = step;
    const stillFits = (): boolean => {
      if (!('filter' in pick)) return true;
      const reader = filterReader(rows, pick.filter);
      const verdict = reader.read(row.element, row.key, lookAt(context, list));
      // The columns that it matched in may be out of view now.
      return (
        verdict.fits ||
        (reader.wantsColumns?.(verdict) === true && [...rows.at.memory.virtualColumns.values()].includes(true))
      );
    };
    return { node: row.element, holds: () => row.holds() && stillFits() };
  });
}
