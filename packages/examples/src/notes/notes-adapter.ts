import { RecyclerAdapter, ViewHolder } from 'kscreen/recycler';
import { createNote, type Note } from './note';

export class NoteHolder extends ViewHolder {
  readonly number: Element;
  readonly text: Element;

  constructor(document: Document) {
    super(document.createElement('div'));
    this.itemView.className = 'note';
    this.itemView.setAttribute('data-testid', 'note_container');
    this.itemView.innerHTML =
      '<span class="note-number" data-testid="tv_note_id"></span><span data-testid="tv_note_text"></span>';
    this.number = this.itemView.firstElementChild!;
    this.text = this.itemView.lastElementChild!;
  }
}

export class NotesAdapter extends RecyclerAdapter<Note, NoteHolder> {
  readonly #notes: Note[];
  #nextId: number;

  constructor(count: number) {
    super();
    this.#notes = Array.from({ length: count }, (_, id) => createNote(id));
    this.#nextId = count;
  }

  getItemCount(): number {
    return this.#notes.length;
  }

  getItem(position: number): Note {
    return this.#notes[position]!;
  }

  onCreateViewHolder(document: Document): NoteHolder {
    return new NoteHolder(document);
  }

  onBindViewHolder(holder: NoteHolder, note: Note): void {
    holder.itemView.setAttribute('data-priority', note.priority);
    holder.number.textContent = String(note.id);
    holder.text.textContent = note.text;
  }

  /** Adds a note at the end, and gives its position. */
  add(): number {
    const position = this.#notes.push(createNote(this.#nextId++)) - 1;
    this.notifyItemInserted(position);
    return position;
  }

  remove(position: number): void {
    this.#notes.splice(position, 1);
    this.notifyItemRemoved(position);
  }
}
