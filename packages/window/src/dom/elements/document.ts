import { commandMembers } from '../../globals/copy-command';
import { FLIGHT } from '../events/event';
import { eventClasses } from '../events/event-classes';
import { Comment, DocumentFragment, Text } from '../linkedom';
import { accessors, replaceable, stateFor, words, type Members } from '../members';
import { pageOf } from '../page';
import { createAttribute } from '../tree/attributes';
import { clone } from '../tree/clone';
import { live } from '../item-list';
import { cachedSearch, liveElements, NodeList } from '../tree/collections';
import {
  ATTRIBUTE,
  childElementsOf,
  childrenOf,
  DOCTYPE,
  DOCUMENT,
  findElement,
  findElements,
  hostOf,
  HTML_NAMESPACE,
  isHtml,
  requireNode,
  typeOf,
} from '../tree/links';
import { adopt } from '../tree/mutation';
import {
  asciiLower,
  CONTENT_TYPE,
  extractName,
  isInHtmlDocument,
  type Name,
  type Typed,
  validName,
} from '../tree/names';
import { CDATASection, ProcessingInstruction } from '../tree/node-classes';
import { Range } from '../tree/range';
import { selectionOf } from '../tree/selection';
import { select } from '../tree/selectors';
import { NodeIterator, TreeWalker } from '../tree/traversal';
import { createElement } from './create-element';
import { flushReactions, tryUpgrade } from './custom-elements';
import { DOMImplementation } from './implementation';

function create(document: Document, { localName, namespace, prefix }: Name, options?: ElementCreationOptions): Element {
  const element = createElement(document, localName, namespace, prefix);
  tryUpgrade(element, options?.is ?? null);
  flushReactions();
  return element;
}

function section(document: Document, ...names: string[]): Element | null {
  const root = document.documentElement as Element | null;
  if (!root || !isHtml(root, 'html')) return null;
  return childElementsOf(root).find((child) => names.some((name) => isHtml(child, name))) ?? null;
}

const titleOf = (document: Document): Element | null => findElement(document, (element) => isHtml(element, 'title'));
const implementationOf = stateFor((document: Document) => new DOMImplementation(document));
const inOwnCase = (document: Document, name: string): string =>
  isInHtmlDocument(document) ? asciiLower(String(name)) : String(name);

function requireMovable(node: Node, method: string): void {
  requireNode(node, method);
  if (typeOf(node) === DOCUMENT || hostOf(node))
    throw new DOMException('A document or a shadow root cannot go to another document.', 'NotSupportedError');
}

function requireWithout(text: string, end: string): string {
  if (text.includes(end)) throw new DOMException(`The data must not contain '${end}'.`, 'InvalidCharacterError');
  return text;
}

/** The classes that `createEvent` makes. Later ones have only their constructors. */
const LEGACY_EVENTS = new Map<string, keyof typeof eventClasses>([
  ...words('event events htmlevents svgevents').map((name) => [name, 'Event'] as const),
  ['uievents', 'UIEvent'],
  ['mouseevents', 'MouseEvent'],
  ...words(
    'BeforeUnload Composition Custom Drag Focus HashChange Keyboard Message Mouse Storage Text UI Wheel Error PopState Animation Transition',
  ).map((name) => [`${name.toLowerCase()}event`, `${name}Event` as keyof typeof eventClasses] as const),
]);

const COLLECTIONS: Record<string, string> = {
  forms: 'form',
  images: 'img',
  links: 'a[href], area[href]',
  scripts: 'script',
  embeds: 'embed',
  anchors: 'a[name]',
};

export const documentCollections = accessors<Document>(Object.keys(COLLECTIONS), (name) => ({
  get(): unknown {
    return liveElements(() => select(this, COLLECTIONS[name]!));
  },
}));

/** What never changes here by itself. Tests assign to these to stage a hidden tab and the like. */
export const documentState = replaceable({
  compatMode: 'CSS1Compat',
  characterSet: 'UTF-8',
  charset: 'UTF-8',
  inputEncoding: 'UTF-8',
  designMode: 'off',
  referrer: '',
  readyState: 'complete',
  visibilityState: 'visible',
  hidden: false,
  fullscreenElement: null,
  currentScript: null,
});

export const documentMembers: Members<Document> = {
  get implementation(): DOMImplementation {
    return implementationOf(this);
  },
  get contentType(): string {
    return (this as Typed)[CONTENT_TYPE];
  },
  get domain(): string {
    return pageOf(this)?.url.hostname ?? '';
  },
  // Setting it has no effect in an origin-keyed page.
  set domain(_: string) {},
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
    return section(this, 'body', 'frameset');
  },
  set body(body: Element) {
    if (!isHtml(body, 'body') && !isHtml(body, 'frameset'))
      throw new DOMException('The new body must be a body or a frameset.', 'HierarchyRequestError');
    if (this.body) this.body.replaceWith(body);
    else this.documentElement.append(body);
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
    const element = titleOf(this) ?? section(this, 'head')?.appendChild(this.createElement('title'));
    if (element) element.textContent = title;
  },
  createElement(name: string, options?: ElementCreationOptions): Element {
    const namespace = /html/.test(this.contentType) ? HTML_NAMESPACE : null;
    return create(this, { namespace, prefix: null, localName: validName(inOwnCase(this, name), 'element') }, options);
  },
  createElementNS(namespace: string | null, name: string, options?: ElementCreationOptions): Element {
    return create(this, extractName(namespace, name, 'element'), options);
  },
  createCDATASection(data: string): Node {
    if (isInHtmlDocument(this)) throw new DOMException('An HTML document has no CDATA sections.', 'NotSupportedError');
    return new CDATASection(this, requireWithout(String(data), ']]>'));
  },
  createProcessingInstruction(target: string, data: string): Node {
    return new ProcessingInstruction(
      this,
      validName(String(target), 'instruction'),
      requireWithout(String(data), '?>'),
    );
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
    return createAttribute(this, validName(inOwnCase(this, name), 'attribute'), '');
  },
  createAttributeNS(namespace: string | null, name: string): Attr {
    return createAttribute(this, extractName(namespace, name, 'attribute'), '');
  },
  createRange(): Range {
    return new Range(this);
  },
  createTreeWalker: (root: Node, whatToShow?: number, filter?: NodeFilter) => new TreeWalker(root, whatToShow, filter),
  createNodeIterator: (root: Node, whatToShow?: number, filter?: NodeFilter) =>
    new NodeIterator(root, whatToShow, filter),
  createEvent(kind: string): unknown {
    const name = LEGACY_EVENTS.get(asciiLower(String(kind)));
    if (!name) throw new DOMException(`The event type '${kind}' is invalid.`, 'NotSupportedError');
    const event = new eventClasses[name]('');
    event[FLIGHT].initialized = false;
    return event;
  },
  importNode(node: Node, deep = false): Node {
    requireMovable(node, 'importNode');
    return clone(node, this, deep);
  },
  adoptNode(node: Node): Node {
    requireMovable(node, 'adoptNode');
    if (typeOf(node) === ATTRIBUTE) (node as Attr).ownerElement?.removeAttributeNode(node as Attr);
    adopt(this, node);
    return node;
  },
  getElementsByName(name: string): NodeList {
    const isNamed = (element: Element): boolean => isHtml(element) && element.getAttribute('name') === String(name);
    return live(new NodeList(cachedSearch(() => findElements(this, isNamed))));
  },
  getSelection(): unknown {
    return this.defaultView && selectionOf(this);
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
  writeln(...pieces: string[]): void {
    this.write(...pieces, '\n');
  },
  close(): void {},
  execCommand: commandMembers.execCommand,
  queryCommandSupported: commandMembers.queryCommandSupported,
};
