import { allOf, anyOf, isVisible, withContentDescription, withSelector, withText } from '../../matchers/table';
import { type TextInput, toTextMatcher } from '../../matchers/values';
import { describeValue } from '../../protocol/describe';
import { selectors } from '../../protocol/widgets';
import { KButton } from '../button';
import { partView } from './parts';
import { KTextView } from '../text-view';

/** What lies over the page and may be drawn anywhere in it. It is looked for on the whole page, not in its screen. */
export abstract class Overlay extends KTextView {
  /** What `aria-labelledby` names, or else the first heading. */
  title: KTextView = partView(KTextView, { name: 'title' });
  /** What `aria-describedby` names, or else all that it says besides its title and its buttons. */
  message: KTextView = partView(KTextView, { name: 'message' });

  /** The button with this text or accessible name. @example await dialog.button('Delete').click() */
  button(name: TextInput): KButton {
    const value = toTextMatcher(name, 'button');
    const buttons = withSelector(
      `${selectors.button}, input[type=submit i], input[type=button i], input[type=reset i]`,
    );
    const matcher = allOf(buttons, anyOf(withText(value), withContentDescription(value)), isVisible());
    return this.child(new KButton(matcher), `button(${describeValue(value)})`);
  }
}
