// With no root, the first step: goes down through whatever holds rows, to the entries that may each be one.
import { childrenOf, descendantsOf, namesOf, styleOf } from '../../dom/tree';
import { canScroll, scrolls } from '../scrolling/find-scroller';
import type { FieldMap } from './field-map';
import { isBar, isControl, isHeading, isNamedRow, isNotice, isSection, isWrapper } from './furniture';
import { appElementOf, Family, hasClass, templateOf } from './likeness';
import {
  areStacked,
  hasContent,
  hasHolderRole,
  hasOwnText,
  hasRowRole,
  isBare,
  isChrome,
  isPlaced,
  isSemanticRow,
  roleOf,
} from './markup';
import { isSameSort } from './nesting';

/** `either` is a holder that could as well be one row. */
type Standing = 'entry' | 'holder' | 'either';

/** A row has no more lines than this that look alike, nor more cells. */
const MOST_ALIKE = { lines: 3, cells: 6 };
/** Enough children to tell what they are. */
const SAMPLE = 30;

export interface Evidence {
  readonly fields: FieldMap;
  /** What the list's rows have been seen to look like. */
  readonly known: Family;
}

export interface Division {
  /** In document order. */
  readonly entries: Element[];
  readonly holders: Set<Element>;
  /** The holders that could as well be rows. */
  readonly unclearHolders: Element[];
}

const isDrawn = (element: Element): boolean => styleOf(element).display !== 'none';

/** The children that show something, other than a table's header. */
const partsOf = (element: Element): Element[] =>
  childrenOf(element)
    .slice(0, SAMPLE)
    .filter((child) => !isChrome(child) && hasContent(child, isChrome) && isDrawn(child));

/** The largest set of these that look alike, if there are two or more. */
function repeatedAmong(parts: readonly Element[]): Element[] {
  const templates = parts.map((part) => templateOf(appElementOf(part)));
  const family = new Family(templates);
  const counts = templates.map((template) => family.countLike(template));
  const most = Math.max(2, ...counts);
  return parts.filter((_, at) => counts[at] === most);
}

/** `role="group"` is given to cards as often as to sections. */
const isListByRole = (element: Element): boolean =>
  hasHolderRole(element) && (roleOf(element) !== 'group' || childrenOf(element).some(isSemanticRow));

/** Whether it can only be around rows: a list by its role, a scroller, or the parent of semantic rows. */
const isFrame = (element: Element): boolean =>
  isListByRole(element) || canScroll(element, 'y') || scrolls(element, 'x') || childrenOf(element).some(isSemanticRow);

const isKnownRow = (element: Element, { known }: Evidence): boolean => known.hasByClass(templateOf(element));

const isFurnishing = (element: Element): boolean => isBar(element) || isControl(element) || isNotice(element);

/** Whether an element is only a wrapper round one entry, and round furniture. */
function wrapsOnly(element: Element, inner: Element, isRepeated: boolean): boolean {
  if (isPlaced(element) || hasOwnText(element)) return false;
  if (isRepeated) return isSection(element) && isNamedRow(inner);
  const others = partsOf(element).filter((part) => part !== inner);
  if (isPlaced(inner) && others.length === 0) return true;
  // A heading and a button may as well be the parts of a row that has no name.
  return (
    isWrapper(element) && others.every(isFurnishing) && (others.length === 0 || !isBare(element) || isNamedRow(inner))
  );
}

/** An element that holds a list, and perhaps more. */
function aroundList(element: Element, inner: Element, isRepeated: boolean): Standing {
  if (isRepeated && (isPlaced(element) || scrolls(inner, 'x')) && !isSemanticRow(inner.firstElementChild ?? inner))
    return 'entry';
  const hasMoreThan = (skips: (one: Element) => boolean): boolean =>
    hasContent(element, (one) => one === inner || isChrome(one) || isListByRole(one) || skips(one) || !isDrawn(one));
  if (isSection(element) || (!isRepeated && isWrapper(element))) return 'holder';
  if (!hasMoreThan(() => false)) return isRepeated && isNamedRow(element) ? 'either' : 'holder';
  if (isRepeated) return hasMoreThan(isHeading) ? 'entry' : 'either';
  return scrolls(inner, 'y') || /grid$/.test(roleOf(inner)) ? 'holder' : 'either';
}

/** An element whose children look alike. They are rows, or else the lines or cells of one row. */
function aroundRepeats(element: Element, repeats: Element[], isRepeated: boolean): Standing {
  const [first, second] = repeats as [Element, Element];
  if (hasOwnText(element) || /^(td|th)$/.test(first.localName)) return 'entry';
  const isStacked = styleOf(first).display !== 'inline' && areStacked(first, second);
  if (isPlaced(first)) return isStacked || !isPlaced(element) ? 'holder' : 'entry';
  const template = templateOf(appElementOf(first));
  const isPlural = template.classes.some((name) => namesOf(element).includes(`${name}s`));
  if (isNamedRow(element) && !isWrapper(element)) return 'entry';
  const haveParts = repeats.every((part) => part.firstElementChild);
  if (isRepeated) {
    const parts = partsOf(element);
    if (isPlaced(element) || !parts.every((part) => repeats.includes(part) || isHeading(part))) return 'entry';
    if (!isStacked)
      return isPlural || (isBare(element) && hasClass(template) && first.childElementCount > 1) ? 'either' : 'entry';
    if (isPlural || (isSection(element) && (hasClass(template) || haveParts))) return 'holder';
    if (!hasClass(template)) return 'entry';
    if (repeats.length > MOST_ALIKE.lines && isBare(element)) return 'holder';
    return repeats.length > MOST_ALIKE.lines || parts.some(isHeading) || (haveParts && isBare(element))
      ? 'either'
      : 'entry';
  }
  if (isPlural || repeats.length > MOST_ALIKE[isStacked ? 'lines' : 'cells']) return 'holder';
  if (haveParts && !isPlaced(element)) return 'holder';
  if (isStacked) return hasClass(template) || (isWrapper(element) && !isBare(element)) ? 'holder' : 'either';
  return hasClass(template) ? 'either' : 'entry';
}

/** What markup and repetition say of an element in which no field is found. */
function byMarkup(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
  if (isKnownRow(element, evidence)) return 'entry';
  if (isListByRole(element)) return 'holder';
  if (isBar(element) && !isSection(element) && !isWrapper(element)) return 'entry';
  const inside = descendantsOf(element);
  if (inside.some((one) => isKnownRow(one, evidence))) return 'holder';
  if (isFrame(element) && !(isRepeated && isPlaced(element) && !childrenOf(element).some(isSemanticRow)))
    return 'holder';
  const inner = inside.find((one) => isFrame(one) && !isChrome(one) && isDrawn(one));
  if (inner) return aroundList(element, inner, isRepeated);

  const parts = hasContent(element) ? partsOf(element) : childrenOf(element).slice(0, SAMPLE);
  const others = parts.filter((part) => !isFurnishing(part));
  const repeats = repeatedAmong(others.length > 0 ? others : parts);
  if (repeats.length * 2 > others.length) return aroundRepeats(element, repeats, isRepeated);
  const [only, second] = others;
  if (!only) {
    const isNoRow = parts.some(isNotice) || (!isBare(element) && !parts.some(isControl) && !hasOwnText(element));
    return !isRepeated && isWrapper(element) && isNoRow ? 'holder' : 'entry';
  }
  if (second || hasOwnText(element) || styleOf(only).display.startsWith('inline')) return 'entry';
  const standing = byMarkup(only, isRepeated, evidence);
  if (standing !== 'entry') return parts.length > 1 ? aroundList(element, only, isRepeated) : standing;
  return wrapsOnly(element, only, isRepeated) ? 'holder' : 'entry';
}

/** An element with the fields of about one row in it. That row is the element itself, or is further in. */
function aroundOneRow(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
  const { fields } = evidence;
  const [inner, second] = childrenOf(element).filter((child) => fields.isField(child) || fields.rowsIn(child) > 0);
  if (!inner || isKnownRow(element, evidence)) return 'entry';
  if (isListByRole(element) || isSemanticRow(inner)) return 'holder';
  // Two rows, of which one lacks a field, have the other fields twice.
  const hasTwoRows = second && fields.fieldsIn(inner).some((field) => fields.fieldsIn(second).includes(field));
  if (hasTwoRows && (!isRepeated || areStacked(inner, second))) return 'holder';
  if (second || fields.isField(inner)) return 'entry';
  if (isFrame(element) || isKnownRow(inner, evidence)) return 'holder';
  const standing = aroundOneRow(inner, isRepeated, evidence);
  if (standing !== 'entry' || (isRepeated && !isSection(element))) return standing;
  const repeats = repeatedAmong(partsOf(element));
  if (repeats.includes(inner)) return aroundRepeats(element, repeats, isRepeated);
  return wrapsOnly(element, inner, isRepeated) ? 'holder' : 'entry';
}

/** An element with the fields of several rows in it. It is a row only if some of them are its own, as in a tree. */
function aroundSeveralRows(element: Element, { fields }: Evidence): Standing {
  const inner = descendantsOf(element).filter((one) => fields.rowsIn(one) > 0);
  const nested = inner.filter((one) => isSameSort(one, element));
  const outer = nested.filter((one) => !nested.some((other) => other !== one && other.contains(one)));
  if (fields.isRepeatedIn(element, outer)) return 'entry';
  if (hasRowRole(element) && isSemanticRow(element)) return outer.length > 0 ? 'holder' : 'entry';
  // A field that is there twice, as a direct child, is only ambiguous.
  const own = childrenOf(element).filter((child) => fields.isField(child));
  return inner.length === 0 || (own.length > 0 && childrenOf(element).every((child) => fields.rowsIn(child) === 0))
    ? 'entry'
    : 'holder';
}

function standingOf(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
  const { fields } = evidence;
  if (!element.firstElementChild && !element.shadowRoot && element.localName !== 'slot') return 'entry';
  if (fields.isRoot(element) || isChrome(element) || roleOf(element) === 'treeitem' || !isDrawn(element))
    return 'entry';
  const rows = fields.rowsIn(element);
  if (rows > 1) return aroundSeveralRows(element, evidence);
  if (isSemanticRow(element)) {
    // An `li` may be a section, with a heading and a list of one row.
    const inner =
      rows === 1
        ? descendantsOf(element).find(
            (one) => hasRowRole(element) && isSameSort(one, element) && fields.rowsIn(one) > 0,
          )
        : undefined;
    return inner && fields.fieldsIn(inner).length === fields.fieldsIn(element).length ? 'holder' : 'entry';
  }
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
    children.forEach((child, at) => {
      const standing = standingOf(child, siblings.countLike(templates[at]!) > 1, evidence);
      if (standing === 'either') division.unclearHolders.push(child);
      if (standing === 'entry') division.entries.push(child);
      else open(child);
    });
  };
  open(list);
  return division;
}
