import type { Matcher, PropertyMatcher, Relation, ValueMatcher } from './matcher';
import { properties } from './properties';
import { quote } from './text';

const RELATIONS: Record<Relation, string> = {
  parent: 'a parent',
  ancestor: 'an ancestor',
  descendant: 'a descendant',
  sibling: 'a sibling',
};

/** Words a value matcher to follow a noun: `"Milk"`, `starting with "M"`. */
export function describeValue(matcher: ValueMatcher): string {
  switch (matcher.$match) {
    case 'equalTo':
      return quote(matcher.value);
    case 'startsWith':
      return `starting with ${quote(matcher.value)}`;
    case 'endsWith':
      return `ending with ${quote(matcher.value)}`;
    case 'contains':
      return `containing ${quote(matcher.value)}`;
    case 'pattern':
      return `matching /${matcher.source}/${matcher.flags}`;
    case 'greaterThan':
      return `greater than ${matcher.value}`;
    case 'lessThan':
      return `less than ${matcher.value}`;
    case 'closeTo':
      return `within ${matcher.delta} of ${matcher.value}`;
    case 'fields':
      return `{ ${matcher.fields.map(({ name, value }) => `${name}: ${describeValue(value)}`).join(', ')} }`;
    case 'allValues':
      return `(${matcher.matchers.map(describeValue).join(' and ')})`;
    case 'anyValue':
      return `(${matcher.matchers.map(describeValue).join(' or ')})`;
    case 'notValue':
      return `not ${describeValue(matcher.matcher)}`;
  }
}

/** Names the property that a matcher tests: `text`, `attribute "href"`. */
export function describeProperty({ name, argument }: Pick<PropertyMatcher, 'name' | 'argument'>): string {
  return argument === undefined ? properties[name].label : `${properties[name].label} ${quote(argument)}`;
}

function describePart(matcher: Matcher): string {
  const isCompound = matcher.$match === 'allOf' || matcher.$match === 'anyOf';
  return isCompound ? `(${describeMatcher(matcher)})` : describeMatcher(matcher);
}

/** Words a matcher: `id "add" and enabled`. */
export function describeMatcher(matcher: Matcher): string {
  switch (matcher.$match) {
    case 'property': {
      const { name, value } = matcher;
      if (properties[name].type !== 'flag' || value.$match !== 'equalTo') {
        return `${describeProperty(matcher)} ${describeValue(value)}`;
      }
      return `${value.value ? '' : 'not '}${describeProperty(matcher)}`;
    }
    case 'custom':
      return `${matcher.name}(${matcher.args.map((argument) => quote(argument)).join(', ')})`;
    case 'selector':
      return `selector ${quote(matcher.selector)}`;
    case 'relation':
      return `${RELATIONS[matcher.relation]} with ${describePart(matcher.matcher)}`;
    case 'row':
      return `position ${matcher.index} in the list with ${describePart(matcher.matcher)}`;
    case 'index':
      return `index ${matcher.index} among those with ${describePart(matcher.matcher)}`;
    case 'allOf':
      return matcher.matchers.map(describePart).join(' and ');
    case 'anyOf':
      return matcher.matchers.map(describePart).join(' or ');
    case 'not':
      return `not ${describePart(matcher.matcher)}`;
  }
}
