// A predicate on a list's data runs in the test, where it can use the variables around it. So before a command that
// names a row by one, the data is fetched, and the query is told what the predicate chose.
import type { CommandArgs } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import type { Json } from '../protocol/matcher';
import type { Query, QueryStep } from '../protocol/query';

type Fetch = (args: CommandArgs<'listData'>) => Promise<Outcome<Json[]>>;

/** The arguments of a command, as far as they name views. */
interface Views {
  readonly query?: Query;
  readonly other?: Query;
}

const hasChoice = (step: QueryStep): boolean =>
  step.kind === 'row' &&
  'filter' in step.pick &&
  step.pick.filter.by === 'data' &&
  step.pick.filter.value.$match === 'predicate';

export const hasChoices = ({ query, other }: Views): boolean => [query, other].some((steps) => steps?.some(hasChoice));

async function chooseIn(query: Query, fetch: Fetch): Promise<Outcome<Query>> {
  const steps = [...query];
  for (const [index, step] of query.entries()) {
    if (step.kind !== 'row' || !('filter' in step.pick)) continue;
    const { filter } = step.pick;
    if (filter.by !== 'data' || filter.value.$match !== 'predicate') continue;
    const data = await fetch({ query: steps.slice(0, index), list: step.list, loadsAll: false });
    // The command knows what a missing list means for it.
    if (!data.ok) return data.failure.code === 'VIEW_NOT_FOUND' ? { ok: true, value: steps } : data;
    const chosen = filter.value.choose?.(data.value).map((datum) => JSON.stringify(datum));
    steps[index] = { ...step, pick: { ...step.pick, filter: { by: 'data', value: { $match: 'predicate', chosen } } } };
  }
  return { ok: true, value: steps };
}

/** The same arguments, with each predicate replaced by the data that it chooses now. */
export async function makeChoices<Args extends Views>(args: Args, fetch: Fetch): Promise<Outcome<Args>> {
  let made = args;
  for (const name of ['query', 'other'] as const) {
    const outcome = args[name] && (await chooseIn(args[name], fetch));
    if (outcome && !outcome.ok) return outcome;
    if (outcome) made = { ...made, [name]: outcome.value };
  }
  return { ok: true, value: made };
}
