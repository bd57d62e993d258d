import { clipboardOf, copyTo } from '../../clipboard';
import type { PageWindow } from '../../page-window';
import type { KeyDefault } from '../controls/action-types';
import { DataTransfer } from '../data-transfer';
import { isInput } from '../element-kinds';
import { fire } from '../fire';
import { shortcutOf } from '../keyboard/keys';
import { edit } from './edit';
import { editorOf, selectedRange } from './editor';

const COMMANDS: Readonly<Record<string, string>> = { c: 'copy', x: 'cut', v: 'paste' };

function transferFrom(window: PageWindow): DataTransfer {
  const transfer = new DataTransfer();
  for (const [type, content] of clipboardOf(window)) {
    if (typeof content === 'string') transfer.setData(type, content);
    else transfer.items.add(new window.File([content], type.replace('/', '.'), { type }));
  }
  return transfer;
}

/** Cut, copy and paste, through a clipboard that belongs to the window. Only plain text is inserted. */
export const clipboardKeys: KeyDefault = async (target, stroke, { window }) => {
  const command = COMMANDS[shortcutOf(stroke) ?? ''];
  if (!command) return false;
  const clipboardData = command === 'paste' ? transferFrom(window) : new DataTransfer();
  const text = clipboardData.getData('text');
  const proceed = await fire(target, 'ClipboardEvent', command, { clipboardData });
  const editor = editorOf(target);
  if (command === 'paste') {
    if (proceed && editor) await edit(editor, { inputType: 'insertFromPaste', text });
  } else if (!proceed) {
    const entries = clipboardData.types.map((type) => [type, clipboardData.getData(type)] as const);
    if (entries.length > 0) copyTo(window, entries);
  } else if (!isInput(target, 'password')) {
    const selected = editor ? editor.text().slice(...selectedRange(editor)) : String(window.getSelection());
    if (selected !== '') copyTo(window, [['text/plain', selected]]);
    if (selected !== '' && editor && command === 'cut') await edit(editor, { inputType: 'deleteByCut' });
  }
  return true;
};
