// Prints how long the example's step takes, on whichever kscreen this file is bundled against.
import { onScreen } from 'kscreen';
import { launch } from 'kscreen/headless';
import { mountNotesApp } from '../../examples/src/notes/app';
import { NoteListScreen } from '../../examples/src/notes/screens';
import { timed } from '../src/measure';
import { main } from '../src/report';

main(async () => {
  const app = await launch({ mount: mountNotesApp });
  const { notes } = onScreen(NoteListScreen);
  await notes.hasSize(10_000);
  const time = await timed(async () => {
    await notes.childWith({ text: 'Note number 42' }).swipeLeft();
    await notes.hasNoChild({ text: 'Note number 42' });
  });
  await notes.hasSize(9_999);
  await app.close();
  console.log(time);
});
