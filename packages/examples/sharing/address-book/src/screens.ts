import { FormCard, TextField } from '@kscreen/example-design-system/screens';
import { KScreen, withId } from 'kscreen';

class AddressCard extends FormCard {
  street = new TextField('street');
  city = new TextField('city');
}

export class AddressScreen extends KScreen {
  shipping = new AddressCard(withId('shipping'));
  billing = new AddressCard(withId('billing'));
}
