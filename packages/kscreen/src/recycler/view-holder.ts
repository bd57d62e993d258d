/**
 * Names a kind of row. A holder is reused only for items of its own kind.
 * @example const type: ViewType = 'header';
 */
export type ViewType = string | number;

/**
 * Keeps one row's elements, so that they are made once and bound to many items.
 * @example
 * class NoteHolder extends ViewHolder {
 *   text = this.itemView.appendChild(this.itemView.ownerDocument.createElement('p'));
 * }
 */
export class ViewHolder {
  /** The position that the row shows now, or -1 while it shows none. Read it in event handlers; do not set it. */
  position = -1;
  /** The kind of row that this holder was made for. */
  viewType: ViewType = 0;

  constructor(readonly itemView: HTMLElement) {}
}
