import { flag } from '../matchers/property';
import { selectors } from '../protocol/widgets';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { assertion, getter, TRAITS, type Traits } from '../views/view-base';
import { demandBoolean } from './shared/assertions';
import { type EffectOptions, toggle } from './shared/effects';
import { KTextView } from './text-view';

/**
 * A checkbox, one radio button or a toggle button. The matcher may also find its label, or a wrapper that holds one.
 *
 * @example
 * terms = new KCheckBox(withLabel('I accept the terms'));
 * await screen.terms.isNotChecked().setChecked(true);
 */
export class KCheckBox extends KTextView {
  static override readonly [TRAITS]: Traits = { kind: 'KCheckBox', widget: 'checkable', prefer: selectors.checkable };

  /** Clicks it, unless it is already so, and waits for the new state. */
  setChecked(checked: boolean, options?: EffectOptions): Chain<this> {
    demandBoolean('setChecked', checked);
    return callAndChain(this, 'setChecked', String(checked), options, (call) =>
      toggle(call, call.query, checked, options),
    );
  }

  isChecked(options?: CallOptions): Chain<this> {
    return assertion(this, 'isChecked', flag('checked'), options);
  }

  /** A box that is partly checked is neither checked nor unchecked. */
  isNotChecked(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotChecked', flag('checked', false), options);
  }

  /** Partly checked. */
  isIndeterminate(options?: CallOptions): Chain<this> {
    return assertion(this, 'isIndeterminate', flag('indeterminate'), options);
  }

  /** Null while it is partly checked. */
  getChecked(options?: CallOptions): Promise<boolean | null> {
    return getter(this, 'getChecked', 'checked', options);
  }
}
