import { formCard, textField } from '@kscreen/example-design-system';

const address = textField('street', 'Street') + textField('city', 'City');

export const addressPage =
  formCard('shipping', 'Shipping address', address) + formCard('billing', 'Billing address', address);
