import type { MatcherInput } from '../matchers/builder';
import { preferElement } from '../views/view-base';
import { KTextView } from './text-view';

/**
 * A button or a link. A text matcher finds the button itself, not a span inside it.
 *
 * @example
 * save = new KButton(withText('Save'));
 * await screen.save.isEnabled().click();
 */
export class KButton extends KTextView {
  constructor(matcher: MatcherInput) {
    super(matcher);
    preferElement(this, 'button, summary, a[href], [role=button], [role=link], [role=menuitem], [role=tab]');
  }
}
