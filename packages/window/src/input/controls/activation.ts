import { commitEdit } from '../editing/pending-change';
import { isDisabledControl, isInput, isLink, isSummary, isTextField } from '../element-kinds';
import { drainMicrotasks, fire, windowOf } from '../fire';
import type { Keystroke } from '../keyboard/keys';
import { isDateTime } from './date-time';
import type { KeyDefault } from './action-types';

function isButton(element: Element): boolean {
  return (
    element.localName === 'button' ||
    isSummary(element) ||
    isInput(element, 'button', 'submit', 'reset', 'image', 'file', 'color')
  );
}

/** Whether Space clicks the element. */
export function takesSpace(element: Element): boolean {
  return isButton(element) || isInput(element, 'checkbox', 'radio');
}

/** The click that a browser makes of a key: it has no pointer and no place. */
export async function clickByKey(element: Element, { shiftKey, ctrlKey, altKey, metaKey }: Keystroke): Promise<true> {
  const fields = { view: windowOf(element), pointerId: -1, pointerType: '', shiftKey, ctrlKey, altKey, metaKey };
  if (!isDisabledControl(element)) await fire(element, 'PointerEvent', 'click', fields);
  return true;
}

const onEnter =
  (applies: (element: Element) => boolean): KeyDefault =>
  (target, stroke) =>
    stroke.key === 'Enter' && applies(target) && clickByKey(target, stroke);

/** A link is followed as Enter goes down; a button waits for `keypress`. */
export const activateOnEnter = { link: onEnter(isLink), button: onEnter(isButton) };

export const activateOnSpace: KeyDefault = (target, stroke) =>
  stroke.key === ' ' &&
  takesSpace(target) &&
  !(isInput(target, 'radio') && target.checked) &&
  clickByKey(target, stroke);

function isSubmitButton(element: Element): boolean {
  return (
    isInput(element, 'submit', 'image') ||
    (element.localName === 'button' && (element as HTMLButtonElement).type === 'submit')
  );
}

/** Enter in a field clicks its form's first submit button. With no button, it submits a form of one field. */
export const submitOnEnter: KeyDefault = async (target, stroke) => {
  if (stroke.key !== 'Enter' || target.localName !== 'input') return false;
  const { form } = target as HTMLInputElement;
  if (isTextField(target) && !target.readOnly) {
    if (!(await fire(target, 'InputEvent', 'beforeinput', { inputType: 'insertLineBreak', data: null }))) return true;
    await commitEdit(target);
  }
  if (!form) return true;
  const controls = [...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input')].filter(
    (control) => control.form === form,
  );
  const button = controls.find(isSubmitButton);
  if (button) return clickByKey(button, stroke);
  const isField = (element: Element): boolean => isTextField(element) || isDateTime(element);
  if (isField(target) && controls.filter(isField).length === 1)
    windowOf(form).HTMLFormElement.prototype.requestSubmit.call(form);
  await drainMicrotasks();
  return true;
};
