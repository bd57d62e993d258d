import type { Context } from '../context';
import { isTextControl } from '../dom/controls';
import { frameViewOf } from '../dom/frame-view';
import { dom } from '../dom/standard';
import { activeElementOf, closest, containsDeep, windowOf } from '../dom/tree';
import { focusAndWait } from '../settling/reaction';

function hasFocusWithin(element: Element): boolean {
  const active = activeElementOf(dom.ownerDocument(element));
  return active !== null && containsDeep(element, active);
}

function moveCaretToEnd(element: Element): void {
  if (!isTextControl(element)) {
    const selection = windowOf(element).getSelection();
    selection?.selectAllChildren(element);
    if (selection?.rangeCount) selection.collapseToEnd();
  } else if (element.selectionStart !== null) {
    element.setSelectionRange(element.value.length, element.value.length);
  } else if (element.value !== '' && /^(email|number)$/.test(element.type)) {
    // These types have no selection API, but a new value puts the caret at its end.
    const { value } = element;
    element.value = '';
    element.value = value;
  }
}

const hasCaret = (element: Element): element is HTMLInputElement =>
  isTextControl(element) && element.selectionStart !== null;

/**
 * The caret goes to the end first, so that a masked field can move it to its first blank as it gets the focus. A field
 * that selects all its text instead is still typed into at its end.
 */
async function focusField(field: HTMLInputElement, context: Context): Promise<void> {
  moveCaretToEnd(field);
  await focusAndWait(field, context);
  const isAllSelected = field.selectionStart === 0 && field.selectionEnd === field.value.length;
  if (isAllSelected && hasFocusWithin(field)) moveCaretToEnd(field);
}

/** Gives the element the focus, unless it or something in it has it. Says whether keys would now reach it. */
export async function giveFocus(element: Element, isForTyping: boolean, context: Context): Promise<boolean> {
  // A label inside a button, or a paragraph inside an editor, takes keys through what is around it.
  const holder = isTextControl(element) ? element : (closest(element, 'button, a[href], [contenteditable]') ?? element);
  // Keys go to the frame that has the focus.
  if (frameViewOf(element)) windowOf(element).focus();
  if (hasFocusWithin(holder)) return true;
  if (isForTyping && hasCaret(element)) {
    await focusField(element, context);
    return hasFocusWithin(element);
  }
  for (const candidate of new Set([element, holder])) {
    (candidate as HTMLElement).focus?.();
    if (!hasFocusWithin(holder)) continue;
    if (isForTyping) moveCaretToEnd(element);
    return true;
  }
  return false;
}
