import { typeError } from './type-error';

/** Properties and methods for a prototype, written as an object whose `this` is the instance. */
export type Members<Instance> = Record<PropertyKey, unknown> & ThisType<Instance>;

/** Copies members, accessors included. */
export function extend(target: object, ...sources: object[]): void {
  for (const source of sources) Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
}

/** Builds members that are one accessor for each name, on a new object or on the one given. */
export function accessors<Instance>(
  names: Iterable<string>,
  describe: (name: string) => PropertyDescriptor & ThisType<Instance>,
  members: object = {},
): object {
  for (const name of names)
    Object.defineProperty(members, name, { configurable: true, enumerable: true, ...describe(name) });
  return members;
}

/** Gives each object its own state, made on first use. */
export function stateFor<Owner extends object, State>(create: (owner: Owner) => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>();
  return (owner) => {
    let state = states.get(owner);
    if (state === undefined) states.set(owner, (state = create(owner)));
    return state;
  };
}

const storeOf = stateFor((_: object): Record<string, unknown> => ({}));

/** Accessors that only hold a value for each instance, starting from these. */
export function stored(initial: Record<string, unknown>): object {
  return accessors<object>(Object.keys(initial), (name) => ({
    get(): unknown {
      const store = storeOf(this);
      return name in store ? store[name] : initial[name];
    },
    set(value: unknown): void {
      storeOf(this)[name] = value;
    },
  }));
}

/** Accessors with fixed values. One that is assigned to becomes the instance's own property, which a reset takes away. */
export function replaceable(values: Record<string, unknown>): object {
  return accessors<object>(Object.keys(values), (name) => ({
    get: (): unknown => values[name],
    set(value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  }));
}

/** Gives a class and its instances constants, as Web IDL does. */
export function addConstants(Class: { prototype: object }, constants: Record<string, number>): void {
  for (const [name, value] of Object.entries(constants))
    for (const target of [Class, Class.prototype]) Object.defineProperty(target, name, { value, enumerable: true });
}

/** The window's own symbols on nodes, which a reset must not take for a library's. Their descriptions start so. */
export const isSlot = (key: PropertyKey): boolean =>
  typeof key === 'symbol' && key.description?.startsWith('kscreen') === true;

export function words(text: string): string[] {
  return text.split(/[ \t\n\f\r]+/).filter(Boolean);
}

/** Web IDL refuses a call that leaves out an argument, though it may accept `undefined`. */
export function requireArguments(given: number, needed: number, method: string): void {
  if (given < needed) throw typeError(`Failed to execute '${method}': ${needed} required, but ${given} present.`);
}
