import { run } from '@kscreen/steps';
import { browseContacts } from '../../examples/test/contacts-scenario';
import { readAndDeleteNotes } from '../../examples/test/notes-scenario';
import { mustFail, openApp } from '../support';

/** A broken app costs this much waiting, and the steps before its fault must fit in it on a busy machine. */
const BROKEN = { timeout: 2_000 };
/** For a test that sweeps 10,000 rows several times. */
const SWEEPS = 300_000;

const environment = process.env;
beforeAll(() => void (process.env = { ...environment, KSCREEN_STEPS: 'never', KSCREEN_ARTEFACTS: 'off' }));
afterAll(() => void (process.env = environment));

describe('the notes scenario', () => {
  test.each([3, 10_000])(
    'passes with %d notes',
    async (count) => {
      await openApp('examples/notes.ts', { count });
      expect((await run(() => readAndDeleteNotes(count))).steps).toHaveLength(6);
    },
    SWEEPS,
  );

  test.each([
    ['leaves a far note blank', ['3 Every note is visible and has text']],
    ['hides a far note', ['3 Every note is visible and has text']],
    ['paints all notes green', ['4 Check the first three notes', '4.2 Row 1 is note 1']],
    ['deletes the wrong note', ['6 The others move up', '6.1 Row 0 is note 1']],
  ])('fails for an app that %s', async (fault, stepPath) => {
    await openApp('examples/notes.ts', { count: 80, fault }, BROKEN);
    const error = await mustFail(run(() => readAndDeleteNotes(80)));
    expect(error.stepPath).toEqual(stepPath);
  });
});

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
