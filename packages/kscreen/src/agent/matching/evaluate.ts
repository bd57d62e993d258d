// The one evaluator of matcher trees.
import {
  clausesOf,
  type CustomReference,
  type Matcher,
  type PropertyMatcher,
  type Relation,
} from '../../protocol/matcher';
import { properties, type PropertyName } from '../../protocol/properties';
import { normalizeText, quote } from '../../protocol/text';
import { type Context, customCode, customCodeMiss } from '../context';
import { canonicalColor } from '../dom/color';
import { TextReader } from '../dom/text';
import { closest, descendantsOf, isElement, parentOf, selfAndAncestors } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { Miss } from '../miss';
import { read } from '../widgets/reading';
import { type Look, lookAt, placedRows } from './look';
import { testValue } from './values';

const CHEAP = new Set<PropertyName>(['id', 'tag', 'class', 'attribute', 'role', 'hint', 'value', 'liveRegion', 'root']);
/** States that a wrapper can have while the text inside it does not. They are tested after the innermost has won. */
const OF_THE_INNERMOST = new Set<PropertyName>(['enabled', 'visible', 'displayed', 'displayedPercent', 'clickable']);
/** Names that are texts for people to read, and so are compared as texts are. */
const WORDED = new Set<PropertyName>(['label', 'error', 'options', 'chosen']);

function expectedColor(text: string): string {
  const color = canonicalColor(text);
  if (color) return color;
  throw new Miss('INVALID_MATCHER', `${quote(text)} is not a CSS colour. Write one such as 'green' or '#2e7d32'.`);
}

export function readProperty(element: Element, which: Pick<PropertyMatcher, 'name' | 'argument'>, look: Look): unknown {
  return read(element, which.name, look, which.argument ?? '');
}

function testProperty(element: Element, matcher: PropertyMatcher, look: Look): boolean {
  const { name, value } = matcher;
  const actual = readProperty(element, matcher, look);
  switch (properties[name].type) {
    case 'names':
      return (actual as string[]).some((one) => testValue(value, one, WORDED.has(name) ? normalizeText : undefined));
    case 'text':
      return testValue(value, actual, normalizeText);
    case 'color':
      return testValue(value, actual, expectedColor);
    default:
      return actual !== null && testValue(value, actual);
  }
}

function testSelector(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    throw new Miss('INVALID_MATCHER', `${quote(selector)} is not a valid CSS selector.`);
  }
}

/** What a user's matcher or assertion says of the element. */
export function runCustom(element: Element, matcher: CustomReference, context: Context): unknown {
  const test = customCode(context, matcher) as (element: Element, ...args: unknown[]) => unknown;
  let verdict: unknown;
  try {
    verdict = test(element, ...matcher.args);
  } catch (error) {
    throw customCodeMiss(matcher, error);
  }
  // A promise is truthy whatever it would say.
  if (typeof (verdict as PromiseLike<unknown> | undefined)?.then === 'function') {
    throw new Miss('CUSTOM_CODE_FAILED', `"${matcher.name}" returned a promise. It must answer at once.`);
  }
  return verdict;
}

function testRelation(element: Element, relation: Relation, matcher: Matcher, look: Look): boolean {
  const test = (other: Element): boolean => matches(other, matcher, look);
  switch (relation) {
    case 'parent':
      return [parentOf(element), element.parentElement].some((parent) => parent && test(parent));
    case 'ancestor':
      return selfAndAncestors(element).slice(1).some(test);
    case 'descendant':
      return findAmong(descendantsOf(element), matcher, look).length > 0;
    case 'sibling':
      return Array.from(element.parentNode?.children ?? []).some((other) => other !== element && test(other));
  }
}

const isCheap = (matcher: Matcher): boolean =>
  matcher.$match === 'selector' || (matcher.$match === 'property' && CHEAP.has(matcher.name));

/** Whether this one element fits the matcher. */
export function matches(element: Element, matcher: Matcher, look: Look): boolean {
  switch (matcher.$match) {
    case 'property':
      return testProperty(element, matcher, look);
    case 'selector':
      return testSelector(element, matcher.selector);
    case 'custom':
      return Boolean(runCustom(element, matcher, look.context));
    case 'relation':
      return testRelation(element, matcher.relation, matcher.matcher, look);
    case 'row':
      return look.context.keep(placedRows).get(matcher)?.(element) ?? false;
    case 'index':
      if (!look.picked.has(matcher)) look.picked.set(matcher, findAll(matcher.matcher, look)[matcher.index]);
      return look.picked.get(matcher) === element;
    case 'allOf':
      return (
        matcher.matchers.every((inner) => !isCheap(inner) || matches(element, inner, look)) &&
        matcher.matchers.every((inner) => isCheap(inner) || matches(element, inner, look))
      );
    case 'anyOf':
      return matcher.matchers.some((inner) => matches(element, inner, look));
    case 'not':
      return !matches(element, matcher.matcher, look);
  }
}

function mentions(matcher: Matcher, name: PropertyName): boolean {
  if (matcher.$match === 'property') return matcher.name === name;
  if (matcher.$match === 'not') return mentions(matcher.matcher, name);
  return 'matchers' in matcher && matcher.matchers.some((inner) => mentions(inner, name));
}

/** Drops each match that would be none without the text of the matches inside it. */
function innermost(found: Element[], matcher: Matcher, look: Look, prefer: string | undefined): Element[] {
  const all = new Set(found);
  const outer = new Set(found.flatMap((element) => selfAndAncestors(element).slice(1)));
  const withoutInner = lookAt(look.context, look.scope, new TextReader(all));
  const winners = found.filter((element) => !outer.has(element) || matches(element, matcher, withoutInner));
  if (prefer === undefined) return winners;
  const lift = (element: Element): Element =>
    selfAndAncestors(element).find((next) => all.has(next) && next.matches(prefer)) ?? element;
  return [...new Set(winners.map(lift))];
}

/** A button's text may be for screen readers alone. It is then no part of what the button shows, but still names it. */
function namedBy(text: Element, candidates: Element[], matcher: Matcher, look: Look, prefer: string): Element {
  const control = closest(text, prefer);
  if (!control || control === text || !concealmentOf(text) || !candidates.includes(control)) return text;
  return matches(control, matcher, lookAt(look.context, look.scope, new TextReader(undefined, true))) ? control : text;
}

function findAmong(candidates: Element[], matcher: Matcher, look: Look, prefer?: string): Element[] {
  if (!mentions(matcher, 'text')) return candidates.filter((element) => matches(element, matcher, look));
  const clauses = clausesOf(matcher);
  const late = clauses.filter((clause) => clause.$match === 'property' && OF_THE_INNERMOST.has(clause.name));
  const early: Matcher = { $match: 'allOf', matchers: clauses.filter((clause) => !late.includes(clause)) };
  const found = candidates.filter((element) => matches(element, early, look));
  const winners = found.length > 1 ? innermost(found, early, look, prefer) : found;
  const named = prefer === undefined ? winners : winners.map((one) => namedBy(one, candidates, early, look, prefer));
  return [...new Set(named)].filter((element) => late.every((clause) => matches(element, clause, look)));
}

/** Every match under the look's scope, in drawn order. The scope itself is one only for `isRoot`. */
export function findAll(matcher: Matcher, look: Look, prefer?: string): Element[] {
  const { scope } = look;
  const self = isElement(scope) && mentions(matcher, 'root') ? [scope] : [];
  return findAmong([...self, ...descendantsOf(scope)], matcher, look, prefer);
}
