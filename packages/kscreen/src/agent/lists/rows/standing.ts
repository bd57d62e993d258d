// Whether an element is one entry or holds several, as far as its markup and what repeats in it can tell.
import { dom } from '../../dom/standard';
import { childrenOf, descendantsOf, namesOf, styleOf } from '../../dom/tree';
import { canScroll, scrolls } from '../scrolling/find-scroller';
import type { FieldMap } from './field-map';
import {
  isBar,
  isControl,
  isHeading,
  isNamedCard,
  isNamedColumn,
  isNamedRow,
  isNotice,
  isSection,
  isWrapper,
  mayBeState,
} from './furniture';
import { appElementOf, Family, hasClass, type Template, templateOf } from './likeness';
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

/** `either` is a holder that could as well be one row. */
export type Standing = 'entry' | 'holder' | 'either';

/** A row has no more lines than this that look alike, nor more cells. */
const MOST_ALIKE = { lines: 3, cells: 6 };
/** Enough children to tell what they are. */
const SAMPLE = 30;

export interface Evidence {
  readonly fields: FieldMap;
  /** What the list's rows have been seen to look like. */
  readonly known: Family;
}

export const isDrawn = (element: Element): boolean => styleOf(element).display !== 'none';

/** The children that show something, other than a table's header. */
export const partsOf = (element: Element): Element[] =>
  childrenOf(element)
    .slice(0, SAMPLE)
    .filter((child) => !isChrome(child) && hasContent(child, isChrome) && isDrawn(child));

/** The largest set of these that look alike, if there are two or more. */
export function repeatedAmong(parts: readonly Element[]): Element[] {
  const templates = parts.map((part) => templateOf(appElementOf(part)));
  const family = new Family(templates);
  const withSameParts = ({ tag, partNames }: Template): number =>
    partNames === '' ? 0 : templates.filter((one) => one.tag === tag && one.partNames === partNames).length;
  const counts = templates.map((template) => Math.max(family.countLike(template), withSameParts(template)));
  const most = Math.max(2, ...counts);
  return parts.filter((_, at) => counts[at] === most);
}

/** `role="group"` is given to cards as often as to sections. */
export const isListByRole = (element: Element): boolean =>
  hasHolderRole(element) && (roleOf(element) !== 'group' || childrenOf(element).some(isSemanticRow));

/** Cells side by side may be numbered as rows are. */
export function hasRowsAsChildren(element: Element): boolean {
  const [first, second] = childrenOf(element).filter(isSemanticRow);
  return (
    first !== undefined &&
    (hasRowRole(first) || !second || isPlaced(first) || areStacked(first, second) || !isRepeatedBeside(element))
  );
}

const isRepeatedBeside = (element: Element): boolean =>
  [dom.previousElementSibling(element), dom.nextElementSibling(element)].some(
    (other) => other && repeatedAmong([element, other]).length > 0,
  );

/** Rows too may be given `overflow: auto`, for long content. Those come in numbers, or are text. */
const isScroller = (element: Element): boolean =>
  !/^(pre|textarea)$/.test(dom.localName(element)) &&
  (scrolls(element, 'x') || scrolls(element, 'y') || (canScroll(element, 'y') && !isRepeatedBeside(element)));

/** Whether it can only be around rows: a list by its role, a scroller, or the parent of semantic rows. */
export const isFrame = (element: Element): boolean =>
  isListByRole(element) || hasRowsAsChildren(element) || isScroller(element);

export const isKnownRow = (element: Element, { known }: Evidence): boolean => known.hasByClass(templateOf(element));

const isFurnishing = (element: Element): boolean =>
  isBar(element) || isControl(element) || (isNotice(element) && !mayBeState(element));

/** An element with one entry in it, and perhaps furniture. It is the row, or only a wrapper. */
export function aroundOneEntry(element: Element, inner: Element, isRepeated: boolean): Standing {
  if (isPlaced(element) || hasOwnText(element)) return 'entry';
  const others = partsOf(element).filter((part) => part !== inner);
  if (isSection(element)) {
    const isHeaded = dom.localName(element) === 'section' && others.length === 1 && others.every(isHeading);
    return isNamedRow(inner) ? 'holder' : isHeaded && dom.childElementCount(inner) > 1 ? 'either' : 'entry';
  }
  if (isRepeated || !others.every(isFurnishing)) return 'entry';
  if (others.length === 0) return isPlaced(inner) || isWrapper(element) ? 'holder' : 'entry';
  // A heading and a button may as well be the parts of a row that has no name.
  return isWrapper(element) && (!isBare(element) || isNamedRow(inner)) ? 'holder' : 'entry';
}

/** An element that holds a list, and perhaps more. */
function aroundList(element: Element, inner: Element, isRepeated: boolean): Standing {
  if (isRepeated && (isPlaced(element) || scrolls(inner, 'x')) && !isSemanticRow(dom.firstElementChild(inner) ?? inner))
    return 'entry';
  const hasMoreThan = (skips: (one: Element) => boolean): boolean =>
    hasContent(element, (one) => one === inner || isChrome(one) || isListByRole(one) || skips(one) || !isDrawn(one));
  if (isSection(element) || (!isRepeated && isWrapper(element))) return 'holder';
  if (!hasMoreThan(() => false)) return isRepeated && isNamedRow(element) ? 'either' : 'holder';
  if (isRepeated) return hasMoreThan(isHeading) ? 'entry' : 'either';
  return scrolls(inner, 'y') || /grid$/.test(roleOf(inner)) ? 'holder' : 'either';
}

const haveParts = (elements: readonly Element[]): boolean => elements.every((one) => dom.firstElementChild(one));

/** `<div class="tags">` holds each `tag`. */
const isPluralOf = (element: Element, child: Element): boolean =>
  templateOf(appElementOf(child)).classes.some((name) => namesOf(element).includes(`${name}s`));

/** Alike children of an element that has alike siblings. It is a row, unless it is a section or a column. */
function amongRepeatedParents(element: Element, repeats: Element[], isStacked: boolean): Standing {
  const parts = partsOf(element);
  const first = repeats[0] as Element;
  if (isPlaced(element) || !parts.every((part) => repeats.includes(part) || isHeading(part))) return 'entry';
  const isNamed = hasClass(templateOf(appElementOf(first)));
  if (!isStacked)
    return isPluralOf(element, first) || (isBare(element) && isNamed && dom.childElementCount(first) > 1)
      ? 'either'
      : 'entry';
  if (isPluralOf(element, first) || (isSection(element) && (isNamed || haveParts(repeats)))) return 'holder';
  if (!isNamed) return 'entry';
  const areMany = repeats.length > MOST_ALIKE.lines;
  if (areMany && isBare(element)) return 'holder';
  const mayBeRows =
    areMany || parts.some(isHeading) || (haveParts(repeats) && (isBare(element) || isNamedColumn(element)));
  return mayBeRows ? 'either' : 'entry';
}

/** An element whose children look alike. They are rows, or else the lines or cells of one row. */
export function aroundRepeats(element: Element, repeats: Element[], isRepeated: boolean): Standing {
  const [first, second] = repeats as [Element, Element];
  if (hasOwnText(element) || /^(td|th)$/.test(dom.localName(first))) return 'entry';
  const isStacked = styleOf(first).display !== 'inline' && areStacked(first, second);
  if (isPlaced(first)) return isStacked || !isPlaced(element) ? 'holder' : 'entry';
  if (isNamedRow(element) && !isWrapper(element)) {
    // The `row` of a page's grid holds cards.
    const holdsCards = repeats.every((part) => [part, ...childrenOf(part)].some(isNamedCard));
    return holdsCards && !isNamedCard(element) ? 'holder' : 'entry';
  }
  if (isRepeated) return amongRepeatedParents(element, repeats, isStacked);
  if (isPluralOf(element, first) || repeats.length > MOST_ALIKE[isStacked ? 'lines' : 'cells']) return 'holder';
  if (haveParts(repeats) && !isPlaced(element)) return 'holder';
  const isNamed = hasClass(templateOf(appElementOf(first)));
  if (isStacked) return isNamed || (isWrapper(element) && !isBare(element)) ? 'holder' : 'either';
  return isNamed ? 'either' : 'entry';
}

/** What markup and repetition say of an element in which no field is found. */
export function byMarkup(element: Element, isRepeated: boolean, evidence: Evidence): Standing {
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
  const alike = repeatedAmong(parts);
  const others = parts.filter((part) => !isFurnishing(part) || (isNotice(part) && alike.includes(part)));
  const repeats = repeatedAmong(others.length > 0 ? others : parts);
  if (repeats.length * 2 > others.length) return aroundRepeats(element, repeats, isRepeated);
  const [only, second] = others;
  if (!only) {
    const isNoRow = parts.some(isNotice) || (!isBare(element) && !parts.some(isControl) && !hasOwnText(element));
    return !isRepeated && isWrapper(element) && isNoRow ? 'holder' : 'entry';
  }
  if (hasOwnText(element) || styleOf(only).display.startsWith('inline')) return 'entry';
  if (second) {
    const mayWrap = !isRepeated && isWrapper(element) && !isPlaced(element) && !isNamedRow(element);
    return mayWrap && others.some((part) => byMarkup(part, false, evidence) !== 'entry') ? 'either' : 'entry';
  }
  const standing = byMarkup(only, isRepeated, evidence);
  if (standing !== 'entry') return parts.length > 1 ? aroundList(element, only, isRepeated) : standing;
  return aroundOneEntry(element, only, isRepeated);
}
