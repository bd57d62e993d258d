import { childrenOf } from '../../drawn-tree';
import { drainMicrotasks, fire } from '../fire';
import { lineage } from '../flat-tree';
import type { KeyDefault } from './action-types';

function modalDialogs(element: Element): HTMLDialogElement[] {
  const isModal = element.localName === 'dialog' && element.hasAttribute('open') && element.matches(':modal');
  return [...(isModal ? [element as HTMLDialogElement] : []), ...childrenOf(element).flatMap(modalDialogs)];
}

/** The modal dialog on top, which holds the focus if anything does. */
export function topModal(focused: Element): HTMLDialogElement | undefined {
  const dialogs = modalDialogs(focused.ownerDocument.documentElement);
  const line = lineage(focused);
  return dialogs.findLast((dialog) => line.includes(dialog)) ?? dialogs.at(-1);
}

/** The open popovers that close by themselves, as `popover="manual"` does not. */
function lightPopovers(document: Document): HTMLElement[] {
  if (!('hidePopover' in document.documentElement)) return [];
  const popovers = document.querySelectorAll<HTMLElement>('[popover]:not([popover="manual"])');
  return [...popovers].filter((popover) => popover.matches(':popover-open'));
}

/** A click closes the popovers that it is neither in nor on a button of. */
export async function dismissPopovers(document: Document, touched: readonly Element[]): Promise<void> {
  for (const popover of lightPopovers(document).reverse()) {
    const isOwn = (element: Element): boolean =>
      element === popover || element.getAttribute('popovertarget') === popover.id;
    if (!touched.some(isOwn)) popover.hidePopover();
    await drainMicrotasks();
  }
}

export const closeOnEscape: KeyDefault = async (target, { key }) => {
  if (key !== 'Escape') return false;
  const popover = lightPopovers(target.ownerDocument).at(-1);
  const dialog = topModal(target);
  if (popover) popover.hidePopover();
  else if (!dialog || dialog.getAttribute('closedby') === 'none') return false;
  else if (await fire(dialog, 'Event', 'cancel', { bubbles: false, composed: false })) dialog.close();
  await drainMicrotasks();
  return true;
};
