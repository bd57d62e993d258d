/** Properties and methods for a prototype, written as an object whose `this` is the instance. */
export type Members<Instance> = Record<PropertyKey, unknown> & ThisType<Instance>;

/** Copies members, accessors included. */
export function extend(target: object, ...sources: object[]): void {
  for (const source of sources) Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
}

/** Builds members that are one accessor for each name. */
export function accessors<Instance>(
  names: Iterable<string>,
  describe: (name: string) => PropertyDescriptor & ThisType<Instance>,
): object {
  const members = {};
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

export function words(text: string): string[] {
  return text.split(/[ \t\n\f\r]+/).filter(Boolean);
}
