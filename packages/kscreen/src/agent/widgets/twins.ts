// A kit gives one label to several elements of a widget. They are one match, and not an ambiguity.
import { selectors } from '../../protocol/widgets';
import { dom } from '../dom/standard';
import { closest, containsDeep, parentOf } from '../dom/tree';
import { isVisible } from '../dom/visibility';
import { isList, isPopupOf, isToggleOf, LIST } from './popup';
import { hasSize, isHidden, type Widget } from './widget';

/** No widget has more elements of one name than this, and comparing each pair of a long list would be slow. */
const MOST_TWINS = 6;

/** While it is closed, many a combobox does not say which list box is its own. */
const isClosedListOf = (control: Element, element: Element): boolean =>
  dom.matches(control, selectors.spinner) && !isList(control) && dom.matches(element, LIST) && isHidden(element);

/** Whether the element is an input that only carries the control's value for a form. */
function isFormFieldOf(control: Element, element: Element): boolean {
  if (!dom.matches(element, 'input, select')) return false;
  if (
    isHidden(element) &&
    !isHidden(control) &&
    containsDeep(control, element) &&
    dom.matches(control, `${selectors.slider}, ${selectors.spinner}`)
  )
    return true;
  const hider = closest(element, '[aria-hidden=true]');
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
