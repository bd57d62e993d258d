import { TRAITS, type Traits } from '../views/view-base';
import { KCheckBox } from './check-box';

/**
 * A switch: the role `switch`, or a checkbox drawn as one.
 *
 * @example
 * darkMode = new KSwitch(withRole('switch', 'Dark mode'));
 * await screen.darkMode.setChecked(true).isChecked();
 */
export class KSwitch extends KCheckBox {
  static override readonly [TRAITS]: Traits = { ...KCheckBox[TRAITS], kind: 'KSwitch' };
}
