import type { MatcherInput } from '../matchers/builder';
import { flag } from '../matchers/property';
import { allOf, isDisplayed, withAnyText } from '../matchers/table';
import { TRAITS, type Traits } from '../views/view-base';
import { KButton } from './button';
import { Overlay } from './shared/overlay';
import { partView } from './shared/parts';
import { KTextView } from './text-view';

/**
 * A toast, found on the whole page. By default it is the one live region that is displayed and has text.
 *
 * @example
 * snackbar = new KSnackbar();
 * await screen.snackbar.text.hasText('Note deleted');
 * await screen.snackbar.action.click();
 */
export class KSnackbar extends Overlay {
  static override readonly [TRAITS]: Traits = { kind: 'KSnackbar', widget: 'dialog', isPortal: true };

  /** The message, under Kakao's name for it. */
  text: KTextView = partView(KTextView, { name: 'message' });
  /** Its one button or link, besides any that closes it. */
  action: KButton = partView(KButton, { name: 'action' });

  constructor(matcher: MatcherInput = allOf(flag('liveRegion'), withAnyText(), isDisplayed())) {
    super(matcher);
  }
}
