import type { MatcherInput } from '../matchers/builder';
import { flag } from '../matchers/property';
import { allOf, isDialog, isDisplayed } from '../matchers/table';
import type { Call, CallOptions } from '../session/call';
import { callAndChain, type Chain, argumentQuery } from '../views/chain';
import { isNode } from '../views/node';
import { assertion, TRAITS, type Traits, type ViewBase } from '../views/view-base';
import { awaitEffect, click, press } from './shared/effects';
import { Overlay } from './shared/overlay';
import { partQuery } from './shared/parts';

/** A drawer closes by leaving the page, by being hidden, or by sliding off the screen. */
function untilClosed(call: Call, summary: string): Promise<unknown> {
  const { query } = call;
  return call.retry(async () => {
    const absent = await call.send('checkAbsent', { query, orHidden: true });
    if (absent.ok || absent.failure.code !== 'ASSERTION_FAILED') return absent;
    const offScreen = await call.send('check', { query, matcher: flag('displayed', false) });
    return offScreen.ok ? offScreen : { ok: false, failure: { ...offScreen.failure, summary } };
  });
}

async function isOpenNow(call: Call): Promise<boolean> {
  const { query } = call;
  return (await call.ask('exists', { query })) && call.ask('test', { query, matcher: isDisplayed() });
}

/**
 * A panel that slides in, found on the whole page. By default it is the one dialog that is displayed.
 *
 * @example
 * drawer = new KDrawerView(withId('drawer'));
 * await screen.drawer.open().isOpen().close().isClosed();
 */
export class KDrawerView extends Overlay {
  static override readonly [TRAITS]: Traits = { kind: 'KDrawerView', widget: 'dialog', isPortal: true };

  constructor(matcher: MatcherInput = allOf(isDialog(), isDisplayed())) {
    super(matcher);
  }

  /** Clicks `opener`, or else the button that names the drawer in `aria-controls`, unless it is open already. */
  open(options?: CallOptions): Chain<this>;
  open(opener: ViewBase, options?: CallOptions): Chain<this>;
  open(first?: ViewBase | CallOptions, options?: CallOptions): Chain<this> {
    const opener = isNode(first) ? argumentQuery(first) : undefined;
    return callAndChain(this, 'open', '', opener ? options : (first as CallOptions | undefined), async (call) => {
      const { query } = call;
      if (await isOpenNow(call)) return;
      await click(call, (await opener) ?? partQuery(query, { name: 'opener' }));
      await awaitEffect(call, 'Its button was clicked', 'check', { query, matcher: isDisplayed() });
    });
  }

  /** Clicks its close button or its toggle, or else presses Escape, unless it is closed already. */
  close(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'close', '', options, async (call) => {
      if (!(await isOpenNow(call))) return;
      const closer = partQuery(call.query, { name: 'closer' });
      const hasCloser = await call.ask('exists', { query: closer });
      await (hasCloser ? click(call, closer) : press(call, 'Escape'));
      await untilClosed(call, `${hasCloser ? 'Its button was clicked' : 'Escape was pressed'}, but it is still open.`);
    });
  }

  isOpen(options?: CallOptions): Chain<this> {
    return assertion(this, 'isOpen', isDisplayed(), options);
  }

  /** Off the screen, hidden, or not in the page. */
  isClosed(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'isClosed', '', options, (call) => untilClosed(call, 'It is open.'));
  }
}
