import { VALUE } from '../linkedom';
import { stateFor, type Members } from '../members';
import { documentOf, pageOf } from '../page';
import { attributesOf } from './attributes';
import { clone } from './clone';
import { live, NodeList } from './collections';
import {
  ATTRIBUTE,
  childrenOf,
  CONNECTED,
  DOCTYPE,
  DOCUMENT,
  findElement,
  firstChildOf,
  hostOf,
  isElement,
  lastChildOf,
  linkOf,
  nextSiblingOf,
  previousSiblingOf,
  rootOf,
  TEXT,
} from './links';
import { insert, remove, replace, replaceAll, requireNode } from './mutation';
import { recordText } from './mutation-observer';

export const nodeConstants = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
};

/** The nodes from the root down to `node`. */
export function pathTo(node: Node): Node[] {
  const path = [];
  for (let current: Node | null = node; current; current = current.parentNode) path.push(current);
  return path.reverse();
}

export function indexOf(node: Node): number {
  return node.parentNode ? childrenOf(node.parentNode).indexOf(node) : 0;
}

function compare(node: Node, other: Node): number {
  if (node === other) return 0;
  const [own, others] = [pathTo(node), pathTo(other)];
  if (own[0] !== others[0]) return 1 | 32 | 4;
  const fork = own.findIndex((ancestor, depth) => ancestor !== others[depth]);
  if (fork < 0) return 16 | 4;
  if (fork === others.length) return 8 | 2;
  return indexOf(own[fork]!) < indexOf(others[fork]!) ? 4 : 2;
}

function equal(node: Node, other: Node | null | undefined): boolean {
  if (node.nodeType !== other?.nodeType || node.nodeName !== other.nodeName || node.nodeValue !== other.nodeValue)
    return false;
  if (isElement(node) && isElement(other)) {
    const attributes = attributesOf(node);
    if (attributes.length !== attributesOf(other).length) return false;
    if (attributes.some(({ name, value }) => other.getAttribute(name) !== value)) return false;
  }
  const [own, others] = [childrenOf(node), childrenOf(other)];
  return own.length === others.length && own.every((child, index) => equal(child, others[index]));
}

function textUnder(parent: Node): string {
  let text = '';
  for (let child = firstChildOf(parent); child; child = nextSiblingOf(child)) {
    if (child.nodeType === TEXT) text += linkOf(child)[VALUE];
    else if (isElement(child)) text += textUnder(child);
  }
  return text;
}

const startTagOf = (element: Element): string =>
  `<${[element.localName, ...attributesOf(element).map(({ name, value }) => `${name}=${JSON.stringify(value)}`)].join(' ')}>`;

const childList = stateFor((node: Node) => live(new NodeList(() => childrenOf(node))));
const hasNoText = (node: Node): boolean => node.nodeType === DOCUMENT || node.nodeType === DOCTYPE;

/** As in a browser these stand on `Node.prototype` alone: frameworks take them from there to call on any node. */
export const nodeMembers: Members<Node> = {
  get baseURI(): string {
    const url = pageOf(this)?.url.href ?? 'about:blank';
    const head = documentOf(this).head as HTMLElement | null;
    const base =
      head && findElement(head, (it) => it.localName === 'base' && it.hasAttribute('href'))?.getAttribute('href');
    return base && URL.canParse(base, url) ? new URL(base, url).href : url;
  },
  get isConnected(): boolean {
    return linkOf(this)[CONNECTED] === true;
  },
  get parentElement(): Node | null {
    return this.parentNode && isElement(this.parentNode) ? this.parentNode : null;
  },
  get childNodes(): NodeList {
    return childList(this);
  },
  get firstChild(): Node | null {
    return firstChildOf(this);
  },
  get lastChild(): Node | null {
    return lastChildOf(this);
  },
  get previousSibling(): Node | null {
    return previousSiblingOf(this);
  },
  get nextSibling(): Node | null {
    return nextSiblingOf(this);
  },
  get nodeValue(): string | null {
    return linkOf(this)[VALUE] ?? null;
  },
  set nodeValue(value: string | null) {
    if (this.nodeType === ATTRIBUTE) (this as Attr).value = value ?? '';
    else if (VALUE in this) (this as Node as CharacterData).data = value ?? '';
  },
  get textContent(): string | null {
    return hasNoText(this) ? null : (linkOf(this)[VALUE] ?? textUnder(this));
  },
  set textContent(value: string | null) {
    const text = String(value ?? '');
    if (linkOf(this)[VALUE] !== undefined) this.nodeValue = text;
    else if (!hasNoText(this)) replaceAll(this, text === '' ? null : documentOf(this).createTextNode(text));
  },
  getRootNode(options?: GetRootNodeOptions): Node {
    const root = rootOf(this);
    return (options?.composed && hostOf(root)?.getRootNode(options)) || root;
  },
  contains(other: Node | null): boolean {
    let node = other;
    while (node && node !== this) node = node.parentNode;
    return node === this;
  },
  compareDocumentPosition(other: Node): number {
    requireNode(other, 'compareDocumentPosition');
    return compare(this, other);
  },
  isEqualNode(other: Node | null): boolean {
    return equal(this, other);
  },
  cloneNode(deep = false): Node {
    return clone(this, documentOf(this), deep);
  },
  appendChild(node: Node): Node {
    insert(this, node, null);
    return node;
  },
  insertBefore(node: Node, before?: Node | null): Node {
    insert(this, node, before ?? null);
    return node;
  },
  replaceChild(node: Node, old: Node): Node {
    replace(this, node, old);
    return old;
  },
  removeChild(node: Node): Node {
    requireNode(node, 'removeChild');
    remove(node, this as ParentNode);
    return node;
  },
  toString: Object.prototype.toString,
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    if (this.nodeType === undefined) return Object.prototype.toString.call(this);
    return isElement(this) ? startTagOf(this) : `${this.nodeName} ${this.nodeValue ?? ''}`.trim();
  },
};

export const characterDataMembers: Members<CharacterData> = {
  get data(): string {
    return linkOf(this)[VALUE];
  },
  set data(value: string | null) {
    recordText(this, linkOf(this)[VALUE]);
    linkOf(this)[VALUE] = value === null ? '' : String(value);
  },
};

export const textMembers: Members<Text> = {
  splitText(offset: number): Text {
    const rest = this.ownerDocument.createTextNode(this.data.slice(offset));
    this.after(rest);
    this.data = this.data.slice(0, offset);
    return rest;
  },
};
