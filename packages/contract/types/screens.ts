import { KButton, KEditText, KRecyclerItem, KRecyclerView, KScreen, KTextView, onScreen, withId } from 'kscreen';

class Note extends KRecyclerItem {
  static root = withId('note');
  id = new KTextView(withId('id'));
  text = new KTextView((v) => v.withId('text').isVisible());
  parent = new KButton(withId('parent'));
}

class Notes extends KScreen {
  static root = withId('notes');
  title = new KTextView(withId('title'));
  name = new KEditText(withId('name'));
  notes = new KRecyclerView(withId('list'), Note);
}

export async function rightUse(): Promise<string[]> {
  const { name, notes } = onScreen(Notes);
  await name.isDisplayed().typeText('a').hasText(/a/, { timeout: 1 });
  await notes.childWith({ text: 'Milk', id: /^\d+$/ }).isDisplayed().parent.click();
  const row: Note = await notes.childAt(3);
  return [await row.text.getText(), ...(await notes.readAll()).map(({ text }) => text)];
}

export async function misuse(): Promise<void> {
  const { title, notes } = onScreen(Notes);
  // @ts-expect-error The item has no such field.
  await notes.childWith({ txet: 'Milk' });
  // @ts-expect-error Nor when another field is right.
  await notes.hasNoChild({ text: 'Milk', colour: 'red' });
  // @ts-expect-error Nor in a row's texts.
  void (await notes.readAll())[0]?.colour;
  // @ts-expect-error Nor to sort by.
  await notes.isSortedBy('colour');
  // @ts-expect-error A text view takes no typing.
  await title.typeText('a');
  // @ts-expect-error Nor after another call.
  await title.isDisplayed().typeText('a');
  // @ts-expect-error A selector is no matcher.
  void new KButton('#add');
  // @ts-expect-error A builder must give its result.
  void new KButton((v) => void v.withId('add'));
}
