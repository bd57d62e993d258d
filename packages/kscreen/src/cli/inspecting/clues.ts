import {
  allOf,
  withAttribute,
  withClass,
  withHint,
  withId,
  withLabel,
  withParentIndex,
  withRole,
  withTag,
} from '../../matchers/table';
import { equalTo, type TextInput } from '../../matchers/values';
import type { Matcher } from '../../protocol/matcher';
import type { Outline } from '../../protocol/outline';

/** One way to find an element. Elements with equal keys fit the same matcher. */
export interface Clue {
  readonly key: string;
  readonly matcher: Matcher;
  /** Words for the field's name. */
  readonly words: string;
}

export const clueOf = (matcher: Matcher, words: string): Clue => ({ key: JSON.stringify(matcher), matcher, words });

/** A page may have an id or a role that a matcher refuses as a likely slip. It is then given as a value matcher. */
export function exactly(make: (name: TextInput) => Matcher, name: string): Matcher {
  try {
    return make(name);
  } catch {
    return make(equalTo(name));
  }
}

/** Finds `price-7` and `price-8` alike. */
function numbered(id: string): Clue {
  const pattern = id.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\d+/g, '\\d+');
  return clueOf(withId(new RegExp(`^${pattern}$`)), id.replace(/\d+/g, ''));
}

/** The ways to find an element, the most lasting first. `index` is its place in its parent. */
export function cluesTo(node: Outline, index: number): Clue[] {
  const { tag, role, name, label, hint, formName } = node;
  const ids = node.ids.filter((id) => id.trim() !== '').reverse();
  const clues = [
    ...ids.map((id) => clueOf(exactly(withId, id), id)),
    ...ids.filter((id) => /\d/.test(id)).map(numbered),
    label && clueOf(withLabel(label), label),
    formName?.trim() && clueOf(withAttribute('name', formName), formName),
    hint && clueOf(withHint(hint), hint),
    role &&
      name &&
      clueOf(
        exactly((one) => withRole(one, name), role),
        name,
      ),
    ...node.classes.filter((each) => !each.startsWith('.')).map((each) => clueOf(exactly(withClass, each), each)),
    role && /^(div|span)$/.test(tag) && clueOf(exactly(withRole, role), role),
    clueOf(exactly(withTag, tag), tag === 'h1' ? 'title' : (role ?? tag)),
    clueOf(allOf(exactly(withTag, tag), withParentIndex(index)), `${role ?? tag} ${index + 1}`),
  ];
  return clues.filter((each) => typeof each === 'object');
}
