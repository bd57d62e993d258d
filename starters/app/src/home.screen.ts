import { KButton, KScreen, KTextView, withTag, withText } from 'kscreen';

export class HomeScreen extends KScreen {
  title = new KTextView(withTag('h1'));
  counter = new KButton(withText(/^Count is/));
}
