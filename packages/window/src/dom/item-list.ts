export const ITEMS = Symbol('items');
/** The methods by which a list offers its items by name, and a select's options take an index's assignment. */
export const NAMED = Symbol('named');
export const NAMES = Symbol('names');
export const SET_ITEM = Symbol('setItem');

/** A loop that changes a live list sees the change, and skips items as it would in a browser. */
class LiveIterator<Item> implements IterableIterator<Item> {
  #index = 0;

  constructor(private readonly items: () => readonly Item[]) {}

  next(): IteratorResult<Item> {
    const value = this.items()[this.#index++];
    return { value, done: value === undefined } as IteratorResult<Item>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The common part of the DOM's array-like lists. The standard has no such parent, so `interfaces.ts` folds it into each. */
export class ItemList<Item> {
  readonly #items: () => readonly Item[];

  constructor(items: () => readonly Item[]) {
    this.#items = items;
  }

  /** A private field is out of reach from a proxy, or from the copy that Jest makes to word a failure. A getter is not. */
  get [ITEMS](): () => readonly Item[] {
    return this.#items;
  }

  get length(): number {
    return this[ITEMS]().length;
  }

  item(index: number): Item | null {
    return this[ITEMS]()[index >>> 0] ?? null;
  }

  [Symbol.iterator](): Iterator<Item> {
    return new LiveIterator(this[ITEMS]);
  }

  [NAMED]?(name: string): unknown;
  [NAMES]?(): string[];
  [SET_ITEM]?(index: number, item: unknown): void;
}

type Indexed = ItemList<unknown>;

export function isIndex(key: string | symbol): key is `${number}` {
  return typeof key === 'string' && key.charCodeAt(0) <= 57 && String(Number(key) >>> 0) === key;
}

/** The item that a key stands for. A member of the list hides an item of the same name. */
function lookUp(list: Indexed, key: string | symbol): unknown {
  if (isIndex(key)) return list[ITEMS]()[Number(key)];
  return typeof key === 'string' && !(key in list) ? (list[NAMED]?.(key) ?? undefined) : undefined;
}

const isTaken = (list: Indexed, key: string | symbol): boolean => isIndex(key) || lookUp(list, key) !== undefined;

const liveHandler: ProxyHandler<Indexed> = {
  get: (list, key) => (!isIndex(key) && key in list ? Reflect.get(list, key) : lookUp(list, key)),
  has: (list, key) => key in list || lookUp(list, key) !== undefined,
  set(list, key, value) {
    if (!isIndex(key) || !list[SET_ITEM]) return !isTaken(list, key) && Reflect.set(list, key, value);
    list[SET_ITEM](Number(key), value);
    return true;
  },
  defineProperty: (list, key, descriptor) => !isTaken(list, key) && Reflect.defineProperty(list, key, descriptor),
  deleteProperty: (list, key) => lookUp(list, key) === undefined && Reflect.deleteProperty(list, key),
  ownKeys(list) {
    const names = list[NAMES]?.().filter((name) => lookUp(list, name) !== undefined) ?? [];
    return [...new Set([...Object.keys(list[ITEMS]()), ...names, ...Object.getOwnPropertyNames(list)])];
  },
  getOwnPropertyDescriptor(list, key) {
    const value = lookUp(list, key);
    return value === undefined
      ? Reflect.getOwnPropertyDescriptor(list, key)
      : { value, enumerable: isIndex(key), configurable: true };
  },
};

/** Makes `list[0]` and `list.name` follow the list's items as they change. */
export function live<List extends ItemList<unknown>>(list: List): List {
  return new Proxy<List>(list, liveHandler);
}
