// A file chooser is the system's own window, which no page can reach. So the request for one is caught, and answered here.
import type { FileData } from '../../protocol/transfer';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { concealmentOf } from '../dom/visibility';
import type { PageWindow } from '../host';
import { Miss } from '../miss';
import { afterListeners } from '../watcher/last-word';
import { intercept, replace, type Undo, undoAll } from '../watcher/replace';
import { demandRoom, fileOf, fill, isFileInput } from './files';

/** An input that is no larger than this, in pixels, is there only for screen readers. */
const MAX_UNSEEN = 4;

/** Apps hide the input itself, and draw a button for it. */
export function isHiddenFileInput(node: Element): node is HTMLInputElement {
  if (!isFileInput(node)) return false;
  const { x, width, height } = boxOf(node);
  return concealmentOf(node) !== undefined || Math.min(width, height) <= MAX_UNSEEN || x + width <= 0;
}

/** Gives files to whatever opened a chooser. */
export type Taker = (files: readonly FileData[]) => void;

export class Chooser {
  readonly stop: Undo;
  #take: Taker | undefined;

  constructor(private readonly window: PageWindow) {
    const { prototype } = window.HTMLInputElement;
    const open = (input: HTMLInputElement): void => this.openFor(input);
    const watchClicks = (root: EventTarget): Undo =>
      afterListeners(root, 'click', (event, [input]) => {
        if (!isFileInput(input) || input.disabled || !(event instanceof window.MouseEvent)) return;
        event.preventDefault();
        open(input);
      });
    // The window hears nothing of an input that was never attached, or is in a closed shadow root.
    const watchMethod = (name: 'click' | 'dispatchEvent'): Undo => {
      const apply = (method: () => unknown, input: Element, args: unknown[]): unknown => {
        const stop = isFileInput(input) ? watchClicks(dom.getRootNode(input)) : undefined;
        try {
          return Reflect.apply(method, input, args);
        } finally {
          stop?.();
        }
      };
      return replace(prototype, name, new Proxy(prototype[name], { apply }));
    };
    const { showPicker } = prototype as Partial<HTMLInputElement>;
    this.stop = undoAll([
      watchClicks(window),
      watchMethod('click'),
      watchMethod('dispatchEvent'),
      replace(prototype, 'showPicker', function (this: HTMLInputElement): void {
        if (isFileInput(this) && !this.disabled) open(this);
        else showPicker?.call(this);
      }),
      intercept(window, 'showOpenFilePicker', ([options]) => this.#pick(options as { multiple?: boolean } | undefined)),
    ]);
  }

  openFor(input: HTMLInputElement): void {
    this.#take = (files) => fill(input, files);
  }

  taker(): Taker {
    if (this.#take) return this.#take;
    throw new Miss('NOT_ACTIONABLE', 'The view was clicked, and no file chooser opened.', () => ({
      hint: 'Call chooseFiles on the file input, or on what opens its chooser. For a drop zone, use dropFiles.',
    }));
  }

  /** Stands in for the chooser of the File System Access API. */
  #pick(options: { multiple?: boolean } | undefined): Promise<object[]> {
    return new Promise((resolve) => {
      this.#take = (files) => {
        demandRoom(options?.multiple, files);
        resolve(
          files.map((file) => ({ kind: 'file', name: file.name, getFile: async () => fileOf(this.window, file) })),
        );
      };
    });
  }
}
