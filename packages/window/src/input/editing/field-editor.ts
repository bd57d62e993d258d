import { typedTexts } from '../../dom/forms/typed-text';
import { setValue } from '../element-kinds';
import type { Editor, TextSelection } from './editor';
import { noteEdit } from './pending-change';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What an email or number field shows. The DOM tells neither its selection nor text, such as `1e`, that is no value. */
interface Shown extends TextSelection {
  readonly text: string;
  readonly value: string;
}
const shownIn = new WeakMap<Field, Shown>();

function shown(field: Field): Shown {
  const { value, selectionStart: start, selectionEnd: end } = field;
  if (start !== null && end !== null) {
    const [anchor, focus] = field.selectionDirection === 'backward' ? [end, start] : [start, end];
    return { text: value, value, anchor, focus };
  }
  const known = shownIn.get(field);
  return known?.value === value ? known : { text: value, value, anchor: value.length, focus: value.length };
}

/** Chromium lets a number field hold only what could become a number. */
function acceptInNumber(text: string, before: string, after: string): string {
  let accepted = '';
  for (const character of text) {
    if (/^[+-]?\d*\.?\d*(e[+-]?\d*)?$/i.test(before + accepted + character + after)) accepted += character;
  }
  return accepted;
}

function valueFor(field: Field, text: string): string {
  return field.type === 'number' ? text.replace(/^\+|\.$/g, '') : text;
}

export function fieldEditor(field: Field): Editor {
  const multiline = field.localName === 'textarea';
  const show = (text: string, wantedAnchor: number, wantedFocus: number): void => {
    const anchor = Math.min(wantedAnchor, text.length);
    const focus = Math.min(wantedFocus, text.length);
    if (field.selectionStart === null) shownIn.set(field, { text, value: field.value, anchor, focus });
    else if (focus < anchor) field.setSelectionRange(focus, anchor, 'backward');
    else field.setSelectionRange(anchor, focus, 'forward');
  };
  return {
    element: field,
    multiline,
    readOnly: field.readOnly,
    text: () => shown(field).text,
    selection: () => shown(field),
    select: (anchor, focus) => show(shown(field).text, anchor, focus),
    accept(offered, start, end) {
      const { text } = shown(field);
      if (field.type === 'number') return acceptInNumber(offered, text.slice(0, start), text.slice(end));
      const lines = offered.replace(/\r\n?/g, '\n');
      const flat = multiline ? lines : lines.replace(/\n+$/, '').replaceAll('\n', ' ');
      const room = field.maxLength >= 0 ? field.maxLength - (text.length - (end - start)) : Infinity;
      // The limit never splits a surrogate pair.
      return flat.length > room ? flat.slice(0, Math.max(0, room)).replace(/[\ud800-\udbff]$/, '') : flat;
    },
    replace(start, end, inserted) {
      const { text: before } = shown(field);
      const text = before.slice(0, start) + inserted + before.slice(end);
      noteEdit(field);
      setValue(field, valueFor(field, text));
      typedTexts.set(field, text);
      show(text, start + inserted.length, start + inserted.length);
    },
  };
}
