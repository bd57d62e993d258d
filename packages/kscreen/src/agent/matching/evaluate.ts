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
import { isPassword } from '../dom/controls';
import { canonicalRole } from '../dom/roles';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { closest, descendantsOf, isElement, parentOf, selfAndAncestors } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { Miss } from '../miss';
import { holderOf, read } from '../widgets/reading';
import { type Answer, type Doubt, every, isDoubt, opposite, some } from './answer';
import { type Look, lookAt, placedRows } from './look';
import { doubtAmong, mayDoubt } from './search-doubt';
import { selectorSlip } from './selector-slips';
import { doubtOfState } from './states';
import { judgeNames, judgeValue } from './values';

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

function judgeProperty(element: Element, matcher: PropertyMatcher, look: Look): Answer {
  const answer = judgeReading(element, matcher, look);
  // A doubt quotes the value.
  const isSecret = isDoubt(answer) && isPassword(holderOf(element, matcher.name, look));
  return isSecret ? { ...answer, why: () => 'what a password field holds does not suit the matcher' } : answer;
}

function judgeReading(element: Element, matcher: PropertyMatcher, look: Look): Answer {
  const { name, value } = matcher;
  const actual = readProperty(element, matcher, look);
  const localeOf = (): string | undefined => dom.getAttribute(closest(element, '[lang]'), 'lang') ?? undefined;
  switch (properties[name].type) {
    case 'names': {
      const reading = { prepare: WORDED.has(name) ? normalizeText : undefined, localeOf };
      return judgeNames(value, actual as string[], reading) || (selectorSlip(element, matcher, look) ?? false);
    }
    case 'text':
      return judgeValue(value, actual, { prepare: normalizeText, localeOf });
    case 'color':
      return judgeValue(value, actual, { prepare: expectedColor });
    default: {
      const doubt = doubtOfState(holderOf(element, name, look), name, actual, look);
      if (doubt || actual === null) return doubt ?? false;
      const isRoleName = name === 'role' && value.$match === 'equalTo';
      if (isRoleName) return canonicalRole(String(value.value)) === canonicalRole(actual as string);
      return judgeValue(value, actual, { localeOf }) || (selectorSlip(element, matcher, look) ?? false);
    }
  }
}

function testSelector(element: Element, selector: string): boolean {
  try {
    return dom.matches(element, selector);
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

function judgeRelation(element: Element, relation: Relation, matcher: Matcher, look: Look): Answer {
  const anyOf = (others: Element[]): Answer =>
    others.some((other) => matches(other, matcher, look)) || (doubtIn(others, matcher, look) ?? false);
  switch (relation) {
    case 'parent':
      return some(
        [parentOf(element), dom.parentElement(element)],
        (parent) => !!parent && judge(parent, matcher, look),
      );
    case 'ancestor':
      return anyOf(selfAndAncestors(element).slice(1));
    case 'descendant': {
      const inside = [...((element === look.scope && look.contents) || descendantsOf(element))];
      return findAmong(inside, matcher, look).length > 0 || (doubtIn(inside, matcher, look) ?? false);
    }
    case 'sibling':
      return anyOf(Array.from(dom.children(dom.parentNode(element)) ?? []).filter((other) => other !== element));
  }
}

const isCheap = (matcher: Matcher): boolean =>
  matcher.$match === 'selector' || (matcher.$match === 'property' && CHEAP.has(matcher.name));

function judgeAll(element: Element, matchers: readonly Matcher[], look: Look): Answer {
  const cheap = every(matchers, (inner) => !isCheap(inner) || judge(element, inner, look));
  const costly = cheap && every(matchers, (inner) => isCheap(inner) || judge(element, inner, look));
  return costly === true ? cheap : costly;
}

const judgeAny = (element: Element, matchers: readonly Matcher[], look: Look): Answer =>
  some(matchers, (inner) => judge(element, inner, look));

/** What the matcher says of this one element. */
export function judge(element: Element, matcher: Matcher, look: Look): Answer {
  switch (matcher.$match) {
    case 'property':
      return judgeProperty(element, matcher, look);
    case 'selector':
      return testSelector(element, matcher.selector);
    case 'custom':
      return Boolean(runCustom(element, matcher, look.context));
    case 'relation':
      return judgeRelation(element, matcher.relation, matcher.matcher, look);
    case 'row':
      return look.context.keep(placedRows).get(matcher)?.(element) ?? false;
    case 'index':
      if (!look.picked.has(matcher)) look.picked.set(matcher, findAll(matcher.matcher, look)[matcher.index]);
      return look.picked.get(matcher) === element;
    case 'allOf':
      return judgeAll(element, matcher.matchers, look);
    case 'anyOf':
      return judgeAny(element, matcher.matchers, look);
    case 'not':
      return opposite(judge(element, matcher.matcher, look));
  }
}

/** Whether the matcher says yes of this one element. Its opposite is no proof of a no: for that, ask `judge`. */
export const matches = (element: Element, matcher: Matcher, look: Look): boolean =>
  judge(element, matcher, look) === true;

function doubtIn(candidates: Element[], matcher: Matcher, look: Look): Doubt | undefined {
  if (!mayDoubt(matcher)) return undefined;
  return doubtAmong(candidates, matcher, (element, inner) => judge(element, inner, look));
}

/** Why finding no match under the look's scope does not show that there is none, if it does not. */
export function doubtOfAbsence(matcher: Matcher, look: Look): Doubt | undefined {
  if (matcher.$match === 'index') return doubtOfAbsence(matcher.matcher, look);
  // As with `childAt`, a list that is missing says nothing of its rows.
  if (
    matcher.$match === 'row' &&
    findAll(matcher.matcher, lookAt(look.context, look.context.host.window.document)).length === 0
  ) {
    return { cause: 'unclear', why: () => 'there is no such list' };
  }
  return doubtIn(candidatesFor(matcher, look), matcher, look);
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
    selfAndAncestors(element).find((next) => all.has(next) && dom.matches(next, prefer)) ?? element;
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

/** The scope itself is one only for `isRoot`. */
function candidatesFor(matcher: Matcher, { scope, contents }: Look): Element[] {
  const inside = contents ? [...contents] : descendantsOf(scope);
  return isElement(scope) && mentions(matcher, 'root') ? [scope, ...inside] : inside;
}

/** Every match under the look's scope, in drawn order. */
export function findAll(matcher: Matcher, look: Look, prefer?: string): Element[] {
  return findAmong(candidatesFor(matcher, look), matcher, look, prefer);
}

/** Whether `findAll` would give this element. Only a text makes that depend on which others match. */
export function isFound(element: Element, matcher: Matcher, look: Look, prefer?: string): boolean {
  if (mentions(matcher, 'text')) return findAll(matcher, look, prefer).includes(element);
  return candidatesFor(matcher, look).includes(element) && matches(element, matcher, look);
}
