import { LinearLayoutManager, VirtualRecycler } from 'kscreen/recycler';
import { NotesAdapter } from './notes-adapter';
import { styles } from './styles';

const MAIN = `
  <section id="main" class="notes-welcome">
    <h1>Notes</h1>
    <p>Green can wait. Red cannot.</p>
    <button id="open_list">Open the list</button>
  </section>`;

const LIST = `
  <section id="note_list">
    <header>
      <div><h1>Notes</h1><p>Swipe a note to delete it</p></div>
      <button id="add">Add</button>
    </header>
    <div id="rv_notes" class="notes-rows" aria-label="Notes"></div>
  </section>`;

function showList(page: Element, adapter: NotesAdapter): VirtualRecycler {
  page.innerHTML = LIST;
  const recycler = new VirtualRecycler(page.querySelector<HTMLElement>('#rv_notes')!, {
    adapter,
    layoutManager: new LinearLayoutManager({ itemSize: 64 }),
    swipe: { onSwiped: (position) => adapter.remove(position) },
  });
  page.querySelector('#add')!.addEventListener('click', () => recycler.scrollToPosition(adapter.add()));
  return recycler;
}

/** Draws the app with these notes, and returns its clean-up. */
export function startNotesApp(root: Element, adapter: NotesAdapter, screen: 'main' | 'list' = 'main'): () => void {
  root.innerHTML = `<style>${styles}</style><main class="notes-app">${MAIN}</main>`;
  const page = root.querySelector('main')!;
  let recycler: VirtualRecycler | undefined;
  const openList = (): void => {
    recycler = showList(page, adapter);
  };
  if (screen === 'list') openList();
  else page.querySelector('#open_list')!.addEventListener('click', openList);
  return () => recycler?.destroy();
}

/** The app, open at a list of 10,000 notes. */
export function mountNotesApp(root: Element): () => void {
  return startNotesApp(root, new NotesAdapter(10_000), 'list');
}
