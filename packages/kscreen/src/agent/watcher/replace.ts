export type Undo = () => void;

/** Gives an object a member of its own. The undoing leaves alone whatever has replaced that since. */
export function replace(owner: object, name: string, value: unknown): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { value, configurable: true, writable: true, enumerable: before?.enumerable });
  return () => {
    if (Reflect.get(owner, name) !== value) return;
    if (before) Object.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  };
}

export function listen<Type extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Type) => void,
  capture: boolean = true,
): Undo {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}

export const undoAll =
  (steps: readonly Undo[]): Undo =>
  () =>
    steps.forEach((step) => step());
