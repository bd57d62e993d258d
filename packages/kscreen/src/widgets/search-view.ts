import type { Chain } from '../views/chain';
import { TRAITS, type Traits } from '../views/view-base';
import { KEditText, replacing, type TypeOptions, typing } from './edit-text';

/**
 * A search field, or a search form that holds one.
 *
 * @example
 * search = new KSearchView(withRole('searchbox'));
 * await screen.search.submitQuery('milk');
 */
export class KSearchView extends KEditText {
  static override readonly [TRAITS]: Traits = { kind: 'KSearchView', widget: 'field' };

  /** Types key by key, as `typeText` does. */
  typeQuery(query: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'typeQuery', query, [{ type: 'type', text: query }], options);
  }

  /** Replaces the query and presses Enter. */
  submitQuery(query: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'submitQuery', query, [...replacing(query), { type: 'press', key: 'Enter' }], options);
  }
}
