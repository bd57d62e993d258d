import { onScreen } from 'kscreen';
import { scenario, step } from '@kscreen/steps';
import { AddressBookScreen } from '../src/contacts/screens';

export const browseContacts = scenario(async () => {
  const { contacts, filter, status } = onScreen(AddressBookScreen);

  await step('Read row 9,000', () => contacts.childAt(9_000).name.hasText('Contact 9000'));
  await step('Find a contact by name and pick it', async () => {
    await contacts.childWith({ name: 'Contact 4321' }).click();
    await status.hasText('Calling Contact 4321');
  });
  await step('Count the contacts', () => contacts.hasSize(10_000));
  await step('Filter them', async () => {
    await filter.typeText('Contact 777');
    await contacts.hasSize(11);
    await contacts.lastChild().name.hasText('Contact 7779');
  });
});
