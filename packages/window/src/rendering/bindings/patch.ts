import { type Installed, installedFor } from '../pages';

export type Undo = () => void;

/** Defines properties, and returns what puts the old ones back. */
export function define(target: object, descriptors: PropertyDescriptorMap): Undo {
  const originals = Object.keys(descriptors).map(
    (name) => [name, Object.getOwnPropertyDescriptor(target, name)] as const,
  );
  for (const [name, descriptor] of Object.entries(descriptors)) {
    Object.defineProperty(target, name, {
      configurable: true,
      ...('value' in descriptor && { writable: true }),
      ...descriptor,
    });
  }
  return () => {
    for (const [name, original] of originals) {
      if (original) Object.defineProperty(target, name, original);
      else Reflect.deleteProperty(target, name);
    }
  };
}

const shared = new WeakMap<object, { users: number; undo: Undo }>();

/** Defines properties on a prototype that several windows may share. They stay until the last of them has left. */
export function defineShared(prototype: object, describe: () => PropertyDescriptorMap): Undo {
  const patch = shared.get(prototype) ?? { users: 0, undo: define(prototype, describe()) };
  shared.set(prototype, patch);
  patch.users++;
  return () => {
    if (--patch.users > 0) return;
    shared.delete(prototype);
    patch.undo();
  };
}

function inheritedDescriptor(prototype: object | null, name: string): PropertyDescriptor | undefined {
  if (!prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ??
    inheritedDescriptor(Object.getPrototypeOf(prototype) as object | null, name)
  );
}

/**
 * A member of a DOM class. `otherwise` gives the value for a node of a document that is not rendered, such as a
 * template's, when the DOM has no member of its own to answer.
 */
export interface Member<Target> {
  get?(target: Target, installed: Installed): unknown;
  set?(target: Target, installed: Installed, value: never): void;
  call?(target: Target, installed: Installed, ...values: never[]): unknown;
  otherwise?(target: Target): unknown;
}

/** Adds members that each answer from the page of the node that they are used on. */
export function defineMembers<Target>(
  prototype: object,
  members: Record<string, Member<Target>>,
  nodeOf = (target: Target): Node => target as Node,
): Undo {
  const describe = (name: string, member: Member<Target>): PropertyDescriptor => {
    const original = inheritedDescriptor(prototype, name);
    const dispatch = (
      own: ((target: Target, installed: Installed, ...values: never[]) => unknown) | undefined,
      native: unknown,
    ) =>
      function (this: Target, ...values: never[]): unknown {
        const installed = own && installedFor(nodeOf(this));
        if (installed) return own(this, installed, ...values);
        return typeof native === 'function' ? (native.apply(this, values) as unknown) : member.otherwise?.(this);
      };
    if (member.call) return { enumerable: true, value: dispatch(member.call, original?.value) };
    const settable = member.set ?? original?.set;
    return {
      enumerable: true,
      get: dispatch(member.get, original?.get),
      set: settable && dispatch(member.set, original?.set),
    };
  };
  return defineShared(prototype, () =>
    Object.fromEntries(Object.entries(members).map(([name, member]) => [name, describe(name, member)])),
  );
}
