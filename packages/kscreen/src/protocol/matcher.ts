import type { PropertyName } from './properties';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** A test of a text, a number or a datum, as plain data. */
export type ValueMatcher =
  | { readonly $match: 'equalTo'; readonly value: Json }
  | { readonly $match: 'startsWith' | 'endsWith' | 'contains'; readonly value: string }
  | { readonly $match: 'pattern'; readonly source: string; readonly flags: string }
  | { readonly $match: 'greaterThan' | 'lessThan'; readonly value: number }
  | { readonly $match: 'closeTo'; readonly value: number; readonly delta: number }
  | { readonly $match: 'fields'; readonly fields: readonly { readonly name: string; readonly value: ValueMatcher }[] }
  | { readonly $match: 'allValues' | 'anyValue'; readonly matchers: readonly ValueMatcher[] }
  | { readonly $match: 'notValue'; readonly matcher: ValueMatcher };

export interface PropertyMatcher {
  readonly $match: 'property';
  readonly name: PropertyName;
  /** Which one, for a property such as `attribute`. */
  readonly argument?: string;
  readonly value: ValueMatcher;
}

/** A user's function that runs in the page. Only its name and arguments travel as data. */
export interface CustomReference {
  readonly $match: 'custom';
  readonly name: string;
  readonly args: readonly Json[];
}

export type Relation = 'parent' | 'ancestor' | 'descendant' | 'sibling';

/** A test of a view, as plain data. Make one with `withId`, `allOf` and their like. */
export type Matcher =
  | PropertyMatcher
  | CustomReference
  | { readonly $match: 'selector'; readonly selector: string }
  | { readonly $match: 'relation'; readonly relation: Relation; readonly matcher: Matcher }
  | { readonly $match: 'index'; readonly index: number; readonly matcher: Matcher }
  /** The row at `index` in the list that `matcher` names. */
  | { readonly $match: 'row'; readonly index: number; readonly matcher: Matcher }
  | { readonly $match: 'allOf' | 'anyOf'; readonly matchers: readonly Matcher[] }
  | { readonly $match: 'not'; readonly matcher: Matcher };

/** The conditions that must all hold for the matcher to hold. */
export function clausesOf(matcher: Matcher): Matcher[] {
  return matcher.$match === 'allOf' ? matcher.matchers.flatMap(clausesOf) : [matcher];
}
