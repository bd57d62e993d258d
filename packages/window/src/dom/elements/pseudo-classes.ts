import { ELEMENT_STATES } from '../../element-states';
import { pageOf } from '../page';
import { containsDeep, retarget } from '../tree/links';
import { focusedIn } from './focus';

type Test = (element: Element, argument: string) => boolean;

const hasFocus: Test = (element) => {
  const focused = focusedIn(element);
  return focused !== null && retarget(focused, element) === element;
};

const INTERACTIONS = new Map<string, Test>(
  Object.entries<Test>({
    hover: (element) => containsDeep(element, pageOf(element)?.hovered ?? null),
    active: (element) => containsDeep(element, pageOf(element)?.pressed ?? null),
    focus: hasFocus,
    'focus-visible': hasFocus,
    'focus-within': (element) => containsDeep(element, focusedIn(element)),
    // A query never looks at its own tree's host.
    host: () => false,
    'host-context': () => false,
  }),
);

/** A pseudo-class that depends on an element's state, and not only on its place among its siblings. */
export const pseudoClassNamed = (name: string): Test | undefined =>
  INTERACTIONS.get(name) ?? (ELEMENT_STATES.get(name)?.test as Test | undefined);
