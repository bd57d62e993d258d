import { eventClasses } from '../events/event-classes';
import { Comment, DocumentFragment, DocumentType, Text } from '../linkedom';
import { accessors, words, type Members } from '../members';
import { pageOf } from '../page';
import { createAttribute } from '../tree/attributes';
import { clone } from '../tree/clone';
import { liveElements, staticList } from '../tree/collections';
import { childrenOf, DOCTYPE, findElement, findElements, HTML_NAMESPACE } from '../tree/links';
import { parseDocument } from '../tree/markup';
import { adopt } from '../tree/mutation';
import { childElementsOf } from '../tree/parent-node';
import { Range } from '../tree/range';
import { selectionOf } from '../tree/selection';
import { select } from '../tree/selectors';
import { NodeIterator, TreeWalker } from '../tree/traversal';
import { Document as DocumentClass } from './classes';
import { createElement } from './create-element';
import { flushReactions, tryUpgrade } from './custom-elements';

const emptyDocument = (): Document => new DocumentClass() as Document;

/** Parses a whole document that belongs to no window. */
export const documentFrom = (markup: string): Document => parseDocument(emptyDocument(), markup);

function create(document: Document, namespace: string | null, name: string, options?: ElementCreationOptions): Element {
  if (!/^[a-zA-Z_:\u0080-\uffff][^\s/>\0]*$/.test(name)) {
    throw new DOMException(`'${name}' is not a valid tag name.`, 'InvalidCharacterError');
  }
  const element = createElement(document, name, namespace);
  tryUpgrade(element, options?.is ?? null);
  flushReactions();
  return element;
}

function section(document: Document, localName: string): Element | null {
  const root = document.documentElement as Element | null;
  return (root && childElementsOf(root).find((child) => child.localName === localName)) ?? null;
}

const titleOf = (document: Document): Element | null =>
  findElement(document, (element) => element.localName === 'title' && element.namespaceURI === HTML_NAMESPACE);

const implementation = {
  hasFeature: () => true,
  createDocumentType: (name: string, publicId: string, systemId: string) =>
    new DocumentType(emptyDocument(), name, publicId, systemId),
  createDocument(namespace: string | null, name: string | null): Document {
    const document = emptyDocument();
    if (name) document.append(document.createElementNS(namespace, name));
    return document;
  },
  createHTMLDocument(title?: string): Document {
    return Object.assign(documentFrom('<!doctype html>'), title === undefined ? {} : { title });
  },
};

const COLLECTIONS: Record<string, string> = {
  forms: 'form',
  images: 'img',
  links: 'a[href], area[href]',
  scripts: 'script',
};

export const documentCollections = accessors<Document>(Object.keys(COLLECTIONS), (name) => ({
  get(): unknown {
    return liveElements(() => select(this, COLLECTIONS[name]!));
  },
}));

export const documentMembers: Members<Document> = {
  implementation,
  nodeName: '#document',
  compatMode: 'CSS1Compat',
  contentType: 'text/html',
  characterSet: 'UTF-8',
  designMode: 'off',
  referrer: '',
  readyState: 'complete',
  visibilityState: 'visible',
  hidden: false,
  fullscreenElement: null,
  currentScript: null,
  get defaultView(): Window | null {
    return pageOf(this)?.window ?? null;
  },
  get URL(): string {
    return pageOf(this)?.url.href ?? 'about:blank';
  },
  get documentURI(): string {
    return this.URL;
  },
  get location(): Location | null {
    return this.defaultView?.location ?? null;
  },
  set location(url: string) {
    pageOf(this)?.navigate(url);
  },
  get doctype(): Node | null {
    return childrenOf(this).find((child) => child.nodeType === DOCTYPE) ?? null;
  },
  get documentElement(): Element | null {
    return childElementsOf(this)[0] ?? null;
  },
  get head(): Element | null {
    return section(this, 'head');
  },
  get body(): Element | null {
    return section(this, 'body');
  },
  get dir(): string {
    return this.documentElement.dir;
  },
  set dir(dir: string) {
    this.documentElement.dir = dir;
  },
  get title(): string {
    return words(titleOf(this)?.textContent ?? '').join(' ');
  },
  set title(title: string) {
    (titleOf(this) ?? this.head.appendChild(this.createElement('title'))).textContent = title;
  },
  createElement(name: string, options?: ElementCreationOptions): Element {
    return create(this, HTML_NAMESPACE, String(name).toLowerCase(), options);
  },
  createElementNS(namespace: string | null, name: string, options?: ElementCreationOptions): Element {
    return create(this, namespace, name.slice(name.indexOf(':') + 1), options);
  },
  createTextNode(data: string): Node {
    return new Text(this, String(data));
  },
  createComment(data: string): Node {
    return new Comment(this, String(data));
  },
  createDocumentFragment(): Node {
    return new DocumentFragment(this);
  },
  createAttribute(name: string): Attr {
    return createAttribute(this, name.toLowerCase(), '');
  },
  createAttributeNS(namespace: string | null, name: string): Attr {
    return createAttribute(this, name, '', namespace);
  },
  createRange(): Range {
    return new Range(this);
  },
  createTreeWalker: (root: Node, whatToShow?: number, filter?: NodeFilter) => new TreeWalker(root, whatToShow, filter),
  createNodeIterator: (root: Node, whatToShow?: number, filter?: NodeFilter) =>
    new NodeIterator(root, whatToShow, filter),
  createEvent(kind: string): unknown {
    const name = kind.toLowerCase().replace(/^html|s$/g, '');
    const [, Class] = Object.entries(eventClasses).find(([known]) => known.toLowerCase() === name) ?? [];
    if (!Class || name === 'touchevent')
      throw new DOMException(`The event type '${kind}' is invalid.`, 'NotSupportedError');
    return new Class('');
  },
  importNode(node: Node, deep = false): Node {
    return clone(node, this, deep);
  },
  adoptNode(node: Node): Node {
    adopt(this, node);
    return node;
  },
  getElementsByName(name: string): NodeList {
    return staticList(findElements(this, (it) => it.getAttribute('name') === name));
  },
  getSelection(): unknown {
    return selectionOf(this);
  },
  hasFocus(): boolean {
    return this.defaultView !== null;
  },
  open(): void {
    this.body.replaceChildren();
  },
  /** Each piece is parsed alone, so an element must end in the piece that starts it. */
  write(...pieces: string[]): void {
    const script = this.body.contains(this.currentScript) ? this.currentScript : null;
    (script ?? this.body).insertAdjacentHTML(script ? 'beforebegin' : 'beforeend', pieces.join(''));
  },
  close(): void {},
  execCommand: () => false,
  queryCommandSupported: () => false,
};
