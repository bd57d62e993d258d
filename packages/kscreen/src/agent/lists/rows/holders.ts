// With no root, the first step: goes down through whatever holds rows, to the entries that may each be one. Where an
// item's fields are found they decide, and elsewhere the markup does (standing.ts).
import { dom } from '../../dom/standard';
import { childrenOf, containsDeep, descendantsOf } from '../../dom/tree';
import { isHeading, isSection } from './furniture';
import { Family, templateOf } from './likeness';
import { areStacked, hasContent, hasRoomForRows, hasRowRole, isChrome, isSemanticRow, roleOf } from './markup';
import { isSameSort } from './nesting';
import {
  aroundOneEntry,
  aroundRepeats,
  byMarkup,
  type Evidence,
  hasRowsAsChildren,
  isDrawn,
  isFrame,
  isKnownRow,
  isListByRole,
  partsOf,
  repeatedAmong,
  type Standing,
} from './standing';

interface Division {
  /** In document order. */
  readonly entries: Element[];
  readonly holders: Set<Element>;
  /** The holders that could as well be rows. */
  readonly unclearHolders: Element[];
}

/** An element with the fields of about one row in it. That row is the element itself, or is further in. */
function aroundOneRow(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
  const { fields } = evidence;
  const [inner, second] = childrenOf(element).filter((child) => fields.isField(child) || fields.rowsIn(child) > 0);
  if (!inner || isKnownRow(element, evidence)) return 'entry';
  if (isListByRole(element) || (isSemanticRow(inner) && hasRowsAsChildren(element))) return 'holder';
  // Two rows, of which one lacks a field, have the other fields twice.
  const hasTwoRows = second && fields.fieldsIn(inner).some((field) => fields.fieldsIn(second).includes(field));
  if (hasTwoRows && (!isRepeated || areStacked(inner, second))) return 'holder';
  if (second || fields.isField(inner)) return 'entry';
  if (isFrame(element) || isKnownRow(inner, evidence)) return 'holder';
  const standing = aroundOneRow(inner, isRepeated, evidence);
  if (standing !== 'entry' || (isRepeated && !isSection(element))) return standing;
  const repeats = repeatedAmong(partsOf(element));
  if (repeats.includes(inner)) return aroundRepeats(element, repeats, isRepeated);
  // A heading that is no field is no part of the row.
  const standingAlone = aroundOneEntry(element, inner, isRepeated);
  return standingAlone === 'either' ? (isRepeated ? 'entry' : 'holder') : standingAlone;
}

/** An element with the fields of several rows in it. It is a row only if some of them are its own, as in a tree. */
function aroundSeveralRows(element: Element, { fields }: Evidence): Standing {
  const inner = descendantsOf(element).filter((one) => fields.rowsIn(one) > 0);
  const nested = inner.filter((one) => isSameSort(one, element));
  const outer = nested.filter((one) => !nested.some((other) => other !== one && containsDeep(other, one)));
  if (fields.isRepeatedIn(element, outer)) return 'entry';
  if (hasRowRole(element) && isSemanticRow(element)) return outer.length > 0 ? 'holder' : 'entry';
  // A field that is there twice, as a direct child, is only ambiguous.
  return inner.length === 0 ? 'entry' : 'holder';
}

/** An `li` may be a section: a heading, and a list of the rows. */
function aroundInnerRows(element: Element, { fields }: Evidence): Standing {
  const [heading, list, more] = childrenOf(element);
  if (!heading || more || !isListByRole(list ?? heading)) return 'entry';
  const own = fields.fieldsIn(element).length;
  if (own > 0) return fields.fieldsIn(list ?? heading).length === own ? 'holder' : 'entry';
  return fields.isEmpty && list && isHeading(heading) ? 'either' : 'entry';
}

function standingOf(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
  const { fields } = evidence;
  if (!dom.firstElementChild(element) && !dom.shadowRoot(element) && dom.localName(element) !== 'slot') return 'entry';
  if (fields.isRoot(element) || isChrome(element) || roleOf(element) === 'treeitem' || !isDrawn(element))
    return 'entry';
  const rows = fields.rowsIn(element);
  if (rows > 1) return aroundSeveralRows(element, evidence);
  if (isSemanticRow(element)) return hasRowRole(element) ? aroundInnerRows(element, evidence) : 'entry';
  if (rows === 1) return aroundOneRow(element, isRepeated, evidence);
  const standing = byMarkup(element, isRepeated, evidence);
  // Where fields are found elsewhere they settle what is a row, and this holds none.
  return standing === 'either' && !fields.isEmpty ? 'entry' : standing;
}

export function divide(list: Element, evidence: Evidence): Division {
  const division: Division = { entries: [], holders: new Set(), unclearHolders: [] };
  const open = (holder: Element): void => {
    division.holders.add(holder);
    const children = childrenOf(holder);
    const templates = children.map((child) => templateOf(child));
    const siblings = new Family(templates.filter((_, at) => hasContent(children[at] as Element)));
    const standings = children.map((child, at) => standingOf(child, siblings.countLike(templates[at]!) > 1, evidence));
    const sections = new Family(templates.filter((_, at) => standings[at] === 'holder'));
    children.forEach((child, at) => {
      // A section may have no rows, or none that are drawn.
      const isEmptySection =
        sections.countLike(templates[at]!) > 0 &&
        evidence.fields.rowsIn(child) === 0 &&
        !isSemanticRow(child) &&
        isDrawn(child) &&
        (isSection(child) || hasRoomForRows(child));
      const standing = isEmptySection ? 'holder' : standings[at];
      if (standing === 'either') division.unclearHolders.push(child);
      if (standing === 'entry') division.entries.push(child);
      else open(child);
    });
  };
  open(list);
  return division;
}
