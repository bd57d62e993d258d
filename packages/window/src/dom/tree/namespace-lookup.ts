import type { Members } from '../members';
import { attributesOf } from './attributes';
import { ATTRIBUTE, DOCUMENT, isElement, typeOf } from './links';
import { namespaceFrom, XML_NAMESPACE, XMLNS_NAMESPACE } from './names';

/** The element whose declarations hold for a node. */
function scopeOf(node: Node): Element | null {
  if (isElement(node)) return node;
  if (typeOf(node) === DOCUMENT) return (node as Document).documentElement;
  return typeOf(node) === ATTRIBUTE ? (node as Attr).ownerElement : node.parentElement;
}

function namespaceOf(element: Element | null, prefix: string | null): string | null {
  if (element === null) return null;
  if (prefix === 'xml') return XML_NAMESPACE;
  if (prefix === 'xmlns') return XMLNS_NAMESPACE;
  if (element.namespaceURI !== null && element.prefix === prefix) return element.namespaceURI;
  const name = prefix === null ? 'xmlns' : `xmlns:${prefix}`;
  const declared = attributesOf(element).find((it) => it.namespaceURI === XMLNS_NAMESPACE && it.name === name);
  return declared ? declared.value || null : namespaceOf(element.parentElement, prefix);
}

function prefixOf(element: Element | null, namespace: string): string | null {
  if (element === null) return null;
  if (element.namespaceURI === namespace && element.prefix !== null) return element.prefix;
  const declared = attributesOf(element).find((it) => it.prefix === 'xmlns' && it.value === namespace);
  return declared?.localName ?? prefixOf(element.parentElement, namespace);
}

export const namespaceLookupMembers: Members<Node> = {
  lookupNamespaceURI(prefix: string | null): string | null {
    return namespaceOf(scopeOf(this), prefix || null);
  },
  lookupPrefix(namespace: string | null): string | null {
    return namespace ? prefixOf(scopeOf(this), namespace) : null;
  },
  isDefaultNamespace(namespace: string | null): boolean {
    return namespaceOf(scopeOf(this), null) === namespaceFrom(namespace);
  },
};
