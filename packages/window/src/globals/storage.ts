const ITEMS = Symbol('items');

export class Storage {
  declare readonly [ITEMS]: Map<string, string>;

  get length(): number {
    return this[ITEMS].size;
  }
  key(index: number): string | null {
    return [...this[ITEMS].keys()][index] ?? null;
  }
  getItem(key: string): string | null {
    return this[ITEMS].get(String(key)) ?? null;
  }
  setItem(key: string, value: string): void {
    this[ITEMS].set(String(key), String(value));
  }
  removeItem(key: string): void {
    this[ITEMS].delete(String(key));
  }
  clear(): void {
    this[ITEMS].clear();
  }
}

/** A storage area whose items are its properties too. */
export function createStorage(): Storage {
  const items = new Map<string | symbol, string>();
  return new Proxy(new Storage(), {
    get: (storage, key) =>
      key === ITEMS ? items : key in storage ? Reflect.get(Storage.prototype, key, { [ITEMS]: items }) : items.get(key),
    set: (_, key, value) => Boolean(items.set(key, String(value))),
    has: (storage, key) => key in storage || items.has(key),
    deleteProperty: (_, key) => items.delete(key) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(key) ? { value: items.get(key), writable: true, enumerable: true, configurable: true } : undefined,
  });
}
