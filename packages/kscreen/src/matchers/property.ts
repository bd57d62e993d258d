import type { Matcher, ValueMatcher } from '../protocol/matcher';
import type { PropertyName } from '../protocol/properties';
import { viewTree } from './trees';
import { equalTo, filled, type TextInput, toTextMatcher } from './values';

/** The matcher of one declared property. */
export function property(name: PropertyName, value: ValueMatcher, argument?: string): Matcher {
  return viewTree({ $match: 'property', name, ...(argument === undefined ? {} : { argument }), value });
}

export function flag(name: PropertyName, holds: boolean = true): Matcher {
  return property(name, equalTo(holds));
}

export function textProperty(name: PropertyName, input: TextInput, who: string): Matcher {
  return property(name, toTextMatcher(input, who));
}

/** For a property that is never blank, where a blank string can only be a mistake. */
export function nameProperty(name: PropertyName, input: TextInput, who: string): Matcher {
  return textProperty(name, typeof input === 'string' ? filled(input, who) : input, who);
}
