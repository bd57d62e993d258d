import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { testNumbers, TodoList } from './todo-list';

test.each(testNumbers)('adds a task and deletes task %i', async (number) => {
  const user = userEvent.setup();
  render(<TodoList />);
  await user.type(screen.getByRole('textbox', { name: 'New task' }), 'Buy milk');
  await user.click(screen.getByRole('button', { name: 'Add' }));
  expect(screen.getAllByRole('listitem')).toHaveLength(51);
  await user.click(screen.getByRole('button', { name: `Delete Task ${number}` }));
  expect(screen.getAllByRole('listitem')).toHaveLength(50);
});
