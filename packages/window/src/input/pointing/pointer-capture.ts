import type { PageWindow } from '../../page-window';
import type { Pointer } from './pointer';

// Global symbols, because linkedom's prototypes outlive a session and even a copy of this module.
const POINTERS = Symbol.for('kscreen.input.pointers');
const USERS = Symbol.for('kscreen.input.captureUsers');

type Pointers = () => readonly (Pointer | undefined)[];

function findPointer(element: Element, id: number): Pointer | undefined {
  const pointers = Reflect.get(element.ownerDocument, POINTERS) as Pointers | undefined;
  return pointers?.().find((pointer) => pointer?.id === id);
}

function requirePointer(element: Element, id: number): Pointer {
  const pointer = findPointer(element, id);
  if (pointer) return pointer;
  const { DOMException } = element.ownerDocument.defaultView ?? globalThis;
  throw new DOMException(`No active pointer has the id ${id}.`, 'NotFoundError');
}

const methods = {
  setPointerCapture(this: Element, id: number): void {
    const pointer = requirePointer(this, id);
    if (pointer.buttons !== 0) pointer.requestedCapture = this;
  },
  releasePointerCapture(this: Element, id: number): void {
    const pointer = requirePointer(this, id);
    if (pointer.requestedCapture === this) pointer.requestedCapture = undefined;
  },
  hasPointerCapture(this: Element, id: number): boolean {
    return findPointer(this, id)?.requestedCapture === this;
  },
};

/** Gives the window's elements the three pointer capture methods. Returns the function that takes them away. */
export function installPointerCapture(window: PageWindow, pointers: Pointers): () => void {
  const prototype = window.Element.prototype as Element & { [USERS]?: Set<Pointers> };
  Object.defineProperty(window.document, POINTERS, { value: pointers, configurable: true });
  const users = (prototype[USERS] ??= new Set()).add(pointers);
  Object.assign(prototype, methods);
  return () => {
    if (!users.delete(pointers)) return;
    if (Reflect.get(window.document, POINTERS) === pointers) Reflect.deleteProperty(window.document, POINTERS);
    if (users.size === 0) for (const name of [USERS, ...Object.keys(methods)]) Reflect.deleteProperty(prototype, name);
  };
}
