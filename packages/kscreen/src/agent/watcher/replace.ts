import { dom } from '../dom/standard';

export type Undo = () => void;

/** Gives an object a member of its own. The undoing leaves alone whatever has replaced that since. */
export function replace(owner: object, name: PropertyKey, value: unknown): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { value, configurable: true, writable: true, enumerable: before?.enumerable });
  return () => {
    if (Reflect.get(owner, name) !== value) return;
    if (before) Object.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  };
}

/** Stands between the page and a function or class, if there is one. A Proxy keeps the marks of a fake or a mock. */
export function intercept(
  owner: object | undefined,
  name: string,
  hook: (args: unknown[], call: (args: unknown[]) => unknown) => unknown,
): Undo {
  const original: unknown = owner && Reflect.get(owner, name);
  if (!owner || typeof original !== 'function') return () => undefined;
  // A fake clock may save the hooked function, and put it back after the undoing.
  let through = hook;
  const handler: ProxyHandler<typeof original> = {
    apply: (target, self, args) => through(args, (given) => Reflect.apply(target, self, given)),
    construct: (target, args, type) => through(args, (given) => Reflect.construct(target, given, type)) as object,
  };
  return undoAll([replace(owner, name, new Proxy(original, handler)), () => (through = (args, call) => call(args))]);
}

export function listen<Type extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Type) => void,
  capture: boolean = true,
): Undo {
  dom.addEventListener(target, type, listener as EventListener, capture);
  return () => dom.removeEventListener(target, type, listener as EventListener, capture);
}

export const undoAll =
  (steps: readonly Undo[]): Undo =>
  () =>
    steps.forEach((step) => step());
