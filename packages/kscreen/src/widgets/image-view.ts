import type { TextInput } from '../matchers/values';
import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { KView } from '../views/view';
import { TRAITS, type Traits } from '../views/view-base';
import { firstGetter, textAssertion } from './shared/assertions';

/**
 * An `<img>`, an `<svg>`, the role `img`, or an element with a background image.
 *
 * @example
 * avatar = new KImageView(withId('avatar'));
 * await screen.avatar.hasSource(endsWith('ada.png')).hasContentDescription('Ada');
 */
export class KImageView extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KImageView', widget: 'image' };

  /** Its address: as it is written, in full, or from the site's root. */
  hasSource(source: TextInput, options?: CallOptions): Chain<this> {
    return textAssertion(this, 'hasSource', 'source', source, options);
  }

  /** Its address as it is written, or null. */
  getSource(options?: CallOptions): Promise<string | null> {
    return firstGetter(this, 'getSource', 'source', options);
  }
}
