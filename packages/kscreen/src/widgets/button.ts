import { selectors } from '../protocol/widgets';
import { TRAITS, type Traits } from '../views/view-base';
import { KTextView } from './text-view';

/**
 * A button or a link. A text matcher finds the button itself, not a span inside it. On a wrapper or a custom element
 * that holds one button, it has the state of that button.
 *
 * @example
 * save = new KButton(withText('Save'));
 * await screen.save.isEnabled().click();
 */
export class KButton extends KTextView {
  static override readonly [TRAITS]: Traits = { kind: 'KButton', widget: 'button', prefer: selectors.button };
}
