import type { PageWindow } from '../page-window';
import { fire } from '../dom/events/fire';
import { extend, type Members } from '../dom/members';

const listeners = new WeakMap<object, EventListener>();

/** React watches one field at a time, and has gone to one in another window. This is the user coming back. */
function regainFocus(this: Element): void {
  fire(this, 'focusin', { bubbles: true, composed: true }, 'FocusEvent');
}

const members: Members<Element> = {
  attachEvent(_: 'onpropertychange', handler: EventListener): void {
    if (!listeners.has(handler))
      listeners.set(handler, (event) => handler(Object.assign(event, { propertyName: 'value' })));
    this.removeEventListener('input', regainFocus, true);
    this.addEventListener('input', listeners.get(handler)!);
  },
  detachEvent(_: 'onpropertychange', handler: EventListener): void {
    this.removeEventListener('input', listeners.get(handler)!);
    if (this.matches(':focus')) this.addEventListener('input', regainFocus, { capture: true, once: true });
  },
};

/**
 * React DOM looks for the `input` event once, as it loads. Loaded before any window was there, it concludes that it is in
 * Internet Explorer, and watches text fields through that browser's `attachEvent` alone.
 */
export function addPropertyChange(window: PageWindow): void {
  for (const { prototype } of [window.HTMLInputElement, window.HTMLTextAreaElement]) extend(prototype, members);
}
