import { requireArguments, stateFor, words, type Members } from '../members';
import { documentOf } from '../page';
import { attributeValue } from './attributes';
import { live } from '../item-list';
import { HTMLCollection, liveElements, staticList } from './collections';
import {
  childElementsOf,
  CONNECTED,
  linkOf,
  rootOf,
  elementFrom,
  findElement,
  findElements,
  firstChildOf,
  isHtml,
  isNode,
  lastChildOf,
  nextSiblingOf,
  previousSiblingOf,
} from './links';
import { connectedWithId } from './ids';
import { insert, remove, replace, replaceAll } from './mutation';
import { asciiLower, isInHtmlDocument, namespaceFrom, qualifiedNameOf } from './names';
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

const childCollection = stateFor((parent: Node) => live(new HTMLCollection(() => childElementsOf(parent))));

export const parentNodeMembers: Members<ParentNode> = {
  get children(): HTMLCollection {
    return childCollection(this);
  },
  get firstElementChild(): Element | null {
    return elementFrom(firstChildOf(this), nextSiblingOf);
  },
  get lastElementChild(): Element | null {
    return elementFrom(lastChildOf(this), previousSiblingOf);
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
    requireArguments(arguments.length, 1, 'querySelector');
    return select(this, selector, 1)[0] ?? null;
  },
  querySelectorAll(selector: string): NodeList {
    requireArguments(arguments.length, 1, 'querySelectorAll');
    return staticList(select(this, selector));
  },
};

/** The searches that elements and documents have, and fragments lack. */
export const searchMembers: Members<Node> = {
  getElementsByTagName(given: string): HTMLCollection {
    const name = String(given);
    const forHtml = isInHtmlDocument(this) ? asciiLower(name) : name;
    return liveElements(() =>
      findElements(this, (it) => name === '*' || qualifiedNameOf(it) === (isHtml(it) ? forHtml : name)),
    );
  },
  getElementsByTagNameNS(given: string | null, name: string): HTMLCollection {
    const namespace = namespaceFrom(given);
    const fits = (wanted: string | null, actual: string | null): boolean => wanted === '*' || wanted === actual;
    return liveElements(() =>
      findElements(this, (it) => fits(String(name), it.localName) && fits(namespace, it.namespaceURI)),
    );
  },
  getElementsByClassName(names: string): HTMLCollection {
    const wanted = words(String(names));
    const hasAll = (classes: string[]): boolean => wanted.length > 0 && wanted.every((name) => classes.includes(name));
    return liveElements(() => findElements(this, (element) => hasAll(words(attributeValue(element, 'class') ?? ''))));
  },
};

export function elementWithId(root: Node, id: string): Element | null {
  if (linkOf(root)[CONNECTED]) {
    const [only, other] = connectedWithId(root, id) ?? [];
    if (!only || (!other && rootOf(only) === root)) return only ?? null;
  }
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

export const elementSiblingMembers: Members<Node> = {
  get previousElementSibling(): Element | null {
    return elementFrom(previousSiblingOf(this), previousSiblingOf);
  },
  get nextElementSibling(): Element | null {
    return elementFrom(nextSiblingOf(this), nextSiblingOf);
  },
};
