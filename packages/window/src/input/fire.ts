import { runInThisContext } from 'node:vm';
import type { PageWindow } from '../page-window';

type EventClass = `${'' | 'Mouse' | 'Pointer' | 'Wheel' | 'Touch' | 'Keyboard' | 'Input' | 'Clipboard' | 'Drag'}Event`;
export type Target = Element | Document;
export type EventFields = Readonly<Record<string, unknown>>;

// Jest gives a test a copy of `process` and fakes its `nextTick`; this is the real one.
const { nextTick } = runInThisContext('process') as NodeJS.Process;

/** Resolves when the microtask queue is empty, before any timer can run, as between two events of one browser task. */
export async function drainMicrotasks(): Promise<void> {
  // A tick queued from inside a microtask waits for all the other microtasks.
  await undefined;
  await new Promise<void>((resolve) => nextTick(resolve));
}

export function windowOf(node: Target): PageWindow {
  return (node.ownerDocument ?? node).defaultView as PageWindow;
}

/** The constructors outside a browser ignore some fields, such as `touches`, so those are set on the event. */
export function completeEvent(event: Event, fields: EventFields): void {
  for (const [name, value] of Object.entries(fields)) {
    if (Reflect.get(event, name) !== value) Object.defineProperty(event, name, { value, configurable: true });
  }
}

/** Measured only if a listener asks, because it may cost a layout. */
function addOffsets(event: MouseEvent, target: Element): void {
  const x = (): number => event.clientX - target.getBoundingClientRect().left - target.clientLeft;
  const y = (): number => event.clientY - target.getBoundingClientRect().top - target.clientTop;
  Object.defineProperties(event, { offsetX: { get: x }, offsetY: { get: y } });
}

/**
 * Sends a person's event, which bubbles, is composed and can be cancelled unless `fields` says otherwise.
 * Resolves to whether its default action should run.
 */
export async function fire(target: Target, kind: EventClass, type: string, fields: EventFields = {}): Promise<boolean> {
  const window = windowOf(target);
  const hasPlace = kind === 'PointerEvent' || 'clientX' in fields;
  // jsdom 26 lacks some classes, and activates a control only for a click that is a MouseEvent.
  const EventType = (window[kind] ?? (hasPlace ? window.MouseEvent : window.Event)) as typeof Event;
  const event = new EventType(type, { bubbles: true, cancelable: true, composed: true, ...fields });
  completeEvent(event, fields);
  if (hasPlace && 'localName' in target) addOffsets(event as MouseEvent, target);
  const proceed = target.dispatchEvent(event);
  await drainMicrotasks();
  return proceed;
}

export async function fireInput(control: Element): Promise<void> {
  await fire(control, 'Event', 'input', { cancelable: false });
}

export async function fireChange(control: Element): Promise<void> {
  await fire(control, 'Event', 'change', { cancelable: false, composed: false });
}

/** Tells the page of a value chosen in one go, as from a menu. */
export async function fireInputAndChange(control: Element): Promise<void> {
  await fireInput(control);
  await fireChange(control);
}
