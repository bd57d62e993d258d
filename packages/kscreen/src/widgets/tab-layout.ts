import type { NumberInput } from '../matchers/values';
import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { getter, TRAITS, type Traits } from '../views/view-base';
import { numberAssertion } from './shared/assertions';
import { type EffectOptions, toggle } from './shared/effects';
import { OptionGroup } from './shared/option-group';
import { type ChoiceInput, optionAssertion, optionCall } from './shared/parts';

/**
 * A list of tabs, or an element that holds one. Links with `aria-current` are tabs too.
 *
 * @example
 * tabs = new KTabLayout(withRole('tablist'));
 * await screen.tabs.hasTabCount(3).selectTab('Archive').isTabSelected(2);
 */
export class KTabLayout extends OptionGroup {
  static override readonly [TRAITS]: Traits = { kind: 'KTabLayout', widget: 'tabs' };

  /** Clicks the tab, unless it is selected already, and waits until it is. */
  selectTab(tab: ChoiceInput, options?: EffectOptions): Chain<this> {
    return optionCall(this, 'selectTab', tab, options, (call, option) => toggle(call, option, true, options));
  }

  isTabSelected(tab: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionAssertion(this, 'isTabSelected', tab, true, options);
  }

  hasTabCount(count: NumberInput, options?: CallOptions): Chain<this> {
    return numberAssertion(this, 'hasTabCount', 'optionCount', count, options);
  }

  /** The position of the selected tab, or null. */
  getSelectedItem(options?: CallOptions): Promise<number | null> {
    return getter(this, 'getSelectedItem', 'chosenIndex', options);
  }
}
