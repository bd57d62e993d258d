import { clipboardOf, copyTo } from '../../clipboard';
import { copyData, selectedText } from '../../globals/copy-command';
import type { PageWindow } from '../../page-window';
import type { KeyDefault } from '../controls/action-types';
import { DataTransfer } from '../data-transfer';
import { fire } from '../fire';
import { shortcutOf } from '../keyboard/keys';
import { edit } from './edit';
import { editorOf } from './editor';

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
    copyData(window, clipboardData);
  } else {
    const selected = selectedText(target, window);
    if (selected !== '') copyTo(window, [['text/plain', selected]]);
    if (selected !== '' && editor && command === 'cut') await edit(editor, { inputType: 'deleteByCut' });
  }
  return true;
};
