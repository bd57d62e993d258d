// `() => view.isVisible` lacks its brackets, and so checks nothing. Such functions are marked, so that a block which
// returns one can be told from a block that returns a function on purpose.
import { misuse } from '../errors/call-site';

/** Registered, so that other copies of kscreen know it, and `@kscreen/steps` can put it on a scenario. */
const MUST_BE_CALLED = Symbol.for('kscreen.mustBeCalled');

const markedPrototypes = new WeakSet<object>();

/** `name` is what a message calls it. */
export function markCall<Call extends object>(call: Call, name: string): Call {
  Reflect.defineProperty(call, MUST_BE_CALLED, { value: name });
  return call;
}

/** Marks an object's own functions. */
export function markCalls<Owner extends object>(owner: Owner): Owner {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value === 'function' && name !== 'constructor') markCall(value as object, name);
  }
  return owner;
}

/** Marks the methods of a view or a screen, a user's own included. */
export function markMethods(instance: object): void {
  const prototype = Object.getPrototypeOf(instance) as object;
  if (markedPrototypes.has(prototype) || Object.getPrototypeOf(prototype) === null) return;
  markedPrototypes.add(prototype);
  markMethods(markCalls(prototype));
}

export function refuseUncalled(result: unknown): void {
  const name: unknown = typeof result === 'function' && Reflect.get(result, MUST_BE_CALLED);
  if (typeof name !== 'string') return;
  throw misuse('INVALID_ARGUMENT', `The block returned ${name} without calling it, so it never ran. Write ${name}().`);
}
