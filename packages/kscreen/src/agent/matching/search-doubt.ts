// A search that finds nothing proves absence only if no element that it passed over might have matched.
import { clausesOf, type Matcher } from '../../protocol/matcher';
import { properties } from '../../protocol/properties';
import { selfAndAncestors } from '../dom/tree';
import { type Answer, type Doubt, isDoubt } from './answer';
import { mayBeSelector } from './selector-slips';
import { isDoubtable } from './states';

/** A state, such as being visible, does not say which elements are meant. */
const isNaming = (clause: Matcher): boolean =>
  clause.$match === 'not'
    ? isNaming(clause.matcher)
    : clause.$match !== 'property' || properties[clause.name].type !== 'flag';

/** False for the usual matchers, which always answer, so that a search need not ask each element twice. */
export function mayDoubt(matcher: Matcher): boolean {
  if ('matcher' in matcher) return mayDoubt(matcher.matcher);
  if ('matchers' in matcher) return matcher.matchers.some(mayDoubt);
  if (matcher.$match !== 'property') return false;
  const { name, value } = matcher;
  if (isDoubtable(name) || mayBeSelector(matcher)) return true;
  const isOfText = value.$match === 'pattern' || ('value' in value && typeof value.value === 'string');
  return properties[name].type !== 'flag' && !isOfText;
}

/**
 * The doubt that keeps "none of these matches" from being an answer. `isChecked()` alone may pass over a paragraph, but
 * `allOf(withId('terms'), isChecked())` may not pass over the element with that id.
 */
export function doubtAmong(
  candidates: readonly Element[],
  matcher: Matcher,
  judge: (element: Element, matcher: Matcher) => Answer,
): Doubt | undefined {
  const doubts = new Map<Element, Doubt>();
  for (const element of candidates) {
    const answer = judge(element, matcher);
    if (isDoubt(answer)) doubts.set(element, answer);
  }
  if (doubts.size === 0) return undefined;
  const holding = clausesOf(matcher).filter((clause) =>
    [...doubts.keys()].every((element) => judge(element, clause) === true),
  );
  const meant = candidates.filter((element) => holding.every((clause) => judge(element, clause) === true));
  // A wrapper's text and state are those of what it holds, and that has answered for itself.
  const wrappers = new Set(meant.flatMap((element) => selfAndAncestors(element).slice(1)));
  const hasAnswer = meant.some((element) => !doubts.has(element));
  const counts = ({ cause }: Doubt): boolean =>
    cause === 'unclear' || (holding.some(isNaming) && (cause === 'no number' || !hasAnswer));
  return [...doubts].find(([element, doubt]) => !wrappers.has(element) && counts(doubt))?.[1];
}
