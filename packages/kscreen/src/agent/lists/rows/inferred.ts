// The reading of a list that has no root to go by.
import type { ListSpec } from '../../../protocol/lists';
import { dom } from '../../dom/standard';
import { childrenOf, containsDeep, styleOf } from '../../dom/tree';
import { matches } from '../../matching/evaluate';
import type { Look } from '../../matching/look';
import { account } from './account';
import { ambiguityOfEntries, ambiguityOfHolders } from './ambiguities';
import { divide } from './holders';
import { appElementOf, Family, templateOf } from './likeness';
import { hasContent, isChrome, isOnlyChrome } from './markup';
import { isSameSort, type Nesting, unclearlyNestedIn, withNested } from './nesting';
import { isPlaceholder } from './placeholders';
import type { Item, Reading } from './reading';
import type { Evidence } from './standing';

/** The row in a slot. A nameless wrapper is the row if the app has styled it, or its only child is a field. */
export function rowIn(slot: Element, { kinds }: ListSpec, look: Look): Element {
  const inner = appElementOf(slot);
  if (inner === slot) return slot;
  const isTheApps =
    /aria-|tabindex|onclick/.test(dom.getAttributeNames(slot).join()) ||
    /background/.test(dom.getAttribute(slot, 'style') ?? '');
  return isTheApps || kinds.some(({ fields }) => fields.some(({ matcher }) => matches(inner, matcher, look)))
    ? slot
    : inner;
}

function readOnce(list: Element, spec: ListSpec, look: Look, evidence: Evidence): Reading {
  const { entries, holders, unclearHolders } = divide(list, evidence);
  const drawn = entries.filter((slot) => !isChrome(slot) && styleOf(slot).display !== 'none' && !isOnlyChrome(slot));
  // What is blank or stands in for a row has no looks of its own. The scan tells those by their size.
  const judged = drawn.filter((slot) => hasContent(slot) && !isPlaceholder(slot, spec, look));
  const verdicts = account(judged, evidence);
  const [rows, unclear] = (['row', 'unclear'] as const).map((verdict) =>
    judged.filter((slot) => verdicts.get(slot) === verdict),
  ) as [Element[], Element[]];
  const grouped = rows.filter((row) => unclearHolders.some((holder) => containsDeep(holder, row)));
  const threads = evidence.fields.isDeclared ? [] : rows.filter((row) => unclearlyNestedIn(row).length > 0);
  const ambiguities = new Map([
    ...withEach(threads, () => ambiguityOfEntries(threads.flatMap(unclearlyNestedIn), rows, spec, look, true)),
    ...withEach(grouped, () => ambiguityOfHolders(unclearHolders, rows, spec, look)),
    ...withEach(unclear, () => ambiguityOfEntries(unclear, rows, spec, look)),
  ]);
  const nesting: Nesting = { isLike: isSameSort, fields: () => evidence.fields, isDeclared: false };
  const items = drawn.flatMap((slot): Item | Item[] =>
    verdicts.get(slot) === 'furniture'
      ? { slot }
      : withNested({ slot, row: rowIn(slot, spec, look), ambiguity: ambiguities.get(slot) }, nesting),
  );
  return { items, holders };
}

function withEach<Value>(slots: readonly Element[], make: () => Value): [Element, Value][] {
  const value = slots.length > 0 ? make() : undefined;
  return slots.map((slot) => [slot, value as Value]);
}

/** The looks of the rows that a reading is sure of. */
export function familyOfRows({ items }: Reading): Family {
  const sure = items.filter(({ slot, row, ambiguity }) => row && !ambiguity && hasContent(slot));
  return new Family(sure.map(({ slot }) => templateOf(appElementOf(slot))));
}

export function readInferred(list: Element, spec: ListSpec, look: Look, evidence: Evidence): Reading {
  const reading = readOnce(list, spec, look, evidence);
  // A section of one row looks like an entry, until the other sections have shown what a row is.
  const hasSections = reading.holders.size > 1 && reading.items.some(({ slot }) => dom.firstElementChild(slot));
  if (!hasSections) return reading;
  const known = familyOfRows(reading);
  const holdsOne = (parent: Element): boolean =>
    childrenOf(parent).some((child) => known.hasByClass(templateOf(child)) || holdsOne(child));
  const isShortSection = ({ slot, nested }: Item): boolean => !nested && holdsOne(appElementOf(slot));
  if (!reading.items.some(isShortSection)) return reading;
  const inner = { ...reading, items: reading.items.filter((item) => !isShortSection(item)) };
  return readOnce(list, spec, look, { ...evidence, known: familyOfRows(inner) });
}
