import type { NumberInput } from '../matchers/values';
import type { CallOptions } from '../session/call';
import type { Chain } from '../views/chain';
import { getter, TRAITS, type Traits } from '../views/view-base';
import { KSeekBar, sliding } from './seek-bar';
import { numberAssertion } from './shared/assertions';
import type { EffectOptions } from './shared/effects';

/**
 * Stars made of radio buttons or a slider. One that only shows a rating may be a meter, or an image named "4 stars".
 *
 * @example
 * stars = new KRatingBar(withId('stars'));
 * await screen.stars.setRating(4).hasRating(4);
 */
export class KRatingBar extends KSeekBar {
  static override readonly [TRAITS]: Traits = { kind: 'KRatingBar', widget: 'rating' };

  setRating(rating: number, options?: EffectOptions): Chain<this> {
    return sliding(this, 'setRating', rating, options);
  }

  /** With no star chosen, the rating is 0. */
  hasRating(rating: NumberInput, options?: CallOptions): Chain<this> {
    return numberAssertion(this, 'hasRating', 'progress', rating, options);
  }

  getRating(options?: CallOptions): Promise<number | null> {
    return getter(this, 'getRating', 'progress', options);
  }
}
