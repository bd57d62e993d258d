import type { KeyDefault } from '../controls/default-actions';
import { isInput } from '../element-kinds';
import { fire } from '../fire';
import { edit } from './edit';
import { editorOf, selectedRange } from './editor';

const COMMANDS: Readonly<Record<string, string>> = { c: 'copy', x: 'cut', v: 'paste' };
const isPlainText = (format: string): boolean => /^text(\/plain)?$/i.test(format);

/** Cut, copy and paste of plain text, through a clipboard that belongs to the window. */
export const clipboardKeys: KeyDefault = async (target, { key, ctrlKey, metaKey }, context) => {
  const command = ctrlKey || metaKey ? COMMANDS[key.toLowerCase()] : undefined;
  if (!command) return false;
  let offered: string | undefined;
  const clipboardData = {
    types: command === 'paste' ? ['text/plain'] : [],
    files: [],
    getData: (format: string) => (command === 'paste' && isPlainText(format) ? context.clipboard : ''),
    setData: (format: string, text: string) => void (offered = isPlainText(format) ? text : offered),
  };
  const proceed = await fire(target, 'ClipboardEvent', command, { clipboardData });
  const editor = editorOf(target);
  if (!proceed) {
    context.clipboard = offered ?? context.clipboard;
  } else if (editor && command === 'paste') {
    await edit(editor, { inputType: 'insertFromPaste', text: context.clipboard });
  } else if (editor && !isInput(target, 'password')) {
    const selected = editor.text().slice(...selectedRange(editor));
    if (selected !== '') context.clipboard = selected;
    if (selected !== '' && command === 'cut') await edit(editor, { inputType: 'deleteByCut' });
  }
  return true;
};
