// What Web IDL asks of every interface, and a JavaScript class lacks.

export type Interfaces = Record<string, { prototype: object }>;

/**
 * Names classes as a browser does, and makes their members enumerable. Vue tells a node from plain data by its string
 * tag, and zone.js wraps what `for…in` finds.
 */
export function shapeInterfaces<Classes extends Interfaces>(classes: Classes): Classes {
  for (const [value, Class] of Object.entries(classes)) {
    const { prototype } = Class;
    Object.defineProperty(Class, 'name', { value });
    Object.defineProperty(prototype, Symbol.toStringTag, { value, configurable: true });
    for (const name of Object.getOwnPropertyNames(prototype)) {
      // An index stands in for a property of each instance.
      const isShaped = Object.prototype.propertyIsEnumerable.call(prototype, name) || /^(constructor|\d+)$/.test(name);
      if (!isShaped) Object.defineProperty(prototype, name, { enumerable: true });
    }
  }
  return classes;
}

/** Moves onto a class's own prototype what it inherits from parents that exist only to share code. */
export function foldHelpers({ prototype }: { prototype: object }): void {
  for (let helper = prototype; (helper = Object.getPrototypeOf(helper) as object) !== Object.prototype;) {
    for (const key of Reflect.ownKeys(helper))
      if (!Object.hasOwn(prototype, key))
        Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(helper, key)!);
  }
  Object.setPrototypeOf(prototype, Object.prototype);
}

/** A link in a prototype chain that answers for names which its `parent` lacks. */
export function interceptor(parent: object, traps: Pick<ProxyHandler<object>, 'get' | 'set'>): object {
  const descriptorIn = (owner: object | null, key: PropertyKey): PropertyDescriptor | undefined =>
    owner
      ? (Object.getOwnPropertyDescriptor(owner, key) ??
        descriptorIn(Object.getPrototypeOf(owner) as object | null, key))
      : undefined;
  // `for…in` does not look past a proxy, so this one shows its ancestors' members as its own.
  return new Proxy(Object.create(parent) as object, {
    ...traps,
    ownKeys() {
      const names = [];
      for (const name in parent) names.push(name);
      return names;
    },
    getOwnPropertyDescriptor(_, key) {
      const descriptor = descriptorIn(parent, key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}
