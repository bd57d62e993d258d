import {
  isChecked,
  KCheckBox,
  KEditText,
  KRecyclerItem,
  KRecyclerView,
  KViewPager,
  not,
  onAutoScrolledToView,
  onView,
  withClass,
  withId,
} from 'kscreen';
import { openPage } from '../../support';
import { fails } from '../../support/verdicts';

class Task extends KRecyclerItem {
  static root = withClass('task');
  done = new KCheckBox(withClass('done'));
  title = new KEditText(withClass('title'));
}

const task = (title: string, checked: string) => `<div class="task" style="flex: none; width: 300px">
  <span class="done" id="${title}"><input type="checkbox" aria-label="Done" ${checked}></span>
  <span class="title"><input value="${title}"></span></div>`;

const TASKS = task('Milk', 'checked') + task('Tea', '');

test("a list reads a row's widgets through their wrappers", async () => {
  await openPage(`<div id="tasks">${TASKS}</div>`);
  const tasks = onView(new KRecyclerView(withId('tasks'), Task));
  expect(await tasks.readAll()).toEqual([
    { done: 'Done', title: 'Milk' },
    { done: 'Done', title: 'Tea' },
  ]);
  await tasks.childWith({ done: not(isChecked()) }).title.hasText('Tea');
  await fails(() => tasks.hasNoChild({ done: isChecked() }));
  await tasks.childWith({ title: 'Tea' }).done.setChecked(true);
  await onAutoScrolledToView(new KCheckBox(withId('Tea'))).isChecked();
});

test('a pager takes an item class for its pages', async () => {
  await openPage(`<div id="pager" style="display: flex; width: 300px; overflow: auto">${TASKS}</div>`);
  await onView(new KViewPager(withId('pager'), Task))
    .childAt(1)
    .title.hasText('Tea')
    .isDisplayed();
});
