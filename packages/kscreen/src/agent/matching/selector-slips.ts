import type { PropertyMatcher } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import { dom } from '../dom/standard';
import { tagOf } from '../explaining/element';
import type { Doubt } from './answer';
import type { Look } from './look';

/** Ids and classes may hold these, as `user.name` and `md:flex` do, so they cannot be refused at once. */
const OF_A_SELECTOR = /[.#:[> ]/;

/** Testing one of these throws, which is slow. */
const noSelectors = new WeakSet<PropertyMatcher>();

export const mayBeSelector = ({ name, value }: PropertyMatcher): boolean =>
  (name === 'id' || name === 'class' || name === 'tag') &&
  value.$match === 'equalTo' &&
  OF_A_SELECTOR.test(String(value.value));

/** The doubt for an element that would fit if the id, class or tag that is asked for were read as a CSS selector. */
export function selectorSlip(element: Element, matcher: PropertyMatcher, look: Look): Doubt | undefined {
  const { name, value } = matcher;
  if (!mayBeSelector(matcher) || noSelectors.has(matcher) || !('value' in value)) return undefined;
  const text = String(value.value);
  try {
    if (!dom.matches(element, name === 'class' ? `${text}, .${text}` : text)) return undefined;
  } catch {
    noSelectors.add(matcher);
    return undefined;
  }
  const why = (): string => `${quote(text)} is no ${name} of ${tagOf(element, look)}, but selects it as CSS`;
  return { cause: 'unclear', why, hint: 'For a CSS selector, use withSelector(…).' };
}
