import { createElement } from '../elements/create-element';
import { flushReactions, tryUpgrade } from '../elements/custom-elements';
import { appendAttribute, attributesOf, createAttribute } from './attributes';
import {
  ATTRIBUTE,
  childrenOf,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  isElement,
  TEXT,
  visitDeep,
  nodeOf,
  ELEMENT,
} from './links';
import { insert } from './mutation';
import { ON_CLONE, stepsOf } from './steps';

function copyAttribute({ name, value, namespaceURI }: Attr, document: Document): Attr {
  return createAttribute(document, name, value, namespaceURI);
}

function copyAlone(node: Node, document: Document): Node {
  if (isElement(node)) {
    const copy = createElement(document, node.localName, node.namespaceURI);
    for (const attribute of attributesOf(node)) appendAttribute(copy, copyAttribute(attribute, document));
    return copy;
  }
  switch (node.nodeType) {
    case TEXT:
      return document.createTextNode(node.nodeValue!);
    case COMMENT:
      return document.createComment(node.nodeValue!);
    case ATTRIBUTE:
      return copyAttribute(node as Attr, document);
    case FRAGMENT:
      return document.createDocumentFragment();
    case DOCTYPE:
      return document.implementation.createDocumentType(node.nodeName, '', '');
    case DOCUMENT:
    default:
      return document.implementation.createDocument(null, null);
  }
}

function copyTree(node: Node, document: Document, deep: boolean): Node {
  const copy = copyAlone(node, document);
  stepsOf(node)[ON_CLONE]?.(copy, deep);
  if (deep) for (const child of childrenOf(node)) insert(copy, copyTree(child, document, true), null);
  return copy;
}

/** Upgrades the custom elements of a tree that is complete, so that their constructors see their children. */
export function upgradeTree(root: Node): void {
  visitDeep(root, (link) => link.nodeType === ELEMENT && tryUpgrade(nodeOf(link)));
  flushReactions();
}

export function clone(node: Node, document: Document, deep: boolean): Node {
  const copy = copyTree(node, document, deep);
  upgradeTree(copy);
  return copy;
}
