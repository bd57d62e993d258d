import { VALUE } from '../linkedom';
import { requireArguments, stateFor, type Members } from '../members';
import { documentOf, pageOf } from '../page';
import { attributesOf } from './attributes';
import { normalize, setData } from './character-data';
import { clone } from './clone';
import { live } from '../item-list';
import { NodeList } from './collections';
import { areEqual, comparePositions, POSITION } from './comparison';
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
  isText,
  lastChildOf,
  linkOf,
  NAME,
  NAMESPACE,
  nextSiblingOf,
  OWNER,
  PARENT,
  parentOf,
  PREFIX,
  previousSiblingOf,
  requireNode,
  rootOf,
  TYPE,
  typeOf,
} from './links';
import { insert, remove, replace, replaceAll } from './mutation';
import { qualifiedNameOf, tagNameOf } from './names';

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
  ENTITY_REFERENCE_NODE: 5,
  ENTITY_NODE: 6,
  NOTATION_NODE: 12,
  ...Object.fromEntries(Object.entries(POSITION).map(([name, bit]) => [`DOCUMENT_POSITION_${name}`, bit])),
};

function textUnder(parent: Node): string {
  let text = '';
  for (let child = firstChildOf(parent); child; child = nextSiblingOf(child)) {
    if (isText(child)) text += linkOf(child)[VALUE];
    else if (isElement(child)) text += textUnder(child);
  }
  return text;
}

const startTagOf = (element: Element): string =>
  `<${[element.localName, ...attributesOf(element).map(({ name, value }) => `${name}=${JSON.stringify(value)}`)].join(' ')}>`;

const childList = stateFor((node: Node) => live(new NodeList(() => childrenOf(node))));
const hasNoText = (node: Node): boolean => typeOf(node) === DOCUMENT || typeOf(node) === DOCTYPE;

/** As in a browser these stand on `Node.prototype` alone: frameworks take them from there to call on any node. */
export const nodeMembers: Members<Node> = {
  [NAMESPACE]: null,
  [PREFIX]: null,
  get nodeType(): number {
    return linkOf(this)[TYPE];
  },
  get nodeName(): string {
    return isElement(this) ? tagNameOf(this) : qualifiedNameOf(this);
  },
  get ownerDocument(): Document | null {
    return linkOf(this)[OWNER];
  },
  get parentNode(): Node | null {
    return linkOf(this)[PARENT];
  },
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
    const parent = parentOf(this);
    return parent && isElement(parent) ? parent : null;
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
    if (typeOf(this) === ATTRIBUTE) (this as Attr).value = value ?? '';
    else if (VALUE in this) setData(this, String(value ?? ''));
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
    if (other !== null && other !== undefined) requireNode(other, 'contains');
    let node = other;
    while (node && node !== this) node = parentOf(node);
    return node === this;
  },
  compareDocumentPosition(other: Node): number {
    requireNode(other, 'compareDocumentPosition');
    return comparePositions(this, other);
  },
  isEqualNode(other: Node | null): boolean {
    return Boolean(other) && areEqual(this, other!);
  },
  isSameNode(other: Node | null): boolean {
    return this === other;
  },
  hasChildNodes(): boolean {
    return firstChildOf(this) !== null;
  },
  normalize(): void {
    normalize(this);
  },
  cloneNode(deep = false): Node {
    if (hostOf(this)) throw new DOMException('A shadow root cannot be cloned.', 'NotSupportedError');
    return clone(this, documentOf(this), deep);
  },
  appendChild(node: Node): Node {
    insert(this, node, null);
    return node;
  },
  insertBefore(node: Node, before?: Node | null): Node {
    requireArguments(arguments.length, 2, 'insertBefore');
    if (before !== null && before !== undefined) requireNode(before, 'insertBefore');
    insert(this, node, before ?? null);
    return node;
  },
  replaceChild(node: Node, old: Node): Node {
    requireNode(old, 'replaceChild');
    replace(this, node, old);
    return old;
  },
  removeChild(node: Node): Node {
    requireNode(node, 'removeChild');
    remove(node, this);
    return node;
  },
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    if (this.nodeType === undefined) return Object.prototype.toString.call(this);
    return isElement(this) ? startTagOf(this) : `${this.nodeName} ${this.nodeValue ?? ''}`.trim();
  },
};

/** What elements and attributes share. */
export const namedNodeMembers: Members<Node> = {
  get localName(): string {
    return linkOf(this)[NAME];
  },
  get namespaceURI(): string | null {
    return linkOf(this)[NAMESPACE];
  },
  get prefix(): string | null {
    return linkOf(this)[PREFIX];
  },
};
