import { stateFor, words, type Members } from '../members';
import { documentOf } from '../page';
import { attributeValue } from './attributes';
import { HTMLCollection, live, liveElements, staticList } from './collections';
import { childrenOf, findElement, findElements, isElement } from './links';
import { insert, isNode, remove, replace, replaceAll } from './mutation';
import { select } from './selectors';

type Content = (Node | string)[];

function asOneNode(owner: Node, content: Content): Node {
  const document = documentOf(owner);
  const nodes = content.map((item) => (isNode(item) ? item : document.createTextNode(item)));
  if (nodes.length === 1) return nodes[0]!;
  const fragment = document.createDocumentFragment();
  for (const node of nodes) insert(fragment, node, null);
  return fragment;
}

const elementsAmong = stateFor((children: readonly Node[]) => children.filter(isElement));

/** The same array until the children change. */
export const childElementsOf = (parent: Node): readonly Element[] => elementsAmong(childrenOf(parent));

const childCollection = stateFor((parent: Node) => live(new HTMLCollection(() => childElementsOf(parent))));

export const parentNodeMembers: Members<ParentNode> = {
  get children(): HTMLCollection {
    return childCollection(this);
  },
  get childElementCount(): number {
    return childElementsOf(this).length;
  },
  append(...content: Content): void {
    insert(this, asOneNode(this, content), null);
  },
  prepend(...content: Content): void {
    insert(this, asOneNode(this, content), this.firstChild);
  },
  replaceChildren(...content: Content): void {
    replaceAll(this, asOneNode(this, content));
  },
  querySelector(selector: string): Element | null {
    return select(this, selector, 1)[0] ?? null;
  },
  querySelectorAll(selector: string): NodeList {
    return staticList(select(this, selector));
  },
  getElementsByTagName(name: string): HTMLCollection {
    const lower = name.toLowerCase();
    return liveElements(() =>
      findElements(this, ({ localName }) => name === '*' || localName === lower || localName === name),
    );
  },
  getElementsByTagNameNS(namespace: string, name: string): HTMLCollection {
    const fits = (wanted: string, actual: string | null): boolean => wanted === '*' || wanted === actual;
    return liveElements(() => findElements(this, (it) => fits(name, it.localName) && fits(namespace, it.namespaceURI)));
  },
  getElementsByClassName(names: string): HTMLCollection {
    const wanted = words(names);
    const hasAll = (classes: string[]): boolean => wanted.length > 0 && wanted.every((name) => classes.includes(name));
    return liveElements(() => findElements(this, (element) => hasAll(words(attributeValue(element, 'class') ?? ''))));
  },
};

export function elementWithId(root: Node, id: string): Element | null {
  return id === '' ? null : findElement(root, (element) => attributeValue(element, 'id') === id);
}

export const treeRootMembers: Members<Node> = {
  getElementById(id: string): Element | null {
    return elementWithId(this, String(id));
  },
};

/** The nearest sibling that is not itself about to be moved. */
function siblingOutside(node: Node, direction: 'previousSibling' | 'nextSibling', content: Content): Node | null {
  let sibling = node[direction];
  while (sibling && content.includes(sibling)) sibling = sibling[direction];
  return sibling;
}

export const childNodeMembers: Members<ChildNode> = {
  before(...content: Content): void {
    const parent = this.parentNode;
    const previous = siblingOutside(this, 'previousSibling', content);
    if (parent) insert(parent, asOneNode(this, content), previous ? previous.nextSibling : parent.firstChild);
  },
  after(...content: Content): void {
    const parent = this.parentNode;
    const next = siblingOutside(this, 'nextSibling', content);
    if (parent) insert(parent, asOneNode(this, content), next);
  },
  replaceWith(...content: Content): void {
    const parent = this.parentNode;
    if (parent === null) return;
    const next = siblingOutside(this, 'nextSibling', content);
    const node = asOneNode(this, content);
    if (this.parentNode === parent) replace(parent, node, this);
    else insert(parent, node, next);
  },
  remove(): void {
    remove(this);
  },
};
