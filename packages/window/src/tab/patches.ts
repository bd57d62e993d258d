type Method = (...args: unknown[]) => unknown;

/** Changes to other objects' properties, to be taken back together. */
export class Patches {
  readonly #undos: (() => void)[] = [];

  /** The property is left alone on undo if someone else, a spy or a fake timer, has replaced it since. */
  define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const original = Object.getOwnPropertyDescriptor(target, key);
    if (!Reflect.defineProperty(target, key, { ...descriptor, configurable: true })) return;
    this.onUndo(() => {
      const current = Object.getOwnPropertyDescriptor(target, key);
      if (current?.value !== descriptor.value || current?.get !== descriptor.get) return;
      if (original) Object.defineProperty(target, key, original);
      else Reflect.deleteProperty(target, key);
    });
  }

  set(target: object, key: PropertyKey, value: unknown): void {
    this.define(target, key, { value, writable: true });
  }

  /** Adds those of `members` that the target lacks. */
  fill(target: object, members: object): void {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
      if (key in target) continue;
      Object.defineProperty(target, key, descriptor);
      this.onUndo(() => Reflect.deleteProperty(target, key));
    }
  }

  /** Wraps a method in a proxy, so that it still shows the marks of a mock or a fake timer. */
  wrap(target: object, key: string, apply: (original: Method, self: unknown, args: unknown[]) => unknown): void {
    let active = true;
    this.onUndo(() => (active = false));
    const handler: ProxyHandler<Method> = { apply: (...call) => (active ? apply(...call) : Reflect.apply(...call)) };
    this.set(target, key, new Proxy(Reflect.get(target, key) as Method, handler));
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  undo(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
