// Words the two readings of a list that cannot be told apart, with the root that would settle each.
import type { ListSpec } from '../../../protocol/lists';
import { count } from '../../../protocol/text';
import { dom } from '../../dom/standard';
import { descendantsOf } from '../../dom/tree';
import { describeElement } from '../../explaining/element';
import type { Look } from '../../matching/look';
import { appElementOf } from './likeness';
import type { Ambiguity } from './reading';

/** Source text for a matcher that fits these rows and nothing else in the list, if a simple one does. */
function rootFor(slots: readonly Element[], look: Look): string | undefined {
  const rows = new Set(slots.map(appElementOf));
  const [first] = rows;
  if (!first) return undefined;
  const all = descendantsOf(look.scope);
  const fitsExactly = (test: (element: Element) => boolean): boolean => all.every((one) => test(one) === rows.has(one));
  const named = [
    ['withId', look.context.testIdAttribute],
    ['withRole', 'role'],
  ] as const;
  for (const [matcher, attribute] of named) {
    const value = dom.getAttribute(first, attribute);
    if (value && fitsExactly((one) => dom.getAttribute(one, attribute) === value))
      return `${matcher}(${JSON.stringify(value)})`;
  }
  const name = Array.from(dom.classList(first)).find((name) => fitsExactly((one) => dom.classList(one).contains(name)));
  if (name) return `withClass(${JSON.stringify(name)})`;
  return fitsExactly((one) => dom.localName(one) === dom.localName(first))
    ? `withTag(${JSON.stringify(dom.localName(first))})`
    : undefined;
}

function describeReading(rows: readonly Element[], look: Look): string {
  if (rows.length === 0) return '  no rows';
  const root = rootFor(rows, look);
  const sample = `${count(rows.length, 'row')} drawn, such as ${describeElement(appElementOf(rows[0] as Element), look)}`;
  return `  ${sample}${root ? `: static root = ${root}` : ''}`;
}

function worded(
  summary: string,
  readings: Element[][],
  isOfGrouping: boolean,
  { kinds }: ListSpec,
  look: Look,
): Ambiguity {
  const owner = kinds[0]?.name === 'KRecyclerItem' ? 'the list an item class with' : kinds[0]?.name;
  return {
    summary: `Which elements are rows is unclear: ${summary}`,
    details: ['The two readings:', ...readings.map((rows) => describeReading(rows, look))],
    hint: `Give ${owner} a static root that matches the rows, and nothing else in the list.`,
    isOfGrouping,
  };
}

/** `unclear` are entries that may be rows beside the sure `rows`, or furniture. */
export function ambiguityOfEntries(
  unclear: Element[],
  rows: Element[],
  spec: ListSpec,
  look: Look,
  areNested: boolean = false,
): Ambiguity {
  const summary = `${describeElement(appElementOf(unclear[0] as Element), look)} may be one, or not.`;
  return worded(summary, [rows, [...unclear, ...rows]], areNested, spec, look);
}

/** `holders` may be rows themselves, or only hold the `rows`. */
export function ambiguityOfHolders(holders: Element[], rows: Element[], spec: ListSpec, look: Look): Ambiguity {
  const summary = `${describeElement(holders[0] as Element, look)} may be one, or hold several.`;
  return worded(summary, [holders, rows], true, spec, look);
}
