import { copyTo } from '../clipboard';
import { DataTransfer } from '../input/data-transfer';
import { editorOf, selectedRange } from '../input/editing/editor';
import { isInput } from '../input/element-kinds';
import { completeEvent } from '../input/fire';
import { focusedElement } from '../input/flat-tree';
import type { PageWindow } from '../page-window';

/** What `copy` would take, with the focus on this element. */
export function selectedText(target: Element, window: PageWindow): string {
  const editor = editorOf(target);
  return isInput(target, 'password')
    ? ''
    : editor?.text().slice(...selectedRange(editor)) || String(window.getSelection());
}

/** Puts what a listener has set, on an event that it cancelled, on the clipboard. */
export function copyData(window: PageWindow, data: DataTransfer): void {
  const entries = data.types.map((type) => [type, data.getData(type)] as const);
  if (entries.length > 0) copyTo(window, entries);
}

function copy(window: PageWindow): true {
  const target = focusedElement(window.document);
  const selected = window.getSelection();
  const anchor = editorOf(target) || selected?.isCollapsed !== false ? target : (selected.anchorNode as Element);
  const clipboardData = new DataTransfer();
  const event = new window.ClipboardEvent('copy', { bubbles: true, cancelable: true, composed: true });
  completeEvent(event, { clipboardData });
  if (!anchor.dispatchEvent(event)) copyData(window, clipboardData);
  else if (selectedText(target, window) !== '') copyTo(window, [['text/plain', selectedText(target, window)]]);
  return true;
}

const isCopy = (command: string): boolean => String(command).toLowerCase() === 'copy';

/** Of a document's editing commands there is only `copy`, which is how many a "Copy" button works. */
export const commandMembers = {
  execCommand(this: Document, command: string): boolean {
    return isCopy(command) && this.defaultView !== null && copy(this.defaultView);
  },
  queryCommandSupported: (command: string): boolean => isCopy(command),
};
