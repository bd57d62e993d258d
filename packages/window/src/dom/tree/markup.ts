// HTML is read and written by parse5, which follows the standard: implied elements, foster parents, foreign content.
import {
  parse,
  parseFragment,
  serialize,
  serializeOuter,
  type html,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5';
import { createElement } from '../elements/create-element';
import { markStarted } from '../elements/script';
import { addAttribute, attributesOf, createAttribute } from './attributes';
import { upgradeTree } from './clone';
import { childrenOf, COMMENT, DOCTYPE, isElement, isText, TEXT } from './links';
import { insert, remove } from './mutation';
import { qualifiedNameOf } from './names';

type Types = TreeAdapterTypeMap<
  Node,
  Node,
  Node,
  Node,
  Node,
  Element,
  Comment,
  Text,
  HTMLTemplateElement,
  DocumentType
>;

function adapterFor(document: Document, scriptsMayRun = false): TreeAdapter<Types> {
  const addAttributes: TreeAdapter<Types>['adoptAttributes'] = (element, attributes) => {
    for (const { name, value, prefix, namespace } of attributes) {
      if (element.hasAttribute(name)) continue;
      const full = namespace ? { namespace, prefix: prefix || null, localName: name } : name;
      addAttribute(element, createAttribute(document, full, value));
    }
  };
  const insertText = (parent: Node, text: string, before: Node | null = null): void => {
    const previous = before ? before.previousSibling : parent.lastChild;
    if (previous?.nodeType === TEXT) (previous as Text).data += text;
    else insert(parent, document.createTextNode(text), before);
  };
  return {
    createDocument: () => document,
    createDocumentFragment: () => document.createDocumentFragment(),
    createCommentNode: (data) => document.createComment(data),
    createTextNode: (data) => document.createTextNode(data),
    createElement(name, namespace, attributes) {
      const element = createElement(document, name, namespace);
      if (name === 'script' && !scriptsMayRun) markStarted(element);
      addAttributes(element, attributes);
      return element;
    },
    adoptAttributes: addAttributes,
    appendChild: (parent, node) => insert(parent, node, null),
    insertBefore: insert,
    insertText,
    insertTextBefore: insertText,
    detachNode: (node) => remove(node),
    setDocumentType: (parent, ...names) => insert(parent, document.implementation.createDocumentType(...names), null),
    getAttrList: (element) => attributesOf(element).map(({ name, value }) => ({ name, value })),
    getChildNodes: (node) => childrenOf(node) as Node[],
    getFirstChild: (node) => node.firstChild,
    getParentNode: (node) => node.parentNode,
    getTagName: qualifiedNameOf,
    getNamespaceURI: (element) => element.namespaceURI as html.NS,
    getTemplateContent: (template) => template.content,
    getTextNodeContent: (node) => node.data,
    getCommentNodeContent: (node) => node.data,
    getDocumentTypeNodeName: (node) => node.name,
    getDocumentTypeNodePublicId: (node) => node.publicId,
    getDocumentTypeNodeSystemId: (node) => node.systemId,
    getDocumentMode: () => 'no-quirks' as html.DOCUMENT_MODE,
    getNodeSourceCodeLocation: () => undefined,
    isElementNode: isElement,
    isTextNode: (node): node is Text => isText(node),
    isCommentNode: (node): node is Comment => node.nodeType === COMMENT,
    isDocumentTypeNode: (node): node is DocumentType => node.nodeType === DOCTYPE,
    // A template makes its own content, every document is in standards mode, and source positions are not kept.
    setTemplateContent() {},
    setDocumentMode() {},
    setNodeSourceCodeLocation() {},
    updateNodeSourceCodeLocation() {},
  };
}

export function parseDocument(document: Document, markup: string): Document {
  parse(markup, { treeAdapter: adapterFor(document) });
  return document;
}

/** Parses markup as the content of `context`, into nodes of `document`. */
export function parseInside(
  context: Element,
  markup: string,
  document = context.ownerDocument,
  scriptsMayRun = false,
): DocumentFragment {
  const treeAdapter = adapterFor(document, scriptsMayRun);
  const fragment = parseFragment(context, markup, { treeAdapter }) as DocumentFragment;
  upgradeTree(fragment);
  return fragment;
}

export function innerMarkup(node: Element | ShadowRoot): string {
  return serialize(node, { treeAdapter: adapterFor(node.ownerDocument) });
}

export function outerMarkup(node: Node): string {
  if (!isElement(node) && node.hasChildNodes()) return childrenOf(node).map(outerMarkup).join('');
  return serializeOuter(node, { treeAdapter: adapterFor(node.ownerDocument!) });
}
