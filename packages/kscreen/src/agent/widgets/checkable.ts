import { selectors } from '../../protocol/widgets';
import { checkedOf, labelsOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { drawingOf } from './drawing';
import { controlsLike, type Widget } from './widget';

/** An element that has the role and tells no state is neither checked, unchecked nor in between. */
const isBare = (control: Element): boolean => !dom.matches(control, 'input, [aria-checked], [aria-pressed]');

export const checkable: Widget = {
  noun: 'a checkbox, a radio button or a switch',
  controls: controlsLike(selectors.checkable),
  drawing: drawingOf,
  readers: {
    text: (control, look) => look.text.textOf(look.subject?.node ?? control) || (labelsOf(control)[0] ?? ''),
    indeterminate: (control) => checkedOf(control) === null && !isBare(control),
  },
};
