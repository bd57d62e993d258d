// Predicates, nested matchers and order, on a list's data.
import {
  contains,
  equalTo,
  greaterThan,
  type KRecyclerItem,
  KRecyclerView,
  not,
  onData,
  startsWith,
  withId,
} from 'kscreen';
import * as z from 'zod';
import { failureOf, openApp, QUICK } from '../../support';
import { fails } from '../../support/verdicts';
import type { Task } from '../../fixtures/lists/tasks';

async function open() {
  const page = await openApp('lists/tasks');
  return { page, tasks: page.view(new KRecyclerView<KRecyclerItem, Task>(withId('tasks'))) };
}

test('a predicate finds and checks a datum, with the variables around it', async () => {
  const { tasks } = await open();
  const name = 'Owner 31';
  await tasks
    .onData((task) => task.owner.name === name)
    .hasText('Task 31')
    .checkData((task) => task.id === 31);
  await onData<Task>((task) => task.id > 37)
    .atPosition(1)
    .hasText('Task 39');
  await tasks.onData((task) => task.id < 0).doesNotExist();
  await fails(() => tasks.onData((task) => task.id === 3).doesNotExist());
  await fails(() => tasks.onData((task) => task.id > 37), 'rows 38 and 39');
  await fails(() => tasks.childAt(2).checkData((task) => task.id === 3), 'returned false for {"id":2');
  await fails(() => tasks.childAt(2).checkData(() => undefined), 'returned undefined');
  for (const predicate of [async () => false, () => undefined]) {
    expect((await failureOf(tasks.onData(predicate as never).doesNotExist(QUICK))).code).toBe('INVALID_ARGUMENT');
  }
});

test('value matchers nest in objects and arrays, and none denies a field that is not there', async () => {
  const { tasks } = await open();
  await tasks.onData({ owner: { name: /r 7$/ } }).checkData({ tags: [startsWith('ho'), 'odd'], id: greaterThan(6) });
  await fails(() => tasks.childAt(7).checkData({ tags: [startsWith('ho')] }));
  await fails(() => tasks.childAt(7).checkData({ nmae: not(equalTo('x')) } as never), 'has no field "nmae"');
  await fails(() => tasks.onData({ owner: { nmae: 'Owner 7' } } as never).doesNotExist(), '"owner.nmae"');
  await fails(() => tasks.onData({ id: '7' } as never).doesNotExist(), '7 is a number');
  await tasks.onData({ tags: contains('none') }).doesNotExist();
});

test('they wait for the data, and for its schema', async () => {
  const { page, tasks } = await open();
  const finish = (id: number) =>
    page.evaluate((at) => void setTimeout(() => Reflect.get(window, 'finish')(at), 30), id);
  await finish(1);
  await tasks.onData((task) => task.id === 1 && task.done).checkData({ done: true });
  await finish(2);
  await tasks.childAt(2).checkData((task) => task.done);
  await finish(3);
  await tasks.onData({ id: 3 }, z.object({ id: z.number(), done: z.literal(true) })).checkData({ id: 3 });
});

test('a list gives all its data, and is checked for order by it', async () => {
  const { page, tasks } = await open();
  expect((await tasks.getData()).map(({ id }) => id)).toEqual([...Array(40).keys()]);
  await tasks.isSortedByData('id').isSortedByData('due', { order: 'descending' });
  await tasks.isSortedByData((a, b) => a.id - b.id);
  await fails(() => tasks.isSortedByData('due'), 'Rows 0 and 1');
  await fails(() => tasks.isSortedByData('owner'), 'comparator');
  await fails(() => tasks.isSortedByData('rank' as never), 'missing in every row');
  await fails(() => tasks.isSortedByData((a, b) => b.id - a.id));
  const strict = page.view(new KRecyclerView(withId('tasks'), { schema: z.object({ id: z.number().max(5) }) }));
  await fails(() => strict.getData(), 'The datum of row 6 does not fit');
});

test('a holder is matched by state of its own, which its datum does not have', async () => {
  const { tasks } = await open();
  await fails(() => tasks.scrollToHolder({ isExpanded: true }), 'No row has holder');
  await tasks.childAt(2).click();
  await tasks.actionOnHolderItem({ isExpanded: true }, (row) => row.checkData({ id: 2 }));
});
