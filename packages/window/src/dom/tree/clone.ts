import { createElement } from '../elements/create-element';
import { flushReactions, tryUpgrade } from '../elements/custom-elements';
import { emptyDocument } from '../elements/classes';
import { addAttribute, attributesOf, createAttribute } from './attributes';
import {
  ATTRIBUTE,
  CDATA,
  childrenOf,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  FRAGMENT,
  INSTRUCTION,
  isElement,
  nodeOf,
  TEXT,
  TYPE,
  typeOf,
  visitDeep,
} from './links';
import { insert } from './mutation';
import { CDATASection } from './node-classes';
import { ON_CLONE, stepsOf } from './steps';

function copyAttribute({ localName, prefix, value, namespaceURI: namespace }: Attr, document: Document): Attr {
  return createAttribute(document, namespace === null ? localName : { namespace, prefix, localName }, value);
}

function copyAlone(node: Node, document: Document): Node {
  if (isElement(node)) {
    const copy = createElement(document, node.localName, node.namespaceURI, node.prefix);
    for (const attribute of attributesOf(node)) addAttribute(copy, copyAttribute(attribute, document));
    return copy;
  }
  switch (typeOf(node)) {
    case TEXT:
      return document.createTextNode(node.nodeValue!);
    case COMMENT:
      return document.createComment(node.nodeValue!);
    case CDATA:
      return new CDATASection(document, node.nodeValue!);
    case INSTRUCTION:
      return document.createProcessingInstruction(node.nodeName, node.nodeValue!);
    case ATTRIBUTE:
      return copyAttribute(node as Attr, document);
    case FRAGMENT:
      return document.createDocumentFragment();
    case DOCTYPE: {
      const { name, publicId, systemId } = node as DocumentType;
      return document.implementation.createDocumentType(name, publicId, systemId);
    }
    case DOCUMENT:
    default:
      return emptyDocument((node as Document).contentType, node.constructor);
  }
}

function copyTree(node: Node, document: Document, deep: boolean): Node {
  const copy = copyAlone(node, document);
  stepsOf(node)[ON_CLONE]?.(copy, deep);
  const owner = typeOf(copy) === DOCUMENT ? (copy as Document) : document;
  if (deep) for (const child of childrenOf(node)) insert(copy, copyTree(child, owner, true), null);
  return copy;
}

/** Upgrades the custom elements of a tree that is complete, so that their constructors see their children. */
export function upgradeTree(root: Node): void {
  visitDeep(root, (link) => link[TYPE] === ELEMENT && tryUpgrade(nodeOf(link)));
  flushReactions();
}

export function clone(node: Node, document: Document, deep: boolean): Node {
  const copy = copyTree(node, document, deep);
  upgradeTree(copy);
  return copy;
}
