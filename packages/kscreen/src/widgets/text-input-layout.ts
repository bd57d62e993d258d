import { TRAITS, type Traits } from '../views/view-base';
import { KEditText } from './edit-text';
import { partView } from './shared/parts';

/**
 * A field with its label and its error message. Its hint is the label, or with no label the placeholder.
 *
 * @example
 * email = new KTextInputLayout(withId('email-field'));
 * await screen.email.hasHint('Email').typeText('ada').hasError('Enter an address');
 */
export class KTextInputLayout extends KEditText {
  static override readonly [TRAITS]: Traits = { kind: 'KTextInputLayout', widget: 'fieldLayout' };

  /** The field alone. */
  edit: KEditText = partView(KEditText, { name: 'field' });
}
