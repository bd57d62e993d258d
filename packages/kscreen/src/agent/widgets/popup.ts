// The popup that belongs to a combobox, wherever in the page it is.
import { selectors } from '../../protocol/widgets';
import { isTextControl, referencedBy } from '../dom/controls';
import { dom } from '../dom/standard';
import { containsDeep, descendantsOf, parentOf, selfAndAncestors, styleOf } from '../dom/tree';
import { endsSoon } from '../settling/pending';
import { plainTextOf } from './options';
import { inside, isHidden, preferring } from './widget';

export const LIST = '[role=listbox]';
/** How far above an input its own buttons may be. */
const FIELD_LEVELS = 3;

/** A `<select>` or a list box, which has no popup in the page. */
export const isList = (control: Element): boolean => dom.matches(control, `select, ${LIST}`);

const floats = (element: Element): boolean =>
  selfAndAncestors(element).some((one) => /absolute|fixed/.test(styleOf(one).position));

/** Whether the element is the arrow beside a combobox's input. */
export const isToggleOf = (input: Element, element: Element): boolean =>
  isTextControl(input) &&
  dom.matches(element, 'button[aria-haspopup], [role=button][aria-haspopup]') &&
  !/[\p{L}\p{N}]/u.test(plainTextOf(element)) &&
  selfAndAncestors(input)
    .slice(0, FIELD_LEVELS + 1)
    .some((one) => containsDeep(one, element));

/** Its `aria-expanded`, which some kits put on the arrow alone. */
function expandedOf(control: Element): string | null {
  const own = dom.getAttribute(control, 'aria-expanded');
  if (own !== null || !isTextControl(control) || namedPopup(control)) return own;
  for (const field of selfAndAncestors(control).slice(1, FIELD_LEVELS + 1)) {
    if (inside(field, 'input[aria-haspopup], [role=combobox]').length > 1) break;
    const toggle = inside(field, '[aria-haspopup=listbox][aria-expanded]').find((one) => isToggleOf(control, one));
    if (toggle) return dom.getAttribute(toggle, 'aria-expanded');
  }
  return null;
}

function namedPopup(control: Element): Element | undefined {
  // A portal takes the popup out of the combobox's shadow root, where its id no longer reaches.
  const find = (name: string): Element | undefined =>
    referencedBy(control, name)[0] ??
    dom.getElementById(dom.ownerDocument(control), dom.getAttribute(control, name) ?? '') ??
    undefined;
  return find('aria-controls') ?? find('aria-owns');
}

export function popupOf(control: Element): Element | undefined {
  if (isList(control)) return control;
  const own = namedPopup(control) ?? inside(control, LIST)[0];
  if (own || expandedOf(control) === 'false') return own;
  // With nothing to link them, the popup is the one list box beside the combobox, or else the one that floats.
  const lists = descendantsOf(dom.ownerDocument(control)).filter((one) => dom.matches(one, LIST) && !isHidden(one));
  const isExpanded = expandedOf(control) === 'true';
  const beside = lists.filter((list) => containsDeep(parentOf(control) ?? control, list));
  return [beside, isExpanded ? preferring(lists, floats) : []].find((found) => found.length === 1)?.[0];
}

/** Whether the element is the control's popup, a part of it, or a layer around it. */
export function isPopupOf(control: Element, element: Element): boolean {
  const popup = control !== element && dom.matches(control, selectors.spinner) ? popupOf(control) : undefined;
  if (!popup) return false;
  return containsDeep(popup, element) || (containsDeep(element, popup) && !containsDeep(element, control));
}

/** The list box in the popup, which may also hold a search field or buttons. */
export function listBoxOf(control: Element): Element | undefined {
  const popup = popupOf(control);
  const lists = popup && !isList(popup) ? inside(popup, LIST) : [];
  return lists.length === 1 ? lists[0] : popup;
}

export function isOpen(control: Element): boolean {
  if (isList(control)) return false;
  const expanded = expandedOf(control);
  if (expanded !== null) return expanded === 'true';
  const popup = popupOf(control);
  return popup !== undefined && !isHidden(popup);
}

/** Whether its popup is on its way in or out. */
export function isAnimating(control: Element): boolean {
  const popup = popupOf(control);
  const layers = popup ? selfAndAncestors(popup).filter((one) => !containsDeep(one, control)) : [];
  return layers.some((one) => dom.getAnimations(one).some(endsSoon));
}

export const saysSeveral = (control: Element): boolean =>
  dom.matches(listBoxOf(control), '[multiple], [aria-multiselectable=true]') ?? false;
