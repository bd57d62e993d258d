import { flag } from '../matchers/property';
import type { NumberInput } from '../matchers/values';
import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { KView } from '../views/view';
import { assertion, getter, TRAITS, type Traits } from '../views/view-base';
import { numberAssertion } from './shared/assertions';

/**
 * A `<progress>`, a `<meter>` or their ARIA roles. Its progress is in its own units, not a percentage.
 *
 * @example
 * upload = new KProgressBar(withRole('progressbar'));
 * await screen.upload.hasProgress(greaterThan(50));
 */
export class KProgressBar extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KProgressBar', widget: 'progress' };

  hasProgress(progress: NumberInput, options?: CallOptions): Chain<this> {
    return numberAssertion(this, 'hasProgress', 'progress', progress, options);
  }

  /** It gives no number. */
  isIndeterminate(options?: CallOptions): Chain<this> {
    return assertion(this, 'isIndeterminate', flag('indeterminate'), options);
  }

  /** Null while it is indeterminate. */
  getProgress(options?: CallOptions): Promise<number | null> {
    return getter(this, 'getProgress', 'progress', options);
  }
}
