import type { PageWindow } from '../../agent/host';
import { extend, type Members } from '../dom/members';

const listeners = new WeakMap<object, EventListener>();

const members: Members<Element> = {
  attachEvent(_: 'onpropertychange', handler: EventListener): void {
    if (!listeners.has(handler))
      listeners.set(handler, (event) => handler(Object.assign(event, { propertyName: 'value' })));
    this.addEventListener('input', listeners.get(handler)!);
  },
  detachEvent(_: 'onpropertychange', handler: EventListener): void {
    this.removeEventListener('input', listeners.get(handler)!);
  },
};

/**
 * React DOM looks for the `input` event once, as it loads. Loaded before any window was there, it concludes that it is in
 * Internet Explorer, and watches text fields through that browser's `attachEvent` alone.
 */
export function addPropertyChange(window: PageWindow): void {
  for (const { prototype } of [window.HTMLInputElement, window.HTMLTextAreaElement]) extend(prototype, members);
}
