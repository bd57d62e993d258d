import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { TRAITS, type Traits } from '../views/view-base';
import { demandBoolean } from './shared/assertions';
import { type EffectOptions, toggle } from './shared/effects';
import { OptionGroup } from './shared/option-group';
import { type ChoiceInput, optionAssertion, optionCall } from './shared/parts';

/**
 * An element that holds radio buttons. Each is named by its text or its position.
 *
 * @example
 * size = new KRadioGroup(withId('size'));
 * await screen.size.select('Large').isNotChecked('Small');
 */
export class KRadioGroup extends OptionGroup {
  static override readonly [TRAITS]: Traits = { kind: 'KRadioGroup', widget: 'radioGroup' };

  /** Clicks the option, unless it is checked already, and waits until it is. */
  select(choice: ChoiceInput, options?: EffectOptions): Chain<this> {
    return optionCall(this, 'select', choice, options, (call, option) => toggle(call, option, true, options));
  }

  setChecked(choice: ChoiceInput, checked: boolean, options?: EffectOptions): Chain<this> {
    demandBoolean('setChecked', checked);
    return optionCall(this, 'setChecked', choice, options, (call, option) => toggle(call, option, checked, options));
  }

  isChecked(choice: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionAssertion(this, 'isChecked', choice, true, options);
  }

  /** The option is there, and is not checked. */
  isNotChecked(choice: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionAssertion(this, 'isNotChecked', choice, false, options);
  }
}
