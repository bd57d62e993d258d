import { describeMatcher, describeValue } from './describe';
import type { RowFilter } from './lists';

/** Words a row filter to follow "with": `title "Milk" and done checked`. */
export function describeFilter(filter: RowFilter): string {
  if (filter.by === 'root') return describeMatcher(filter.matcher);
  if (filter.by !== 'fields') {
    return `${filter.by} ${filter.value.$match === 'predicate' ? 'that the predicate accepts' : describeValue(filter.value)}`;
  }
  return filter.fields
    .map(({ name, matcher }) => {
      const isText = matcher.$match === 'property' && matcher.name === 'text';
      return `${name} ${isText ? describeValue(matcher.value) : describeMatcher(matcher)}`;
    })
    .join(' and ');
}
