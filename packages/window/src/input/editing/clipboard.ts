import type { KeyDefault } from '../controls/action-types';
import { TextTransfer } from '../data-transfer';
import { isInput } from '../element-kinds';
import { fire } from '../fire';
import { shortcutOf } from '../keyboard/keys';
import { edit } from './edit';
import { editorOf, selectedRange } from './editor';

const COMMANDS: Readonly<Record<string, string>> = { c: 'copy', x: 'cut', v: 'paste' };

/** Cut, copy and paste of plain text, through a clipboard that belongs to the window. */
export const clipboardKeys: KeyDefault = async (target, stroke, context) => {
  const command = COMMANDS[shortcutOf(stroke) ?? ''];
  if (!command) return false;
  const clipboardData = new TextTransfer();
  if (command === 'paste') clipboardData.setData('text', context.clipboard);
  const proceed = await fire(target, 'ClipboardEvent', command, { clipboardData });
  const editor = editorOf(target);
  if (!proceed) {
    context.clipboard = clipboardData.getData('text') || context.clipboard;
  } else if (editor && command === 'paste') {
    await edit(editor, { inputType: 'insertFromPaste', text: context.clipboard });
  } else if (editor && !isInput(target, 'password')) {
    const selected = editor.text().slice(...selectedRange(editor));
    if (selected !== '') context.clipboard = selected;
    if (selected !== '' && command === 'cut') await edit(editor, { inputType: 'deleteByCut' });
  }
  return true;
};
