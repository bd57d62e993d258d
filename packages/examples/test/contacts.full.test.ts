import { launch } from 'kscreen/headless';
import { run } from '@kscreen/steps';
import { startContactsApp } from '../src/contacts/app';
import { ReactWindowList } from '../src/contacts/react-window-list';
import { TanStackList } from '../src/contacts/tanstack-list';
import { browseContacts } from './contacts-scenario';

// Sweeps of 10,000 rows take seconds, and many more on a busy machine.
jest.setTimeout(300_000);

afterEach(() => jest.restoreAllMocks());

test.each([
  ['react-window', ReactWindowList],
  ['TanStack Virtual', TanStackList],
])('10,000 contacts in %s', async (_library, List) => {
  // React would warn here of an update outside `act`.
  const warn = jest.spyOn(console, 'error');
  await launch({ mount: (root) => startContactsApp(root, List) });
  await run(browseContacts);
  expect(warn).not.toHaveBeenCalled();
});
