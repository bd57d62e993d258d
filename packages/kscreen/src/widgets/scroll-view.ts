import { demand } from '../errors/arguments';
import type { MatcherInput } from '../matchers/builder';
import { flag } from '../matchers/property';
import type { ScrollTarget } from '../protocol/widgets';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain, argumentQuery } from '../views/chain';
import { isNode } from '../views/node';
import { describeNode } from '../views/screen-part';
import { KView } from '../views/view';
import { assertion, TRAITS, type Traits, type ViewBase } from '../views/view-base';
import { isOptions } from './shared/assertions';

function scrolling<View extends ViewBase>(
  view: View,
  name: string,
  to: ScrollTarget,
  options?: CallOptions,
): Chain<View> {
  const shown = typeof to === 'number' ? String(to) : '';
  return callAndChain(view, name, shown, options, (call) => call.ask('scrollContent', { query: call.query, to }));
}

/**
 * An element that scrolls, or holds one that does. `withTag('body')` stands for the window. It scrolls sideways if its
 * content overflows only that way.
 *
 * @example
 * terms = new KScrollView(withId('terms'));
 * await screen.terms.scrollToEnd().isAtEnd();
 */
export class KScrollView extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KScrollView', widget: 'scroller' };

  scrollToStart(options?: CallOptions): Chain<this> {
    return scrolling(this, 'scrollToStart', 'start', options);
  }

  /** To the end of what it holds now. */
  scrollToEnd(options?: CallOptions): Chain<this> {
    return scrolling(this, 'scrollToEnd', 'end', options);
  }

  /** Scrolls its content to an offset in pixels, or to a view. With neither, scrolls the area itself into view. */
  override scrollTo(options?: CallOptions): Chain<this>;
  override scrollTo(target: number | MatcherInput | ViewBase, options?: CallOptions): Chain<this>;
  override scrollTo(target?: number | MatcherInput | ViewBase | CallOptions, options?: CallOptions): Chain<this> {
    if (typeof target === 'number') {
      demand(Number.isFinite(target) && target >= 0, 'scrollTo', 'an offset in pixels from 0', target);
      return scrolling(this, 'scrollTo', target, options);
    }
    if (target === undefined || isOptions(target)) return super.scrollTo(target as CallOptions | undefined);
    const view = isNode(target) ? target : this.child(new KView(target));
    const query = argumentQuery(view);
    return callAndChain(this, 'scrollTo', describeNode(view), options, async (call) =>
      call.ask('scrollIntoView', { query: await query }),
    );
  }

  isAtStart(options?: CallOptions): Chain<this> {
    return assertion(this, 'isAtStart', flag('atStart'), options);
  }

  isAtEnd(options?: CallOptions): Chain<this> {
    return assertion(this, 'isAtEnd', flag('atEnd'), options);
  }
}
