import { drainMicrotasks, fire } from '../fire';
import { renderedChildren } from '../flat-tree';
import type { KeyDefault } from './default-actions';

function modalDialogs(element: Element): HTMLDialogElement[] {
  const isModal = element.localName === 'dialog' && element.hasAttribute('open') && element.matches(':modal');
  return [...(isModal ? [element as HTMLDialogElement] : []), ...renderedChildren(element).flatMap(modalDialogs)];
}

/** The modal dialog on top, which holds the focus if anything does. */
export function topModal(focused: Element): HTMLDialogElement | undefined {
  const dialogs = modalDialogs(focused.ownerDocument.documentElement);
  return dialogs.findLast((dialog) => dialog.contains(focused)) ?? dialogs.at(-1);
}

export const closeOnEscape: KeyDefault = async (target, { key }) => {
  const dialog = key === 'Escape' ? topModal(target) : undefined;
  if (!dialog || dialog.getAttribute('closedby') === 'none') return false;
  if (await fire(dialog, 'Event', 'cancel', { bubbles: false, composed: false })) dialog.close();
  await drainMicrotasks();
  return true;
};
