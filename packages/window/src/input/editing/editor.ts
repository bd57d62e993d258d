import { editingHost, isDisabledControl, isTextField } from '../element-kinds';
import { contentEditor } from './content-editor';
import { fieldEditor } from './field-editor';

/** Offsets in an editor's text. The caret is at `focus`, which may come before `anchor`. */
export interface TextSelection {
  readonly anchor: number;
  readonly focus: number;
}

/** A text field or an editable element, seen as plain text with a selection. */
export interface Editor {
  /** Where the input events go. */
  readonly element: Element;
  readonly multiline: boolean;
  readonly readOnly: boolean;
  text(): string;
  selection(): TextSelection;
  /** Offsets past the end mean the end. */
  select(anchor: number, focus: number): void;
  /** The part of `text` that the editor takes in place of `start` to `end`. */
  accept(text: string, start: number, end: number): string;
  /** Leaves the caret after the new text. A new line starts a new block, unless it `staysInBlock`. */
  replace(start: number, end: number, text: string, staysInBlock?: boolean): void;
}

export function editorOf(element: Element): Editor | undefined {
  if (isTextField(element)) return isDisabledControl(element) ? undefined : fieldEditor(element);
  const host = element.matches('input, select, button') ? undefined : editingHost(element);
  return host && contentEditor(host);
}

/** The selection's start and end. */
export function selectedRange(editor: Editor): [number, number] {
  const { anchor, focus } = editor.selection();
  return [Math.min(anchor, focus), Math.max(anchor, focus)];
}
