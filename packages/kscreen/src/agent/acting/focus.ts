import { isTextControl } from '../dom/controls';
import { frameViewOf } from '../dom/frame-view';
import { dom } from '../dom/standard';
import { activeElementOf, closest, containsDeep, windowOf } from '../dom/tree';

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

/** Gives the element the focus, unless it or something in it has it. Says whether keys would now reach it. */
export function giveFocus(element: Element, isForTyping: boolean): boolean {
  // A label inside a button, or a paragraph inside an editor, takes keys through what is around it.
  const holder = isTextControl(element) ? element : (closest(element, 'button, a[href], [contenteditable]') ?? element);
  // Keys go to the frame that has the focus.
  if (frameViewOf(element)) windowOf(element).focus();
  if (hasFocusWithin(holder)) return true;
  for (const candidate of new Set([element, holder])) {
    (candidate as HTMLElement).focus?.();
    if (!hasFocusWithin(holder)) continue;
    if (isForTyping) moveCaretToEnd(element);
    return true;
  }
  return false;
}
