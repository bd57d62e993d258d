import { KButton, KEditText, KRecyclerView, KScreen, onScreen, withRole } from 'kscreen';
import { launch } from 'kscreen/headless';
import { createRoot } from 'react-dom/client';
import { testNumbers, TodoList } from './todo-list';

class TodoScreen extends KScreen {
  draft = new KEditText(withRole('textbox', { name: 'New task' }));
  add = new KButton(withRole('button', { name: 'Add' }));
  tasks = new KRecyclerView(withRole('list', { name: 'Tasks' }));

  delete(task: string) {
    return this.child(new KButton(withRole('button', { name: `Delete ${task}` })));
  }
}

function mount(root: HTMLElement) {
  const app = createRoot(root);
  app.render(<TodoList />);
  return () => app.unmount();
}

test.each(testNumbers)('adds a task and deletes task %i', async (number) => {
  await launch({ css: [], mount });
  const screen = onScreen(TodoScreen);
  await screen.draft.typeText('Buy milk');
  await screen.add.click();
  await screen.tasks.hasSize(51);
  await screen.delete(`Task ${number}`).click();
  await screen.tasks.hasSize(50);
});
