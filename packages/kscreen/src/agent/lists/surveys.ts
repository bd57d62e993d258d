// Backs `children`, which first notes every row and then visits each.
import { count, quote } from '../../protocol/text';
import { Miss } from '../miss';
import { demandSure } from './certainty';
import { Latest } from './memory';
import { kindOf } from './rows/kinds';
import type { RowSource, ShownRow } from './source';

const SURVEYS_KEPT = 4;

/** The rows that each recent visit set out to see, and the last that it reached. */
class Surveys extends Latest<{ readonly keys: readonly string[]; readonly all: ReadonlySet<string>; reached: number }> {
  constructor() {
    super(SURVEYS_KEPT);
  }
}

/** Notes the rows under a name. Gives each one's place among the list's kinds, or -1 if it is of none. */
export async function takeSurvey(rows: RowSource, name: string): Promise<number[]> {
  const { kinds } = rows.at.spec;
  const seen = await rows.sweep({ read: (row, key, look) => ({ key, kind: kindOf(row, kinds, look) }) });
  demandSure(rows);
  const keys = seen.map(({ key }) => key);
  rows.at.memory.of(Surveys).set(name, { keys, all: new Set(keys), reached: -1 });
  return seen.map(({ kind }) => (kind ? kinds.indexOf(kind) : -1));
}

/** A row that has slid into another's position would be visited twice, or never. */
export function checkSurvey({ at }: RowSource, name: string, row: ShownRow | number, position: number): void {
  const survey = at.memory.of(Surveys).get(name);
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
