import { KButton, KEditText, KScreen, KTextView, withId } from 'kscreen';
import { mustFail, openApp, QUICK } from '../support';

class TodoScreen extends KScreen {
  draft = new KEditText(withId('draft'));
  add = new KButton(withId('add'));
  todos = new KTextView(withId('todos'));
  clear = new KButton(withId('clear'));
  yes = new KButton(withId('yes'));
}

describe.each(['react.tsx', 'vue.ts', 'lit.ts'])('an app in %s', (file) => {
  test('takes typing and submits its form', async () => {
    const { draft, add, todos } = (await openApp(`apps/${file}`)).screen(TodoScreen);
    await add.isDisabled();
    await draft.typeText('Milk');
    await add.click();
    await draft.typeText('Eggs');
    await add.click();
    await todos.hasText('Milk, Eggs');
    await draft.hasText('');
  });

  test('starts afresh, and asks in a modal dialog that blocks the page', async () => {
    const { draft, add, todos, clear, yes } = (await openApp(`apps/${file}`)).screen(TodoScreen);
    await draft.typeText('Tea');
    await add.click();
    await clear.click();
    await yes.isDisplayed();
    await todos.hasText('Tea');
    await mustFail(clear.click(QUICK));
    await yes.click();
    await todos.hasText('Nothing');
  });
});
