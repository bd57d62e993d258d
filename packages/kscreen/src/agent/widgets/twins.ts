// A kit gives one label to several elements of a widget. They are one match, and not an ambiguity.
import { selectors } from '../../protocol/widgets';
import { isTextControl } from '../dom/controls';
import { dom } from '../dom/standard';
import { closest, containsDeep, parentOf, selfAndAncestors } from '../dom/tree';
import { isVisible } from '../dom/visibility';
import { plainTextOf } from './options';
import { isList, isPopupOf, LIST } from './popup';
import { hasSize, isHidden, type Widget } from './widget';

/** No widget has more elements of one name than this, and comparing each pair of a long list would be slow. */
const MOST_TWINS = 6;
/** How far above an input its own buttons may be. */
const FIELD_LEVELS = 3;

/** Whether the element is the arrow beside a combobox's input. */
export const isToggleOf = (input: Element, element: Element): boolean =>
  isTextControl(input) &&
  dom.matches(element, 'button[aria-haspopup], [role=button][aria-haspopup]') &&
  !/[\p{L}\p{N}]/u.test(plainTextOf(element)) &&
  selfAndAncestors(input)
    .slice(0, FIELD_LEVELS + 1)
    .some((one) => containsDeep(one, element));

/** While it is closed, many a combobox does not say which list box is its own. */
const isClosedListOf = (control: Element, element: Element): boolean =>
  dom.matches(control, selectors.spinner) && !isList(control) && dom.matches(element, LIST) && isHidden(element);

/** Whether the element is an input that only carries the control's value for a form. */
function isFormFieldOf(control: Element, element: Element): boolean {
  const hider = dom.matches(element, 'input, select') ? closest(element, '[aria-hidden=true]') : undefined;
  if (!hider || containsDeep(hider, control) || (hasSize(element) && isVisible(element))) return false;
  return containsDeep(parentOf(hider) ?? hider, control);
}

const serves = (control: Element, element: Element): boolean =>
  [isPopupOf, isClosedListOf, isToggleOf, isFormFieldOf].some((test) => test(control, element));

/** One of the matches for each widget: the control itself, or else the innermost element around it. */
export function distinctWidgets(found: Element[], widget: Widget | undefined): Element[] {
  if (!widget || found.length < 2 || found.length > MOST_TWINS) return found;
  const main = found.filter((element) => !found.some((other) => other !== element && serves(other, element)));
  const byControl = new Map<Element, Element>();
  for (const element of main) {
    const [control = element, ...others] = widget.controls(element);
    const key = others.length === 0 ? control : element;
    if (byControl.get(key) !== key) byControl.set(key, element);
  }
  return byControl.size > 0 ? [...byControl.values()] : found;
}
