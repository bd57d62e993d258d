// The commands that carry something into or across the page: a dragged view, pasted text, files.
import type { Point } from './input';
import type { Query } from './query';

export interface FileData {
  readonly name: string;
  readonly type: string;
  readonly base64: string;
}

/** This query only leads to the iframe that the call is in. */
type InFrame = { query: Query };

export interface TransferCommands {
  /** Scrolls to where a drag is to end. False if that is not shown, as a zone that comes with the drag is not. */
  showLanding: { args: { query: Query }; result: boolean };
  /** Notes where a drag is to end and how the page looks, and begins to follow it. */
  watchDrag: { args: { query: Query; isShown: boolean }; result: null };
  /** Tells whether the page has had the drag's press, after any delay that the page asks for. */
  holdDrag: { args: InFrame; result: boolean };
  /** Where the pointer goes next, measured from the press. With no moves, it is time to let go. */
  steerDrag: { args: { query: Query }; result: Point[] };
  /** Lets the drop play out, and fails if nothing accepted it. */
  checkDrop: { args: InFrame & { verify: boolean }; result: null };
  watchPaste: { args: InFrame; result: null };
  checkPaste: { args: InFrame; result: null };
  /** Begins to wait for a file chooser. True if the view is a hidden file input, which then needs no click. */
  watchChooser: { args: { query: Query }; result: boolean };
  /** Fails until a chooser has opened. */
  findChooser: { args: InFrame; result: null };
  /** Gives the files to the chooser that has opened. */
  answerChooser: { args: InFrame & { files: readonly FileData[] }; result: null };
  dropFiles: { args: { query: Query; files: readonly FileData[] }; result: null };
  /** Stops following the drag, the paste or the chooser. */
  endTransfer: { args: InFrame; result: null };
}
