// Published beside the components, and changed with them. It imports no test runner.
import { KButton, KEditText, KScreen, KTextView, withAttribute, withClass, withRole, withTag } from 'kscreen';

/** Takes a parameter: the field's name. */
export class TextField extends KScreen {
  label = new KTextView(withTag('label'));
  input = new KEditText(withTag('input'));

  constructor(name: string) {
    super(withAttribute('data-field', name));
  }
}

/** Extend it with your own fields. On a page with several, mount it under the one you mean: `new FormCard(withId('x'))`. */
export class FormCard extends KScreen {
  static root = withClass('ds-card');

  title = new KTextView(withTag('h2'));
  save = new KButton(withRole('button', 'Save'));
  status = new KTextView(withRole('status'));
}
