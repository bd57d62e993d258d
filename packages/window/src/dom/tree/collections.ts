const ITEMS = Symbol('items');

/** The common part of the DOM's array-like lists. */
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
    return this[ITEMS]()[index] ?? null;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this[ITEMS]()[Symbol.iterator]();
  }
}

export class IterableList<Item> extends ItemList<Item> {
  forEach(callback: (item: Item, index: number, list: this) => void, self?: unknown): void {
    this[ITEMS]().forEach((item, index) => callback.call(self, item, index, this));
  }

  entries(): Iterator<[number, Item]> {
    return this[ITEMS]().entries();
  }

  keys(): Iterator<number> {
    return this[ITEMS]().keys();
  }

  values(): Iterator<Item> {
    return this[ITEMS]().values();
  }
}

export class NodeList extends IterableList<Node> {}

export class HTMLCollection extends ItemList<Element> {
  namedItem(name: string): unknown {
    return (
      this[ITEMS]().find((element) => element.getAttribute('id') === name || element.getAttribute('name') === name) ??
      null
    );
  }
}

type Indexed = ItemList<unknown> & { namedItem?(name: string): unknown; getNamedItem?(name: string): unknown };

function isIndex(key: string | symbol): key is string {
  return typeof key === 'string' && key.charCodeAt(0) >= 48 && key.charCodeAt(0) <= 57;
}

function lookUp(list: Indexed, key: string | symbol): unknown {
  if (isIndex(key)) return list[ITEMS]()[Number(key)];
  return typeof key === 'string' ? ((list.namedItem ?? list.getNamedItem)?.call(list, key) ?? undefined) : undefined;
}

const liveHandler: ProxyHandler<Indexed> = {
  get: (list, key) => (!isIndex(key) && key in list ? Reflect.get(list, key) : lookUp(list, key)),
  has: (list, key) => key in list || lookUp(list, key) !== undefined,
  ownKeys: (list) => Object.keys(list[ITEMS]()),
  getOwnPropertyDescriptor(list, key) {
    const value = isIndex(key) ? lookUp(list, key) : undefined;
    return value === undefined
      ? Reflect.getOwnPropertyDescriptor(list, key)
      : { value, enumerable: true, configurable: true };
  },
};

/** Makes `list[0]` and `list.name` follow the list's items as they change. */
export function live<List extends ItemList<unknown>>(list: List): List {
  return new Proxy<List>(list, liveHandler);
}

export function staticList(nodes: readonly Node[]): globalThis.NodeList {
  const list = new NodeList(() => nodes) as unknown as globalThis.NodeList;
  for (let index = 0; index < nodes.length; index++) list[index] = nodes[index]!;
  return list;
}

let version = 0;

/** Marks every search result as out of date. */
export function treeChanged(): void {
  version++;
}

/** Repeats a search only after some tree or attribute has changed. */
export function cachedSearch<Result>(search: () => Result): () => Result {
  let searchedAt = -1;
  let result: Result;
  return () => {
    if (searchedAt !== version) result = search();
    searchedAt = version;
    return result;
  };
}

export function liveElements(search: () => readonly Element[]): HTMLCollection {
  return live(new HTMLCollection(cachedSearch(search)));
}
