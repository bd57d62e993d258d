// Why a view that was found does not fit a matcher.
import { describeMatcher, describeProperty } from '../../protocol/describe';
import type { Explanation } from '../../protocol/failure';
import { clausesOf, type Matcher, type PropertyMatcher } from '../../protocol/matcher';
import { properties, type PropertyName } from '../../protocol/properties';
import { normalizeText, quote } from '../../protocol/text';
import { canonicalColor } from '../dom/color';
import { isPassword } from '../dom/controls';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { activeElementOf, descendantsOf } from '../dom/tree';
import { doubtOf } from '../matching/answer';
import { judge, matches, readProperty } from '../matching/evaluate';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { listOptions } from '../widgets/parts';
import { holderOf } from '../widgets/reading';
import { describeElement, MASKED } from './element';
import { unmodelledNote, whyCovered, whyDisabled, whyHidden, whyOffScreen } from './state';
import { textDifference } from './text-difference';

type Why = (element: Element, look: Look) => string | undefined;

const whyUnfocused: Why = (element, look) => {
  const active = activeElementOf(dom.ownerDocument(element));
  const holder = active && active !== dom.body(dom.ownerDocument(element)) ? describeElement(active, look) : 'nothing';
  return active === element ? undefined : `is not focused; ${holder} is`;
};

const whyInvalid: Why = (element, look) => {
  const [error] = readProperty(element, { name: 'error' }, look) as string[];
  return error && `has the error ${quote(error)}`;
};

/** The possible causes of a state, likeliest first. */
const CAUSES: Partial<Record<PropertyName, Why[]>> = {
  visible: [whyHidden],
  invisible: [whyHidden],
  gone: [whyHidden],
  displayed: [whyHidden, whyOffScreen],
  completelyDisplayed: [
    whyHidden,
    whyOffScreen,
    (element, look) => `is ${quote(readProperty(element, { name: 'displayedPercent' }, look))}% displayed`,
  ],
  enabled: [whyDisabled],
  clickable: [whyHidden, whyDisabled, whyOffScreen, whyCovered],
  focused: [whyUnfocused],
  invalid: [whyInvalid],
};

const OF_OPTIONS = new Set<string>(['optionCount', 'chosen', 'chosenIndex']);
const RESTS_ON_LAYOUT = new Set<PropertyName>(['displayed', 'completelyDisplayed', 'displayedPercent', 'clickable']);

export const restsOnLayout = (clause: Matcher): boolean =>
  clause.$match === 'not'
    ? restsOnLayout(clause.matcher)
    : clause.$match === 'property' && RESTS_ON_LAYOUT.has(clause.name);

const isSecret = (element: Element, { name, argument }: PropertyMatcher, look: Look): boolean =>
  (name === 'text' || name === 'value' || argument === 'value') && isPassword(holderOf(element, name, look));

/** What the element has for the property that a matcher tests: `text "Milk"`, `it is disabled`. */
export function describeActual(element: Element, clause: PropertyMatcher, look: Look): string {
  const label = describeProperty(clause);
  if (isSecret(element, clause, look)) return `${label} ${MASKED}`;
  const value = readProperty(element, clause, look);
  if (properties[clause.name].type === 'flag') {
    if (value === null) return `it is neither ${label} nor the opposite`;
    const cause = (CAUSES[clause.name] ?? []).reduce<string | undefined>(
      (found, why) => found ?? why(holderOf(element, clause.name, look), look),
      undefined,
    );
    return `it ${cause ?? `is ${value ? '' : 'not '}${label}`}`;
  }
  const values = Array.isArray(value) ? value : value === null ? [] : [value];
  return values.length === 0
    ? `no ${label}`
    : `${label} ${values
        .slice(0, 6)
        .map((one) => quote(one))
        .join(', ')}`;
}

function compareProperty(element: Element, clause: PropertyMatcher, look: Look): Explanation {
  const label = describeProperty(clause);
  if (isSecret(element, clause, look))
    return { expected: `${label} ${MASKED}`, actual: 'another text, in a password field' };
  const { type } = properties[clause.name];
  const wanted = clause.value.$match === 'equalTo' ? clause.value.value : undefined;
  const value = readProperty(element, clause, look);
  if (typeof wanted === 'string' && typeof value === 'string' && type !== 'color') {
    const { expected, actual, where } = textDifference(type === 'text' ? normalizeText(wanted) : wanted, value);
    return { expected: `${label} ${expected}`, actual: `${label} ${actual}`, details: [where] };
  }
  const canonical = type === 'color' && typeof wanted === 'string' ? canonicalColor(wanted) : undefined;
  const spelling = canonical && canonical !== wanted ? `, which is ${quote(canonical)}` : '';
  return { expected: describeMatcher(clause) + spelling, actual: describeActual(element, clause, look) };
}

function compare(element: Element, clause: Matcher, look: Look): Explanation {
  if (clause.$match === 'property') return compareProperty(element, clause, look);
  const expected = describeMatcher(clause);
  const inner = clause.$match === 'not' ? clause.matcher : undefined;
  if (inner?.$match === 'property') return { expected, actual: describeActual(element, inner, look) };
  if (inner?.$match === 'relation' && inner.relation === 'descendant') {
    const culprit = descendantsOf(element).findLast((next) => matches(next, inner.matcher, look));
    if (culprit) return { expected, actual: `it holds ${describeElement(culprit, look)}` };
  }
  return { expected, actual: describeElement(element, look) };
}

/** The miss for an element that does not fit. It names the first clause that fails. */
export function mismatch(element: Element, matcher: Matcher, look: Look): Miss {
  return new Miss('ASSERTION_FAILED', 'The view was found, but it is not as expected.', () => {
    const clause = clausesOf(matcher).find((next) => !matches(element, next, look)) ?? matcher;
    const { details = [], ...comparison } = compare(element, clause, look);
    const notes = restsOnLayout(clause) ? unmodelledNote(element, look) : [];
    const options = OF_OPTIONS.has(clause.$match === 'property' ? clause.name : '') ? listOptions(look) : [];
    const doubt = doubtOf(judge(element, clause, look));
    return {
      ...comparison,
      hint: doubt?.hint,
      details: [
        ...details,
        ...(doubt ? [`The matcher cannot say: ${doubt.why()}.`] : []),
        `View: ${describeElement(element, look)}`,
        ...options,
        ...notes,
      ],
      box: boxOf(element),
    };
  });
}
