import { count } from '../../protocol/text';
import type { FileData } from '../../protocol/transfer';
import { fromBase64 } from '../dom/bytes';
import { dom } from '../dom/standard';
import { windowOf } from '../dom/tree';
import type { PageWindow } from '../host';
import { Miss } from '../miss';

export const isFileInput = (node: unknown): node is HTMLInputElement =>
  dom.localName(node as Element) === 'input' && (node as HTMLInputElement).type === 'file';

export const fileOf = (window: PageWindow, { name, type, base64 }: FileData): File =>
  new window.File([fromBase64(window, base64)], name, { type });

export function transferOf(window: PageWindow, files: readonly FileData[]): DataTransfer {
  const transfer = new window.DataTransfer();
  for (const file of files) transfer.items.add(fileOf(window, file));
  return transfer;
}

export function demandRoom(isMultiple: boolean | undefined, files: readonly FileData[]): void {
  if (isMultiple || files.length === 1) return;
  const summary = `It was given ${count(files.length, 'file')}, and takes only one: it is not marked "multiple".`;
  throw new Miss('NOT_ACTIONABLE', summary, undefined, true);
}

/** Does what a browser does when a person has picked files for an input. */
export function fill(input: HTMLInputElement, files: readonly FileData[]): void {
  const window = windowOf(input);
  demandRoom(input.multiple, files);
  input.files = transferOf(window, files).files;
  dom.dispatchEvent(input, new window.Event('input', { bubbles: true, composed: true }));
  dom.dispatchEvent(input, new window.Event('change', { bubbles: true }));
}
