// Looks for the rows that fit a filter, and explains why there are none, or too many.
import { describeFilter } from '../../protocol/describe-row';
import type { RowFilter } from '../../protocol/lists';
import { clausesOf, type Matcher } from '../../protocol/matcher';
import { count, quote } from '../../protocol/text';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { cannotSay } from '../explaining/doubt';
import { tagOf } from '../explaining/element';
import { likeness } from '../explaining/nearest';
import { type Answer, type Doubt, doubtOf, every } from '../matching/answer';
import { findAll, judge, matches } from '../matching/evaluate';
import { type Look, lookAs, lookAt } from '../matching/look';
import { testValue } from '../matching/values';
import { Miss } from '../miss';
import { Bystanders, onlyBystander } from './bystanders';
import { demandRow } from './certainty';
import { adapterOf, judgeDatum, readerOf, testerOf, unansweredIn } from './data';
import { fieldIn, hasTextFields, isHiddenIn, neverFound, WHOLE_TEXT } from './fields';
import { describeRow } from './misses';
import { inRow } from './row-look';
import { kindOf } from './rows/kinds';
import { isBare } from './rows/markup';
import { type Reader, restsOnVisibility, type RowSource } from './source';

/** What one row said to a filter. */
export interface Verdict {
  readonly fits: boolean;
  /** What it shows where the filter looks. */
  readonly text: string;
  /** For each field of the filter: its answer, or undefined if the row lacks it. */
  readonly fields?: readonly (Answer | undefined)[];
  /** The child that a matcher on the row's root fits instead. */
  readonly child?: string;
  /** Why the filter cannot say, if it cannot. Such a row does not fit, and is no proof of absence either. */
  readonly doubt?: Doubt;
}

/** Whether the matcher names a view, so that fitting a child instead of the row is a slip and no coincidence. */
const namesAView = (matcher: Matcher): boolean =>
  clausesOf(matcher).some(
    (clause) =>
      clause.$match === 'property' &&
      /^(text|id|role|tag|label|hint)$/.test(clause.name) &&
      clause.value.$match !== 'notValue',
  );

const namesAnAttribute = (matcher: Matcher): boolean =>
  clausesOf(matcher).some(
    (clause) => clause.$match === 'selector' || (clause.$match === 'property' && clause.name === 'attribute'),
  );

/** A row is the element inside a nameless wrapper, but an attribute such as `data-index` may be on the wrapper. */
function fitsWrapper(row: Element, matcher: Matcher, look: Look): boolean {
  const wrapper = dom.parentElement(row);
  return (
    wrapper !== null &&
    wrapper !== look.scope &&
    dom.childElementCount(wrapper) === 1 &&
    isBare(wrapper) &&
    matches(wrapper, matcher, look)
  );
}

const isPlainText = (view: Element): boolean => dom.firstElementChild(view) === null;

export function filterReader(rows: RowSource, filter: RowFilter): Reader<Verdict> {
  const { spec } = rows.at;
  const needsVisible = restsOnVisibility(filter);
  if (filter.by === 'root') {
    const [checksChildren, checksWrapper] = [namesAView(filter.matcher), namesAnAttribute(filter.matcher)];
    return {
      needsVisible,
      wantsColumns: ({ fits }) => !fits,
      read(row, key, look, earlier) {
        if (earlier?.fits) return earlier;
        const answer = judge(row, filter.matcher, look);
        if (answer === true || (checksWrapper && fitsWrapper(row, filter.matcher, look)))
          return { fits: true, text: key };
        const [child] = checksChildren ? findAll(filter.matcher, inRow(row, look)) : [];
        return { fits: false, text: key, child: child ? tagOf(child, look) : earlier?.child, doubt: doubtOf(answer) };
      },
    };
  }
  if (filter.by === 'fields') {
    return {
      needsVisible,
      wantsColumns: ({ fields = [] }) => fields.includes(undefined) && !fields.includes(false),
      read(row, key, look, earlier) {
        const kind = kindOf(row, spec.kinds, look);
        const texts: string[] = [];
        const fields = filter.fields.map(({ name, matcher }, at) => {
          const field = kind?.fields.find((one) => one.name === name);
          const whole = kind && name === WHOLE_TEXT && !hasTextFields(kind) ? row : undefined;
          const view = kind && field ? fieldIn(row, kind, field, look) : whole;
          // A hidden field has no text. Its states, such as a tick, still count.
          const isText = view && matcher.$match === 'property' && matcher.name === 'text';
          const asShown = (): Answer | undefined => view && judge(view, matcher, lookAs(look, view, field?.widget));
          // Most rows do not fit whether the field shows or not, and that is known without a look at any style.
          const isNo = isText && isPlainText(view) && asShown() === false && !testValue(matcher.value, '');
          if (isText && !isNo && isHiddenIn(row, view)) return earlier?.fields?.[at] ?? testValue(matcher.value, '');
          if (view) texts.push(look.text.textOf(view));
          return earlier?.fields?.[at] ?? (!isNo && asShown());
        });
        const answer = every(fields, (one) => one ?? false);
        return {
          fits: answer === true,
          fields,
          text: texts.join(' | ') || (earlier?.text ?? key),
          doubt: doubtOf(answer),
        };
      },
    };
  }
  const source = adapterOf(rows);
  const { protocol, element } = source.adapter;
  if (filter.by === 'holder' && !protocol.getHolder)
    throw new Miss(
      'NO_ADAPTER',
      "The list's adapter protocol has no getHolder, so its rows have no holders to match.",
      undefined,
      true,
    );
  return {
    read(row, text) {
      const slot = source.slotOf(row);
      const value =
        filter.by === 'holder'
          ? protocol.getHolder?.(element, slot)
          : source.data[protocol.getPosition(element, slot) ?? -1];
      const answer = judgeDatum(filter.value, value);
      return { fits: answer === true, text, doubt: doubtOf(answer) };
    },
  };
}

export interface Search {
  /** The positions that fit, as many as were asked for at most. */
  readonly found: number[];
  readonly searched: number;
  /** A row's text, or its datum. */
  describe(position: number): string;
  readonly verdicts: readonly Verdict[];
  /** Describes something in the list that fits, and does not count as a row. */
  readonly bystander?: string;
  /** For a search of the data, which has no verdicts: a datum of which the filter cannot say. */
  unanswered?(): { row: number; doubt: Doubt } | undefined;
}

/** Searches from the start until `limit` rows fit. `needsEnd` says that it is expected to go all the way. */
export async function search(rows: RowSource, filter: RowFilter, limit: number, needsEnd: boolean): Promise<Search> {
  if (filter.by === 'data') {
    const { data } = adapterOf(rows);
    const [found, { length }, read, test] = [[] as number[], data, readerOf(data), testerOf(filter.value)];
    for (let at = 0; at < length && found.length < limit; at++) if (test(read(at))) found.push(at);
    const unanswered: Search['unanswered'] = () => unansweredIn(data, filter.value);
    return {
      found,
      searched: length,
      verdicts: [],
      unanswered,
      describe: (at) => `row ${at}: ${quote(data[at], 100)}`,
    };
  }
  const reader = filterReader(rows, filter);
  const bystanders = new Bystanders(filter, rows.at.spec);
  const verdicts = await rows.sweep<Verdict>({
    ...reader,
    begin: () => bystanders.forget(),
    pass: (furniture, look) => bystanders.tryFurniture(furniture, look),
    read(row, key, look, earlier) {
      const verdict = reader.read(row, key, look, earlier);
      if (!verdict.fits) bystanders.tryInside(row, look);
      return verdict;
    },
    stop: { limit, needsEnd, counts: ({ fits }) => fits },
  });
  const found = verdicts.flatMap(({ fits }, position) => (fits ? position : []));
  for (const position of found) demandRow(rows, position);
  if (found.length === 0)
    for (const one of rows.furniture()) bystanders.tryFurniture(one, lookAt(rows.at.context, rows.at.list));
  const describe = (at: number): string => describeRow(at, verdicts[at]?.text ?? '', rows.at.isFromEnd);
  return { found, searched: verdicts.length, verdicts, describe, bystander: bystanders.found };
}

/** The texts that the filter asks for, to measure nearness by. */
function wantedText(filter: RowFilter): string {
  const texts: string[] = [];
  JSON.stringify(filter, (key, value: unknown) =>
    /^(value|source)$/.test(key) && typeof value === 'string' ? void texts.push(value) : value,
  );
  return texts.join(' | ');
}

function nearestRows(filter: RowFilter, { verdicts, searched, describe }: Search): string[] {
  const wanted = wantedText(filter);
  const nearest = verdicts
    .map(({ text }, position) => ({ position, score: likeness(wanted, text) }))
    .filter(({ score }) => score >= 0.4)
    .sort((a, b) => b.score - a.score)
    .slice(0, 3);
  const positions = nearest.length > 0 ? nearest.map(({ position }) => position) : [0, 1, 2].slice(0, searched);
  return positions.length > 0
    ? [nearest.length > 0 ? 'Nearest rows:' : 'First rows:', ...positions.map((at) => `  ${describe(at)}`)]
    : [];
}

/** A row that has no such state, as a heading among options has none, is passed over if other rows have it. */
function checkDoubts(filter: RowFilter, { verdicts, unanswered }: Search): void {
  const isOneClause = filter.by === 'root' && clausesOf(filter.matcher).length === 1;
  const isExcused = (filter.by === 'holder' || isOneClause) && verdicts.some(({ doubt }) => !doubt);
  const position = verdicts.findIndex(({ doubt }) => doubt && !(isExcused && doubt.cause === 'no state'));
  const { row = position, doubt = verdicts[position]?.doubt } = unanswered?.() ?? {};
  if (doubt) throw cannotSay(`row ${row} has ${describeFilter(filter)}`, doubt);
}

/** Throws if finding nothing is the filter's fault, and so no proof that the row is absent. */
export function checkFilter({ at }: RowSource, filter: RowFilter, result: Search): void {
  const { verdicts, searched } = result;
  if (filter.by === 'fields' && searched > 0) {
    const hasAny = (order: number): boolean => verdicts.some(({ fields }) => fields?.[order] !== undefined);
    const lacking = filter.fields.find((_, order) => !hasAny(order));
    if (lacking) throw neverFound(at.spec, lacking.name, searched);
  }
  if (result.bystander) throw onlyBystander(filter, result.bystander);
  checkDoubts(filter, result);
  const position = verdicts.findIndex(({ child }) => child !== undefined);
  if (position < 0 || filter.by !== 'root') return;
  const field = at.spec.kinds.flatMap(({ fields }) => fields).find(({ isText }) => isText)?.name;
  throw new Miss(
    'ASSERTION_FAILED',
    `No row has ${describeFilter(filter)}, but a child of row ${position} does.`,
    () => ({
      details: [`The child is ${verdicts[position]?.child}, in ${result.describe(position)}`],
      hint: `The matcher is tested on the row's root. Wrap it in hasDescendant(…)${field ? `, or match a field: { ${field}: … }` : ''}.`,
    }),
  );
}

export function absent({ at }: RowSource, filter: RowFilter, result: Search, nth: number = 0): Miss {
  const { found, searched } = result;
  const summary =
    found.length === 0
      ? `No row has ${describeFilter(filter)}.`
      : `Match ${nth} was asked for, counting from 0, but only ${count(found.length, 'row')} ${found.length === 1 ? 'has' : 'have'} ${describeFilter(filter)}.`;
  return new Miss('ROW_NOT_FOUND', summary, () => ({
    details: [
      searched === 0 ? 'The list is empty.' : `Searched all ${count(searched, 'row')}.`,
      ...(found.length === 0 ? nearestRows(filter, result) : []),
    ],
    box: boxOf(at.list),
  }));
}

export function several(filter: RowFilter, { found, describe }: Search): Miss {
  return new Miss(
    'AMBIGUOUS_VIEW',
    `More than one row has ${describeFilter(filter)}: rows ${found.join(' and ')}.`,
    () => ({
      details: found.map((position) => `  ${describe(position)}`),
      hint: 'Add a condition that tells them apart, or choose one with firstChildWith or atPosition(n).',
    }),
  );
}
