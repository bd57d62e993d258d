import type { KeyDefault, PressDefault } from '../controls/action-types';
import { isInput, isTextField } from '../element-kinds';
import { fireInput } from '../fire';
import { shortcutOf } from '../keyboard/keys';
import { CARET, type CaretMove } from './caret';
import { edit } from './edit';
import { editorOf, selectedRange } from './editor';

/** What each key does alone, and with Control. */
const MOVES: Readonly<Record<string, readonly [CaretMove, CaretMove]>> = {
  ArrowLeft: [CARET.previous, CARET.previousWord],
  ArrowRight: [CARET.next, CARET.nextWord],
  ArrowUp: [CARET.up, CARET.lineStart],
  ArrowDown: [CARET.down, CARET.lineEnd],
  Home: [CARET.lineStart, CARET.start],
  End: [CARET.lineEnd, CARET.end],
};
const DELETIONS: Readonly<Record<string, readonly [string, CaretMove, CaretMove]>> = {
  Backspace: ['Backward', CARET.previous, CARET.previousWord],
  Delete: ['Forward', CARET.next, CARET.nextWord],
};

export const editingKeys: KeyDefault = async (target, stroke) => {
  const { key, shiftKey, ctrlKey } = stroke;
  const editor = editorOf(target);
  if (!editor) return false;
  const move = MOVES[key]?.[ctrlKey ? 1 : 0];
  const deletion = DELETIONS[key];
  if (move) {
    const { anchor, focus } = editor.selection();
    const [start, end] = selectedRange(editor);
    const collapsed = move === CARET.previous ? start : move === CARET.next ? end : undefined;
    const caret = (!shiftKey && start < end ? collapsed : undefined) ?? move(editor.text(), focus);
    editor.select(shiftKey ? anchor : caret, caret);
  } else if (deletion) {
    const [direction, byCharacter, byWord] = deletion;
    const inputType = `delete${ctrlKey ? 'Word' : 'Content'}${direction}`;
    await edit(editor, { inputType, reach: ctrlKey ? byWord : byCharacter });
  } else if (shortcutOf(stroke) === 'a') {
    editor.select(0, Infinity);
  } else if (key === 'Escape' && isInput(target, 'search') && target.value !== '' && !editor.readOnly) {
    editor.replace(0, editor.text().length, '');
    await fireInput(target);
  } else {
    return false;
  }
  return true;
};

export const typeCharacter: KeyDefault = async (target, { key, text, shiftKey }) => {
  const editor = editorOf(target);
  if (!editor) return false;
  const newLine = { inputType: shiftKey || isTextField(target) ? 'insertLineBreak' : 'insertParagraph', text: '\n' };
  await edit(editor, key === 'Enter' ? newLine : { inputType: 'insertText', text });
  return true;
};

/** Glyphs have no places here, so a press lands after the text: it selects the last word, then the last line. */
export const placeCaret: PressDefault = async (target, { clickCount, focus }) => {
  const editor = editorOf(target);
  if (!editor) return;
  await focus();
  const text = editor.text();
  const reach = clickCount >= 3 ? CARET.lineStart : clickCount === 2 ? CARET.previousWord : CARET.end;
  editor.select(reach(text, text.length), text.length);
};
