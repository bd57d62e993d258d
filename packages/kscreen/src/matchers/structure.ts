// Matchers that combine other matchers, or relate a view to its neighbours.
import { demandIndex } from '../errors/arguments';
import type { Matcher, Relation, ValueMatcher } from '../protocol/matcher';
import { type MatcherInput, toMatcher } from './builder';
import { property } from './property';
import { invalidMatcher, isValueTree, valueTree, viewTree } from './trees';
import { equalTo } from './values';

function related(relation: Relation, input: MatcherInput, who: string): Matcher {
  return viewTree({ $match: 'relation', relation, matcher: toMatcher(input, who) });
}

/** @example withParent(withId('toolbar')) */
export const withParent = (parent: MatcherInput): Matcher => related('parent', parent, 'withParent');

/** @example isDescendantOfA(isDialog()) */
export const isDescendantOfA = (ancestor: MatcherInput): Matcher => related('ancestor', ancestor, 'isDescendantOfA');

/** @example notes.childWith(hasDescendant(withText('Milk'))) */
export const hasDescendant = (inner: MatcherInput): Matcher => related('descendant', inner, 'hasDescendant');

/** @example allOf(withTag('dd'), hasSibling(withText('Total'))) */
export const hasSibling = (sibling: MatcherInput): Matcher => related('sibling', sibling, 'hasSibling');

/** Its place among its parent's elements, from 0. @example allOf(withTag('td'), withParentIndex(2)) */
export function withParentIndex(index: number): Matcher {
  demandIndex('withParentIndex', index);
  return property('parentIndex', equalTo(index));
}

/** The child at this place among the elements of a parent, from 0. @example withPositionInParent(withId('tabs'), 2) */
export function withPositionInParent(parent: MatcherInput, position: number): Matcher {
  demandIndex('withPositionInParent', position);
  return allOf(related('parent', parent, 'withPositionInParent'), withParentIndex(position));
}

/**
 * The row at this position in the whole of a list, which is brought on screen.
 *
 * @example
 * await onView(withPositionInRecyclerView(withId('notes'), 9000)).click();
 */
export function withPositionInRecyclerView(list: MatcherInput, position: number): Matcher {
  demandIndex('withPositionInRecyclerView', position);
  return viewTree({ $match: 'row', index: position, matcher: toMatcher(list, 'withPositionInRecyclerView') });
}

/** The n-th match in document order, from 0. @example withIndex(1, withText('Delete')) */
export function withIndex(index: number, matcher: MatcherInput): Matcher {
  demandIndex('withIndex', index);
  return viewTree({ $match: 'index', index, matcher: toMatcher(matcher, 'withIndex') });
}

function combine(who: 'allOf' | 'anyOf', inputs: (MatcherInput | ValueMatcher)[]): Matcher | ValueMatcher {
  if (inputs.length === 0) throw invalidMatcher(who, 'at least one matcher', inputs);
  if (inputs.every(isValueTree)) {
    return valueTree({ $match: who === 'allOf' ? 'allValues' : 'anyValue', matchers: inputs });
  }
  return viewTree({ $match: who, matchers: inputs.map((input) => toMatcher(input as MatcherInput, who)) });
}

/** Every one holds. Takes view matchers, or value matchers. @example allOf(withTag('a'), withText('Home')) */
export function allOf(...matchers: ValueMatcher[]): ValueMatcher;
export function allOf(...matchers: MatcherInput[]): Matcher;
export function allOf(...matchers: (MatcherInput | ValueMatcher)[]): Matcher | ValueMatcher {
  return combine('allOf', matchers);
}

/** At least one holds. Takes view matchers, or value matchers. @example anyOf(withId('ok'), withId('yes')) */
export function anyOf(...matchers: ValueMatcher[]): ValueMatcher;
export function anyOf(...matchers: MatcherInput[]): Matcher;
export function anyOf(...matchers: (MatcherInput | ValueMatcher)[]): Matcher | ValueMatcher {
  return combine('anyOf', matchers);
}

/** It does not hold. Takes a view matcher, or a value matcher. @example not(withClass('done')) */
export function not(matcher: ValueMatcher): ValueMatcher;
export function not(matcher: MatcherInput): Matcher;
export function not(matcher: MatcherInput | ValueMatcher): Matcher | ValueMatcher {
  if (isValueTree(matcher)) return valueTree({ $match: 'notValue', matcher });
  return viewTree({ $match: 'not', matcher: toMatcher(matcher, 'not') });
}
