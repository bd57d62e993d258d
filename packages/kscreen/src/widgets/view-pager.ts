import { demand, demandIndex } from '../errors/arguments';
import type { MatcherInput } from '../matchers/builder';
import { property } from '../matchers/property';
import { not } from '../matchers/table';
import { equalTo, type NumberInput } from '../matchers/values';
import type { Matcher } from '../protocol/matcher';
import type { Query } from '../protocol/query';
import type { Call, CallOptions } from '../session/call';
import { bind } from '../views/binding';
import { callAndChain, type Chain } from '../views/chain';
import { SWIPEABLE, swipe } from '../views/gestures';
import { subjectOf } from '../views/node';
import type { ScreenPart } from '../views/screen-part';
import { KView } from '../views/view';
import { getter, TRAITS, type Traits } from '../views/view-base';
import { numberAssertion } from './shared/assertions';
import { awaitEffect, click } from './shared/effects';
import { partQuery, partView } from './shared/parts';
import { KTextView } from './text-view';

/** The key of a pager's page class, for manifests. */
export const PAGE_CLASS: unique symbol = Symbol.for('kscreen.pageClass');

/** A screen, a list item or a view, whose fields are looked for inside one page. */
type PageClass<Page> = (new () => Page) | (new (matcher: Matcher) => Page);

async function turnTo(call: Call, query: Query, index: number): Promise<void> {
  const at = (page: number): Matcher => property('page', equalTo(page));
  for (let before = Infinity; ;) {
    const { from, by } = await call.ask('turnPage', { query, index });
    if (by === 'nothing' || Math.abs(index - from) >= before) break;
    before = Math.abs(index - from);
    if (by === 'click') await click(call, partQuery(query, { name: 'pageTurner', index }));
    else await call.act(SWIPEABLE, (target) => swipe(target, by), query);
    await awaitEffect(call, by === 'click' ? 'Its button was clicked' : 'It was swiped', 'check', {
      query,
      matcher: not(at(from)),
    });
  }
  await awaitEffect(call, 'It was turned', 'check', { query, matcher: at(index) });
}

/**
 * Pages of which one shows at a time: a scroller, a carousel, or tab panels. Positions count from 0.
 *
 * @example
 * intro = new KViewPager(withId('intro'), IntroPage);
 * await screen.intro.childAt(2).title.hasText('Done');
 */
export class KViewPager<Page extends ScreenPart = KTextView> extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KViewPager', widget: 'pager' };

  readonly [PAGE_CLASS]: PageClass<Page> | undefined;

  constructor(matcher: MatcherInput, pageClass?: PageClass<Page>) {
    super(matcher);
    demand(
      pageClass === undefined || typeof pageClass === 'function',
      'new KViewPager',
      'the class of its pages',
      pageClass,
    );
    this[PAGE_CLASS] = pageClass;
  }

  /** Scrolls to the page. Where nothing scrolls it clicks the page's tab, or Next and Previous, or else swipes. */
  scrollToPage(index: number, options?: CallOptions): Chain<this> {
    demandIndex('scrollToPage', index);
    return callAndChain(this, 'scrollToPage', String(index), options, (call) => turnTo(call, call.query, index));
  }

  /** Turns to the page and gives it, or runs a block on it. */
  childAt(index: number, options?: CallOptions): Chain<Page>;
  childAt(index: number, block: (page: Page) => unknown, options?: CallOptions): Chain<this>;
  childAt(
    index: number,
    second?: CallOptions | ((page: Page) => unknown),
    options?: CallOptions,
  ): Chain<Page> | Chain<this> {
    demandIndex('childAt', index);
    const unbound = partView((this[PAGE_CLASS] ?? KTextView) as new () => Page, { name: 'page', index });
    const page = bind(unbound, { parent: this, segment: `[${index}]` });
    const { query } = subjectOf(this);
    if (typeof second !== 'function')
      return callAndChain(page, 'scrollToPage', String(index), second, (call) => turnTo(call, query, index));
    return callAndChain(this, 'childAt', String(index), options, async (call) => {
      await turnTo(call, query, index);
      await call.runBlock(() => second(page));
    });
  }

  /** The page of which most shows. */
  isAtPage(index: number, options?: CallOptions): Chain<this> {
    demandIndex('isAtPage', index);
    return numberAssertion(this, 'isAtPage', 'page', index, options);
  }

  /** The number of pages. */
  hasSize(size: NumberInput, options?: CallOptions): Chain<this> {
    return numberAssertion(this, 'hasSize', 'pageCount', size, options);
  }

  getPage(options?: CallOptions): Promise<number | null> {
    return getter(this, 'getPage', 'page', options);
  }
}
