// Matchers for what a view is and what it says.
import type { Matcher } from '../protocol/matcher';
import { nameProperty, property, textProperty } from './property';
import { demandRole } from './roles';
import { invalidMatcher, valueTree, viewTree } from './trees';
import { contains, equalTo, filled, type TextInput, toTextMatcher } from './values';

/** Refuses CSS where a name belongs. It would match nothing, so a check for its absence could never fail. */
function refuseSelector(who: string, needs: string, name: TextInput, selector: RegExp): void {
  if (typeof name === 'string' && name.trim() !== '' && selector.test(name)) throw invalidMatcher(who, needs, name);
}

/** The `id` or the test-id attribute. @example withId('add') */
export function withId(id: TextInput): Matcher {
  refuseSelector(
    'withId',
    'an id with no # (use withSelector for CSS, and equalTo for an id that begins so)',
    id,
    /^[#.[]/,
  );
  return nameProperty('id', id, 'withId');
}

/** The element's tag name, in any case. @example withTag('h1') */
export function withTag(tag: TextInput): Matcher {
  refuseSelector('withTag', 'one tag name (use withSelector for CSS)', tag, /^[^a-z]|[\s#[<>,*/(+~]|^[^-]*\./i);
  return nameProperty('tag', typeof tag === 'string' ? tag.toLowerCase() : tag, 'withTag');
}

/** One of the element's classes. @example withClass('selected') */
export function withClass(name: TextInput): Matcher {
  refuseSelector('withClass', 'one class name with no dot (use allOf or withSelector for more)', name, /^[.#]|\s/);
  return nameProperty('class', name, 'withClass');
}

/** The ARIA role, given or implied, and if asked the accessible name. @example withRole('button', { name: 'Save' }) */
export function withRole(role: TextInput, name?: TextInput | { readonly name: TextInput }): Matcher {
  const hasRole = nameProperty('role', role, 'withRole');
  if (typeof role === 'string') demandRole(role);
  if (name === undefined) return hasRole;
  const text = typeof name === 'object' && name !== null && 'name' in name ? name.name : name;
  return viewTree({ $match: 'allOf', matchers: [hasRole, textProperty('name', text, 'withRole')] });
}

/** A CSS selector. It does not cross a shadow boundary. @example withSelector('li:first-child > a') */
export function withSelector(selector: string): Matcher {
  return viewTree({ $match: 'selector', selector: filled(selector, 'withSelector') });
}

/** An attribute, with any value or the given one. @example withAttribute('href', endsWith('.pdf')) */
export function withAttribute(name: string, value: TextInput = /^/): Matcher {
  refuseSelector('withAttribute', "an attribute's name, and then any value", name, /^\[|[\s="']/);
  return property('attribute', toTextMatcher(value, 'withAttribute'), filled(name, 'withAttribute'));
}

/** The whole rendered text. Where matches nest, the innermost wins. @example withText('Buy milk') */
export function withText(text: TextInput): Matcher {
  return textProperty('text', text, 'withText');
}

/** Any text but this. @example allOf(withClass('tab'), withoutText('Home')) */
export function withoutText(text: TextInput): Matcher {
  return property('text', valueTree({ $match: 'notValue', matcher: toTextMatcher(text, 'withoutText') }));
}

/** Some text. @example allOf(withClass('error'), withAnyText()) */
export function withAnyText(): Matcher {
  return withoutText('');
}

/** @example containsText('milk') */
export function containsText(text: string): Matcher {
  return property('text', contains(filled(text, 'containsText')));
}

/** The placeholder. @example withHint('Search') */
export function withHint(hint: TextInput): Matcher {
  return nameProperty('hint', hint, 'withHint');
}

/** The accessible name. @example withContentDescription('Close') */
export function withContentDescription(name: TextInput): Matcher {
  return textProperty('name', name, 'withContentDescription');
}

/** The control that a `<label>`, `aria-labelledby` or `aria-label` names. @example withLabel('Email') */
export function withLabel(label: TextInput): Matcher {
  return nameProperty('label', label, 'withLabel');
}

/** A control's current value, exactly. @example withValue('blue') */
export function withValue(value: TextInput): Matcher {
  return textProperty('value', value, 'withValue');
}

/** The element's own background, in any CSS spelling. @example withBackgroundColor('#2e7d32') */
export function withBackgroundColor(color: string): Matcher {
  return property('backgroundColor', equalTo(filled(color, 'withBackgroundColor')));
}
