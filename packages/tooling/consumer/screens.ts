import { KButton, KScreen, withId } from 'kscreen';

export class Pay extends KScreen {
  cancel = new KButton(withId('cancel'));
}
