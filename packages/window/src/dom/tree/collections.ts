import { ItemList, ITEMS, live, NAMED, NAMES } from '../item-list';
import { isHtml } from './links';

export class IterableList<Item> extends ItemList<Item> {
  forEach(callback: (item: Item, index: number, list: this) => void, self?: unknown): void {
    const { length } = this;
    for (let index = 0, items; index < length && index < (items = this[ITEMS]()).length; index++)
      callback.call(self, items[index]!, index, this);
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

const namesOf = (element: Element): (string | null)[] => [
  element.getAttribute('id'),
  isHtml(element) ? element.getAttribute('name') : null,
];

export class HTMLCollection extends ItemList<Element> {
  namedItem(name: string): unknown {
    return this[NAMED](String(name));
  }

  override [NAMED](name: string): unknown {
    return (name && this[ITEMS]().find((element) => namesOf(element).includes(name))) || null;
  }

  override [NAMES](): string[] {
    return this[ITEMS]()
      .flatMap(namesOf)
      .filter((name): name is string => Boolean(name));
  }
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
