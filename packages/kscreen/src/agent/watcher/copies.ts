// A browser has one clipboard for all its pages, and it keeps what an earlier test copied. So a session goes by what it
// has seen its own page copy.
import { dom } from '../dom/standard';
import type { PageWindow } from '../host';
import { afterListeners } from './last-word';
import { intercept, type Undo, undoAll } from './replace';

interface ClipboardLink {
  onCopy(text: string): void;
  /** Null until the session has put something there. */
  readClipboard(): Promise<string | null>;
}

const PLAIN = 'text/plain';

function selectedText(window: PageWindow, target: EventTarget | undefined): string {
  const { value, selectionStart, selectionEnd } = target as HTMLInputElement;
  const isInField = typeof selectionStart === 'number' && selectionStart !== selectionEnd;
  return isInField ? value.slice(selectionStart, selectionEnd ?? undefined) : String(window.getSelection());
}

function watchCommand(window: PageWindow, type: string, { onCopy }: ClipboardLink): Undo {
  const decide = ({ isTrusted, defaultPrevented, clipboardData }: ClipboardEvent, [target]: EventTarget[]): void => {
    if (!isTrusted) return;
    if (defaultPrevented) return void (clipboardData?.types.length && onCopy(clipboardData.getData(PLAIN)));
    const isEditable =
      dom.matches(target as Element, ':read-write') === true || (target as HTMLElement).isContentEditable;
    const text = type === 'cut' && !isEditable ? '' : selectedText(window, target);
    if (text !== '') onCopy(text);
  };
  return afterListeners(window, type, decide, true);
}

async function plainTextOf(items: readonly ClipboardItem[]): Promise<string> {
  const item = items.find(({ types }) => types.includes(PLAIN));
  return item ? (await item.getType(PLAIN)).text() : '';
}

/** Reports what a browser's page copies, and lets it read that back where the browser would refuse. */
export function watchCopies(window: PageWindow, link: ClipboardLink): Undo {
  const prototype = (window.Clipboard as typeof Clipboard | undefined)?.prototype;
  const writing = (name: string, textOf: (given: never) => string | Promise<string>): Undo =>
    intercept(prototype, name, async (args, write) => {
      await write(args);
      link.onCopy(await textOf(args[0] as never));
    });
  const reading = (name: string, resultOf: (text: string) => unknown): Undo =>
    intercept(prototype, name, (args, read) =>
      (read(args) as Promise<unknown>).catch(async (error: Error) => {
        const text = error.name === 'NotAllowedError' ? await link.readClipboard() : null;
        if (text === null) throw error;
        return resultOf(text);
      }),
    );
  return undoAll([
    ...['copy', 'cut'].map((type) => watchCommand(window, type, link)),
    writing('writeText', String),
    writing('write', plainTextOf),
    reading('readText', String),
    reading('read', (text) => [new window.ClipboardItem({ [PLAIN]: new window.Blob([text], { type: PLAIN }) })]),
  ]);
}
