// A `<select>`, a list box, or a combobox whose popup may be anywhere in the page.
import { selectors } from '../../protocol/widgets';
import { isTextControl } from '../dom/controls';
import { dom } from '../dom/standard';
import { drawingOf } from './drawing';
import { drawnOptions, keptOptions } from './drawn-options';
import { isAnimating, isList, isOpen, isToggleOf, LIST } from './popup';
import { shownBy } from './shown-value';
import { controlsLike, hasSize, preferring, unfit, type Widget } from './widget';

const candidates = controlsLike(selectors.spinner);

/** A wrapper may also hold the list box, a button that opens it, and a `<select>` for forms to submit. */
function controlsOf(node: Element): Element[] {
  const found = preferring(candidates(node), (one) => !dom.matches(one, LIST));
  const main = found.filter((one) => !found.some((other) => isToggleOf(other, one)));
  return preferring(main, (one) => dom.localName(one) !== 'select' || hasSize(one));
}

export const spinner: Widget = {
  noun: 'a select, a combobox or a list box',
  controls: controlsOf,
  options: drawnOptions,
  drawing: drawingOf,
  readers: { text: shownBy, expanded: isOpen },
  entry(control, look) {
    if (isList(control)) return { by: dom.localName(control) === 'select' ? 'native' : 'option' };
    // Some libraries hide a popup as its closing animation ends, even if it was opened again meanwhile.
    if (!isOpen(control) && isAnimating(control)) throw unfit(control, look, 'Its popup is still closing.');
    const isTypedInto = isTextControl(control);
    return { by: 'popup', isOpen: isOpen(control), hasOptions: keptOptions(control) !== undefined, isTypedInto };
  },
};
