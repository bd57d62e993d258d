// Files come from outside the page, so there is no press: only the events of a drag that arrives and drops.
import type { Point } from '../../protocol/input';
import type { FileData } from '../../protocol/transfer';
import type { Context } from '../context';
import { elementAt } from '../dom/hit';
import { dom } from '../dom/standard';
import type { PageWindow } from '../host';
import { Miss } from '../miss';
import { briefly } from '../settling/wait';
import { listen, replace, type Undo, undoAll } from '../watcher/replace';
import { fill, isFileInput, transferOf } from './files';

/** A zone may answer the drag's arrival with an overlay, and that with another. */
const MAX_ARRIVALS = 4;

const refusal = (summary: string, isFinal: boolean): Miss =>
  new Miss('NOT_ACTIONABLE', summary, () => ({ hint: 'For a file input or its button, use chooseFiles.' }), isFinal);

/** A file that a script made has no place on a disk, so a browser gives no entry for it. */
function lendEntries(window: PageWindow): Undo {
  return replace(window.DataTransferItem.prototype, 'webkitGetAsEntry', function (this: DataTransferItem) {
    const file = this.getAsFile();
    const give = (take: (file: File | null) => void): void => void Promise.resolve(file).then(take);
    return file && { isFile: true, isDirectory: false, name: file.name, fullPath: `/${file.name}`, file: give };
  });
}

class FileDrag {
  readonly #transfer: DataTransfer;
  #isRead = false;

  constructor(
    private readonly window: PageWindow,
    private readonly point: Point,
    files: readonly FileData[],
  ) {
    const transfer = (this.#transfer = transferOf(window, files));
    // A browser ignores these two on a transfer that a script made.
    replace(transfer, 'effectAllowed', 'all');
    replace(transfer, 'dropEffect', 'copy');
    for (const name of ['files', 'items'] as const) {
      const value = transfer[name];
      Object.defineProperty(transfer, name, { get: () => ((this.#isRead = true), value) });
    }
  }

  /** Returns whether a listener cancelled the event. */
  send(target: Element, type: string, relatedTarget: Element | null = null): boolean {
    const { x: clientX, y: clientY } = this.point;
    const fields = { bubbles: true, composed: true, cancelable: type !== 'dragleave', clientX, clientY, relatedTarget };
    const event = new this.window.DragEvent(type, fields);
    replace(event, 'dataTransfer', this.#transfer);
    return !dom.dispatchEvent(target, event);
  }

  isWelcome(target: Element): boolean {
    this.#transfer.dropEffect = 'copy';
    return this.send(target, 'dragover') && String(this.#transfer.dropEffect) !== 'none';
  }

  /** Many pages cancel every drop at the document, only so that the browser does not open the file. */
  drop(target: Element): 'taken' | 'cancelled' | 'left' {
    let wasCancelledInside: boolean | undefined;
    const note = (event: Event): void => void (wasCancelledInside = event.defaultPrevented);
    const root = dom.documentElement(this.window.document);
    const undo = undoAll([listen(root, 'drop', note, false), lendEntries(this.window)]);
    this.#isRead = false;
    const isCancelled = this.send(target, 'drop');
    undo();
    if (!isCancelled && isFileInput(target)) return 'left';
    return this.#isRead || (wasCancelledInside ?? isCancelled) ? 'taken' : 'cancelled';
  }
}

export async function dropFilesAt(point: Point, files: readonly FileData[], { host }: Context): Promise<void> {
  const { document } = host.window;
  const drag = new FileDrag(host.window, point, files);
  const hit = (): Element => elementAt(document, point) ?? dom.documentElement(document);
  let over: Element | null = null;
  for (let arrivals = 0; !over || (over !== hit() && arrivals < MAX_ARRIVALS); arrivals++) {
    const [previous, next]: [Element | null, Element] = [over, hit()];
    drag.send((over = next), 'dragenter', previous);
    if (previous) drag.send(previous, 'dragleave', next);
    drag.isWelcome(next);
    await briefly(host, () => undefined);
  }
  if (!drag.isWelcome(over) && !(isFileInput(over) && !over.disabled)) {
    drag.send(over, 'dragleave');
    throw refusal('The view does not accept dropped files: no dragover listener allows the drop.', false);
  }
  const outcome = drag.drop(over);
  if (outcome === 'left') fill(over as HTMLInputElement, files);
  if (outcome === 'cancelled') throw refusal('The files were dropped on the view, and no listener took them.', true);
}
