import type { InputContext } from './context';
import { editingHost, isDisabledControl, isInput, isLink, isSummary } from './element-kinds';
import { drainMicrotasks, windowOf } from './fire';
import { focusedElement, lineage } from './flat-tree';

const FOCUSABLE = new Set(['button', 'input', 'select', 'textarea', 'iframe']);

/** The element's place in the Tab order, negative if only a click can focus it, undefined if nothing can. */
export function tabIndexOf(element: Element): number | undefined {
  if (isDisabledControl(element) || isInput(element, 'hidden')) return undefined;
  const declared = Number.parseInt(element.getAttribute('tabindex') ?? '', 10);
  if (!Number.isNaN(declared)) return declared;
  const focusable =
    FOCUSABLE.has(element.localName) ||
    isLink(element) ||
    isSummary(element) ||
    (element.hasAttribute('contenteditable') && editingHost(element) === element);
  return focusable ? 0 : undefined;
}

/** Whether a person could reach the element: it is drawn, and not inert. */
export function isReachable(element: Element): boolean {
  const window = windowOf(element);
  const isClosedOff = (node: Element): boolean =>
    node.hasAttribute('inert') ||
    window.getComputedStyle(node).display === 'none' ||
    (node.parentElement?.matches('details:not([open])') === true && !isSummary(node));
  return !/hidden|collapse/.test(window.getComputedStyle(element).visibility) && !lineage(element).some(isClosedOff);
}

/** Moves the focus to the element, or takes it away from whatever has it. */
export async function moveFocus(context: InputContext, element: Element | undefined, scroll = true): Promise<void> {
  if (element) {
    context.tabOrigin = element;
    (element as HTMLElement).focus({ preventScroll: !scroll });
  } else {
    (focusedElement(context.window.document) as HTMLElement).blur();
  }
  await drainMicrotasks();
}

/** A press focuses the nearest focusable element round it that is still in the page. */
export async function focusOnPress(context: InputContext, pressed: readonly Element[]): Promise<void> {
  const line = pressed.filter((element) => element.isConnected);
  const focusable = line.find((node) => tabIndexOf(node) !== undefined || node.shadowRoot?.delegatesFocus);
  await moveFocus(context, focusable, false);
  context.tabOrigin = line[0] ?? null;
}
