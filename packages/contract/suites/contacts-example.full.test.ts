import { run } from '@kscreen/steps';
import { browseContacts } from '../../examples/test/contacts-scenario';
import { mustFail, openApp } from '../support';
import { BROKEN, SWEEPS } from '../support/examples';

describe('the contacts scenario', () => {
  test.each(['react-window', 'TanStack Virtual'])(
    'passes in %s',
    async (library) => {
      await openApp('examples/contacts.tsx', { library });
      expect((await run(browseContacts)).steps).toHaveLength(4);
    },
    SWEEPS,
  );

  test.each([
    ['react-window', 'picks the next contact', '2 Find a contact by name and pick it', 'Calling Contact 4322'],
    ['TanStack Virtual', 'loses a contact', '1 Read row 9,000', 'Contact 9001'],
  ])(
    'fails in %s for an app that %s',
    async (library, fault, step, actual) => {
      await openApp('examples/contacts.tsx', { library, fault }, BROKEN);
      const error = await mustFail(run(browseContacts));
      expect([error.stepPath, error.actual]).toEqual([[step], expect.stringContaining(actual)]);
    },
    SWEEPS,
  );
});
