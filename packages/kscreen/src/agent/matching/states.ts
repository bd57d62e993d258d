// When a state cannot be told from an element: it has no such state, or the state is on something in or around it.
import type { PropertyName } from '../../protocol/properties';
import { selectors } from '../../protocol/widgets';
import { checkedOf, selectedOf, valueOf } from '../dom/controls';
import { boxOf, hasArea } from '../dom/geometry';
import { dom } from '../dom/standard';
import { activeElementOf, closest, containsDeep, descendantsOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { tagOf } from '../explaining/element';
import type { Doubt } from './answer';
import type { Look } from './look';
import { readers } from './readers';

const TELLS_SELECTION = 'option, [aria-selected], [aria-pressed], [aria-current]';
const SELECTABLE = `${TELLS_SELECTION}, a[href], [role=tab], [role=option], [role=treeitem], [role=row], [role=gridcell]`;
/** What a text inside stands for, when a matcher finds the text. */
const LABELLED = 'a[href], button, [role=button], [role=tab], [role=option], [role=menuitem]';
const FOCUSABLE = `${selectors.button}, input, select, textarea, iframe, [tabindex], [contenteditable]`;
const SELECTED_CLASS = /(^|\s)(?!\S*not?[-_])(\S*[-_])?selected(\s|$)/i;

const HINT = 'Match the element that has the state. In a list, make it a field of the item, or use hasDescendant(…).';

type Doubter = (element: Element, value: unknown, look: Look) => Doubt | undefined;

const labelledBy = (element: Element): Element[] => {
  const control = (closest(element, 'label') as HTMLLabelElement | undefined)?.control;
  return control ? [control] : [];
};

function elsewhere(element: Element, holder: Element, state: string, look: Look): Doubt {
  const why = (): string => `${tagOf(element, look)} is not itself ${state}, but ${tagOf(holder, look)} is`;
  return { cause: 'unclear', why, hint: HINT };
}

function stateless(element: Element, state: string, look: Look): Doubt {
  return { cause: 'no state', why: () => `${tagOf(element, look)} has no ${state}`, hint: HINT };
}

const checked: Doubter = (element, value, look) => {
  // A box that is partly checked has the state, and is plainly not checked.
  if (value !== null || dom.matches(element, 'input[type=checkbox i], [aria-checked=mixed], [aria-pressed=mixed]')) {
    return undefined;
  }
  const near = [...descendantsOf(element), ...labelledBy(element), closest(element, selectors.checkable) ?? []].flat();
  const holder = near.find((one) => checkedOf(one) === true);
  return holder ? elsewhere(element, holder, 'checked', look) : stateless(element, 'checked state', look);
};

/** Any element can become `aria-current`, so one with no sign of being selected is simply not selected. */
const selected: Doubter = (element, value, look) => {
  if (value === null) return stateless(element, 'selected state', look);
  if (value === true || dom.matches(element, TELLS_SELECTION)) return undefined;
  if ([element, ...labelledBy(element)].some((one) => checkedOf(one) === true)) {
    return { cause: 'unclear', why: () => `${tagOf(element, look)} is checked`, hint: 'Use isChecked().' };
  }
  if (SELECTED_CLASS.test(dom.getAttribute(element, 'class') ?? '')) {
    const why = (): string => `only a class says that ${tagOf(element, look)} is selected`;
    return { cause: 'unclear', why, hint: 'Match the class, or give the element aria-selected or aria-current.' };
  }
  if (dom.matches(element, SELECTABLE)) return undefined;
  const holder = [closest(element, LABELLED) ?? [], ...descendantsOf(element)].flat().find(selectedOf);
  // The option that a select shows says nothing of the row that the select is in.
  return holder && dom.localName(holder) !== 'option' ? elsewhere(element, holder, 'selected', look) : undefined;
};

const focused: Doubter = (element, value, look) => {
  const active = activeElementOf(dom.ownerDocument(element));
  if (value === true || !active || dom.matches(element, FOCUSABLE)) return undefined;
  const isNear = containsDeep(element, active) || [closest(element, LABELLED), ...labelledBy(element)].includes(active);
  return isNear ? elsewhere(element, active, 'focused', look) : undefined;
};

const value: Doubter = (element, actual, look) => {
  if (actual !== null) return undefined;
  const holder = [...descendantsOf(element), ...labelledBy(element)].find((one) => valueOf(one) !== null);
  if (!holder) return undefined;
  const why = (): string => `${tagOf(element, look)} has no value, but ${tagOf(holder, look)} has`;
  return { cause: 'no state', why, hint: HINT };
};

/** The root of a dialog often has no size, as all that it shows is positioned. */
const displayed: Doubter = (element, actual, look) => {
  if (actual || hasArea(boxOf(element)) || concealmentOf(element)) return undefined;
  const holder = descendantsOf(element).find((one) => readers.displayed(one, look, ''));
  if (!holder) return undefined;
  const why = (): string => `${tagOf(element, look)} has no size, but ${tagOf(holder, look)} in it is displayed`;
  return { cause: 'unclear', why, hint: 'Match the element that is seen, or use isVisible().' };
};

const DOUBTERS: Partial<Record<PropertyName, Doubter>> = {
  checked,
  selected,
  focused,
  value,
  displayed,
  completelyDisplayed: displayed,
};

export const isDoubtable = (name: PropertyName): boolean => name in DOUBTERS;

/** Why `actual`, which was read from this element, settles nothing. Undefined if it does. */
export function doubtOfState(element: Element, name: PropertyName, actual: unknown, look: Look): Doubt | undefined {
  return DOUBTERS[name]?.(element, actual, look);
}
