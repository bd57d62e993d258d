import { fire } from '../events/fire';
import { stateFor, type Members } from '../members';
import { documentOf } from '../page';
import { isDisabled } from '../forms/disabled';
import { keepSelection } from '../forms/held-selection';
import {
  containsDeep,
  findElements,
  hostOf,
  indexOf,
  isElement,
  linkOf,
  retarget,
  rootOf,
  SHADOW,
} from '../tree/links';
import { cachedSearch } from '../tree/collections';
import { topModalOf } from './top-layer';
import { selectionOf } from '../tree/selection';
import { slotOf } from '../tree/slots';

const TAKES_TEXT = /^(textarea|text|search|url|tel|password|email|number)$/;

/** The rendering asks for the active element before each read of a style, so the body is kept at hand. */
const focusOf = stateFor((document: Document) => ({
  element: null as Element | null,
  body: cachedSearch(() => document.body),
}));

/** The focused element itself, even inside a shadow tree. */
export const focusedIn = (node: Node): Element | null => focusOf(documentOf(node)).element;

export function forgetFocusWithin(removed: Node): void {
  const focus = focusOf(documentOf(removed));
  if (focus.element && containsDeep(removed, focus.element)) focus.element = null;
}

export function isNativelyFocusable(element: Element): boolean {
  if (/^(a|area)$/.test(element.localName)) return element.hasAttribute('href');
  if (element.localName === 'input') return (element as HTMLInputElement).type !== 'hidden';
  if (/^(button|select|textarea|iframe|summary)$/.test(element.localName)) return true;
  return /^(|true|plaintext-only)$/i.test(element.getAttribute('contenteditable') ?? 'false');
}

function isInert(element: Element): boolean {
  const modal = topModalOf(element.ownerDocument);
  for (let node: Node | null = element; node; node = slotOf(node) ?? node.parentNode ?? hostOf(node)) {
    if (isElement(node) && node.hasAttribute('inert')) return true;
    if (node === modal) return false;
  }
  return modal !== undefined;
}

function isScroller(element: Element): boolean {
  const style = element.ownerDocument.defaultView?.getComputedStyle?.(element);
  if (!style || !/auto|scroll/.test(style.overflowX + style.overflowY)) return false;
  return element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
}

function canFocus(element: Element): boolean {
  if (!element.isConnected || isDisabled(element) || isInert(element)) return false;
  const takesFocus =
    isNativelyFocusable(element) ||
    /^\s*[-+]?\d/.test(element.getAttribute('tabindex') ?? '') ||
    element.localName === 'dialog' ||
    isScroller(element);
  return takesFocus && element.checkVisibility?.({ visibilityProperty: true }) !== false;
}

function focusTargetOf(element: Element): Element | undefined {
  const shadow = linkOf(element)[SHADOW];
  if (!shadow?.delegatesFocus) return canFocus(element) ? element : undefined;
  return shadow.activeElement
    ? focusedIn(element)!
    : findElements(shadow, (it) => !!focusTargetOf(it), 1).map(focusTargetOf)[0];
}

function editingHostOf(element: Element): Element | undefined {
  let host: Element | undefined;
  for (let each: Element | null = element; (each as HTMLElement | null)?.isContentEditable; each = each!.parentElement)
    host = each!;
  return host;
}

/** The selection goes just before a text field, or to the start of an editable element, unless it is in that editor already. */
function takeSelection(element: Element): void {
  const selection = selectionOf(element.ownerDocument);
  const host = editingHostOf(element);
  if (hostOf(rootOf(element)) || host?.contains(selection.anchorNode)) return;
  if (/^(input|textarea)$/.test(element.localName)) {
    if (TAKES_TEXT.test((element as HTMLInputElement).type)) selection.collapse(element.parentNode, indexOf(element));
  } else if (host === element) {
    let first: Node = element;
    while (first.firstChild && first.firstChild.nodeName !== 'BR') first = first.firstChild;
    selection.collapse(first, 0);
  }
}

function moveFocus(document: Document, next: Element | null): void {
  const focus = focusOf(document);
  const previous = focus.element;
  if (previous === next) return;
  const send = (target: Element, type: string, relatedTarget: Element | null, bubbles: boolean): boolean =>
    fire(target, type, { relatedTarget, bubbles, composed: true, view: document.defaultView }, 'FocusEvent');
  focus.element = null;
  if (previous) {
    send(previous, 'blur', next, false);
    send(previous, 'focusout', next, true);
  }
  // A listener may have sent the focus elsewhere.
  if (focus.element !== null || !next?.isConnected) return;
  focus.element = next;
  takeSelection(next);
  keepSelection(next);
  send(next, 'focus', previous, false);
  if (focus.element === next) send(next, 'focusin', previous, true);
  // Its listeners may have chosen another.
  keepSelection(next);
}

export const focusMembers: Members<Element> = {
  focus(options?: FocusOptions): void {
    const target = focusTargetOf(this);
    if (target === undefined || target === focusedIn(this)) return;
    moveFocus(this.ownerDocument, target);
    if (!options?.preventScroll && target === focusedIn(this))
      target.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  },
  blur(): void {
    const focused = focusedIn(this);
    if (focused && retarget(focused, this) === this) moveFocus(this.ownerDocument, null);
  },
};

export const activeElementMembers: Members<Document | ShadowRoot> = {
  get activeElement(): Node | null {
    const document = documentOf(this);
    const { element, body } = focusOf(document);
    const seen = element && retarget(element, this);
    return seen && rootOf(seen) === this ? seen : this === document ? body() : null;
  },
};
