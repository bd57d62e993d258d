import { TRAITS, type Traits } from '../views/view-base';
import { KRadioGroup } from './radio-group';

/**
 * An element that holds checkboxes, radio buttons, toggle buttons or options, of which several may be checked.
 *
 * @example
 * tags = new KChipGroup(withId('tags'));
 * await screen.tags.select('Work').setChecked('Home', false).isChecked('Work');
 */
export class KChipGroup extends KRadioGroup {
  static override readonly [TRAITS]: Traits = { kind: 'KChipGroup', widget: 'chipGroup' };
}
