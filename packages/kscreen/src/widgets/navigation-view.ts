import type { MatcherInput } from '../matchers/builder';
import { allOf, isVisible, withRole } from '../matchers/table';
import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { TRAITS, type Traits } from '../views/view-base';
import { click } from './shared/effects';
import { OptionGroup } from './shared/option-group';
import { type ChoiceInput, optionAssertion, optionCall } from './shared/parts';

/**
 * A menu of links, found on the whole page. By default it is the one `<nav>` that is visible.
 *
 * @example
 * menu = new KNavigationView();
 * await screen.menu.navigateTo('Settings').isItemChecked('Settings');
 */
export class KNavigationView extends OptionGroup {
  static override readonly [TRAITS]: Traits = { kind: 'KNavigationView', widget: 'navigation', isPortal: true };

  constructor(matcher: MatcherInput = allOf(withRole('navigation'), isVisible())) {
    super(matcher);
  }

  /** Clicks the item. What follows is the app's to decide, so nothing is checked. */
  navigateTo(item: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionCall(this, 'navigateTo', item, options, (call, option) => click(call, option));
  }

  /** The item has `aria-current`, or is selected or checked. */
  isItemChecked(item: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionAssertion(this, 'isItemChecked', item, true, options);
  }
}
