import { run } from '@kscreen/steps';
import { readAndDeleteNotes } from '../../examples/test/notes-scenario';
import { mustFail, openApp, scale } from '../support';
import { BROKEN, SWEEPS } from '../support/examples';

/** Each waits out a timeout, so the quick run takes one and the full run the others. */
const FAULTS: [string, string[]][] = [
  ['leaves a far note blank', ['3 Every note is visible and has text']],
  ['hides a far note', ['3 Every note is visible and has text']],
  ['paints all notes green', ['4 Check the first three notes', '4.2 Row 1 is note 1']],
  ['deletes the wrong note', ['6 The others move up', '6.1 Row 0 is note 1']],
];

describe('the notes scenario', () => {
  test.each(scale([3, 100], [10_000]))(
    'passes with %d notes',
    async (count) => {
      await openApp('examples/notes.ts', { count });
      expect((await run(() => readAndDeleteNotes(count))).steps).toHaveLength(6);
    },
    SWEEPS,
  );

  test.each(scale(FAULTS.slice(0, 1), FAULTS.slice(1)))('fails for an app that %s', async (fault, stepPath) => {
    await openApp('examples/notes.ts', { count: 80, fault }, BROKEN);
    const error = await mustFail(run(() => readAndDeleteNotes(80)));
    expect(error.stepPath).toEqual(stepPath);
  });
});
