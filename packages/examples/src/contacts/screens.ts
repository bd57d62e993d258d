import { KEditText, KRecyclerItem, KRecyclerView, KScreen, KTextView, withId } from 'kscreen';

class ContactItem extends KRecyclerItem {
  static root = withId('contact');
  name = new KTextView(withId('name'));
  city = new KTextView(withId('city'));
}

export class AddressBookScreen extends KScreen {
  static root = withId('address_book');
  filter = new KEditText(withId('filter'));
  status = new KTextView(withId('status'));
  contacts = new KRecyclerView(withId('contacts'), ContactItem);
}
