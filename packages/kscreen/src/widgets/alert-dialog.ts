import type { MatcherInput } from '../matchers/builder';
import { allOf, isDialog, isVisible } from '../matchers/table';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { TRAITS, type Traits } from '../views/view-base';
import { KButton } from './button';
import { awaitEffect, press } from './shared/effects';
import { Overlay } from './shared/overlay';
import { partView } from './shared/parts';

/**
 * A dialog, found on the whole page. By default it is the one dialog that is open.
 *
 * @example
 * confirm = new KAlertDialog();
 * await screen.confirm.title.hasText('Delete the note?');
 * await screen.confirm.button('Delete').click();
 */
export class KAlertDialog extends Overlay {
  static override readonly [TRAITS]: Traits = { kind: 'KAlertDialog', widget: 'dialog', isPortal: true };

  /** The button that says OK, Yes, Confirm or the like, or else the only one that does not decline. */
  positiveButton: KButton = partView(KButton, { name: 'positiveButton' });
  /** The button that says Cancel, No or the like, or else the one that closes the dialog. */
  negativeButton: KButton = partView(KButton, { name: 'negativeButton' });
  /** The one button that is neither. */
  neutralButton: KButton = partView(KButton, { name: 'neutralButton' });

  constructor(matcher: MatcherInput = allOf(isDialog(), isVisible())) {
    super(matcher);
  }

  /** Presses Escape, and waits until it has gone. */
  dismiss(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'dismiss', '', options, async (call) => {
      await call.ask('check', { query: call.query, matcher: isVisible() });
      await press(call, 'Escape');
      await awaitEffect(call, 'Escape was pressed', 'checkAbsent', { query: call.query, orHidden: true });
    });
  }
}
