import { fire } from '../fire';
import { focusedElement } from '../flat-tree';
import { type Editor, editorOf, selectedRange } from './editor';

interface Edit {
  readonly inputType: string;
  readonly text?: string;
  /** What to replace when nothing is selected: from the caret to the offset that this gives. */
  readonly reach?: (text: string, caret: number) => number;
}

/** Replaces the selection, between `beforeinput` and `input`. */
export async function edit(asked: Editor, { inputType, text = '', reach }: Edit): Promise<void> {
  if (asked.readOnly && inputType !== 'insertText') return;
  const hasData = inputType === 'insertText' || inputType === 'insertFromPaste';
  const fields = { inputType, data: hasData ? text : null, getTargetRanges: () => [] };
  if (!(await fire(asked.element, 'InputEvent', 'beforeinput', fields))) return;
  // A listener may have moved the focus or the selection.
  const editor = editorOf(focusedElement(asked.element.ownerDocument));
  if (!editor || editor.readOnly) return;
  let [start, end] = selectedRange(editor);
  if (start === end && reach) {
    const other = reach(editor.text(), start);
    [start, end] = [Math.min(start, other), Math.max(start, other)];
  }
  const accepted = editor.accept(text, start, end);
  if (accepted === '' && start === end) return;
  editor.replace(start, end, accepted, inputType === 'insertLineBreak');
  // Chromium reports each inserted line, and each break between two, on its own.
  for (const part of (inputType === 'insertText' && accepted.match(/[^\n]+|\n/g)) || [accepted]) {
    const data = hasData && part !== '\n' ? part : null;
    await fire(editor.element, 'InputEvent', 'input', { inputType, data, cancelable: false });
  }
}

export async function insertText(target: Element, text: string): Promise<void> {
  const editor = editorOf(target);
  if (!editor) return;
  const [start, end] = selectedRange(editor);
  if (text !== '' || start < end) await edit(editor, { inputType: 'insertText', text });
}
