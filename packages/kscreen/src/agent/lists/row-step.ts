// Resolves the step of a query that names a row.
import { describeMatcher } from '../../protocol/describe';
import type { RowFilter, RowStep } from '../../protocol/lists';
import type { QueryStep } from '../../protocol/query';
import { count } from '../../protocol/text';
import type { Context } from '../context';
import { boxOf } from '../dom/geometry';
import { describeElement } from '../explaining/element';
import { findAll } from '../matching/evaluate';
import { lookAt } from '../matching/look';
import { Miss } from '../miss';
import type { Found } from '../found';
import { ask, type Question } from './ask';
import { demandSure } from './certainty';
import { adapterOf } from './data';
import { Latest } from './memory';
import { lookInside, type RowElements } from './row-look';
import { kindOf } from './rows/kinds';
import { VirtualColumns } from './scrolling/columns';
import { absent, checkFilter, filterReader, search, several } from './search';
import type { RowSource, ShownRow } from './source';
import { checkSurvey } from './surveys';

const PICKS_KEPT = 500;

type Nth = number | 'last' | undefined;

interface Pick {
  readonly row: ShownRow;
  readonly version: string;
  /** The tracker's revision when the row was last found. */
  readonly revision: number;
}

/** Where each recent row handle found its row. */
class Picks extends Latest<Pick> {
  constructor() {
    super(PICKS_KEPT);
  }
}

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
export async function positionOf(rows: RowSource, filter: RowFilter, wanted: Nth): Promise<number> {
  const nth = wanted === 'last' && rows.at.isFromEnd ? 0 : wanted;
  const limit = nth === undefined ? 2 : nth === 'last' ? Infinity : nth + 1;
  const result = await search(rows, filter, limit, typeof nth !== 'number');
  if (nth === undefined && result.found.length > 1) throw several(filter, result);
  const position = result.found.at(nth === 'last' ? -1 : (nth ?? 0));
  if (position !== undefined) return position;
  if (result.found.length === 0) checkFilter(rows, filter, result);
  throw absent(rows, filter, result, nth === 'last' ? 0 : nth);
}

/**
 * Whether no other row can have come to fit since the handle found its row. An action on the only match is taken to
 * leave the others alone, but it may well move the first of several.
 */
function isStillTheOne({ row, version, revision }: Pick, rows: RowSource, nth: Nth): boolean {
  return (
    version === rows.version() &&
    !rows.at.context.host.work.hasRunSince(revision, nth === undefined ? row.element : undefined)
  );
}

async function showMatch(rows: RowSource, filter: RowFilter, nth: Nth, handle: string): Promise<ShownRow> {
  const picks = rows.at.memory.of(Picks);
  const reader = filterReader(rows, filter);
  const showIfFits = async (position: number): Promise<ShownRow | undefined> => {
    const row = await (filter.by === 'data' ? adapterOf(rows).show(position, true) : rows.show(position));
    if (typeof row === 'number' || !(await rows.readRow(row, reader)).fits) return undefined;
    const [version, { revision }] = [rows.version(), rows.at.context.host.work];
    if (version !== undefined && filter.by !== 'data') picks.set(handle, { row, version, revision });
    return row;
  };
  const earlier = picks.get(handle);
  const again = earlier && isStillTheOne(earlier, rows, nth) ? await showIfFits(earlier.row.position) : undefined;
  if (again && (nth === undefined || again.key === earlier?.row.key)) return again;
  picks.delete(handle);
  const position = await positionOf(rows, filter, nth);
  const row = await showIfFits(position);
  if (row) return row;
  throw new Miss('LIST_KEPT_CHANGING', `Row ${position} matched, and no longer did once it was on screen.`);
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
  const position = 'filter' in pick ? 0 : pick.position;
  const wanted = position === 'last' && rows.at.isFromEnd ? 0 : position;
  const row = 'filter' in pick ? await showMatch(rows, pick.filter, pick.nth, step.handle) : await rows.show(wanted);
  if ('position' in pick) demandSure(rows, wanted === 'last' ? Infinity : wanted);
  if (survey !== undefined && position !== 'last') checkSurvey(rows, survey, row, position);
  if (typeof row === 'number') throw pastTheEnd(rows, position, row);
  checkKind(rows, step, row);
  return row;
}

/** How a row step's list is to be asked. */
function questionOf({ pick, list: spec, survey }: RowStep, list: Element, context: Context): Question<unknown> {
  const isLastMatch = 'filter' in pick && pick.nth === 'last';
  const isLast = isLastMatch || ('position' in pick && pick.position === 'last');
  const from = isLastMatch ? 'end' : isLast ? 'either' : 'start';
  // A check that holds on the row that is last now has been right. An action on it cannot be taken back.
  return { list, spec, from, restsOnAbsence: isLast && context.command !== 'check', isVisit: survey !== undefined };
}

/** `next` is the step that will be looked for in the row, whose column may have to be brought in. */
export function resolveRow(
  step: RowStep,
  list: Element,
  context: Context,
  next: QueryStep | undefined,
): Promise<Found> {
  return ask<Found>(questionOf(step, list, context), context, async (rows) => {
    const hasNext = (row: RowElements): boolean =>
      next?.kind !== 'view' ||
      findAll(next.matcher, lookInside(row, context) ?? lookAt(context, row.element)).length > 0;
    const row = await rows.showColumn(await showRow(rows, step), hasNext);
    const { pick } = step;
    const stillFits = (): boolean => {
      if (!('filter' in pick)) return true;
      const reader = filterReader(rows, pick.filter);
      const verdict = reader.read(row.element, row.key, lookInside(row, context) ?? lookAt(context, list));
      // The columns that it matched in may be out of view now.
      return (
        verdict.fits ||
        (reader.wantsColumns?.(verdict) === true && [...rows.at.memory.of(VirtualColumns).values()].includes(true))
      );
    };
    return { node: row.element, inside: () => lookInside(row, context), holds: () => row.holds() && stillFits() };
  });
}
