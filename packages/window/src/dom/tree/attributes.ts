import { Attr, NEXT, VALUE } from '../linkedom';
import { stateFor, type Members } from '../members';
import { customAttributeChanged, flushReactions } from '../elements/custom-elements';
import { handlerAttributeChanged } from '../events/handlers';
import { ItemList, live, treeChanged } from './collections';
import { ATTRIBUTE, HTML_NAMESPACE, linkAfter, linkOf, nodeOf, unlink } from './links';
import { recordAttribute } from './mutation-observer';
import { slotsMayChange } from './slots';
import { ON_ATTRIBUTE, stepsOf } from './steps';

const VALID_NAME = /^[^\s/>=\0]+$/;

export function attributesOf(element: Element): Attr[] {
  const attributes: Attr[] = [];
  for (let link = linkOf(element)[NEXT]; link.nodeType === ATTRIBUTE; link = link[NEXT]) attributes.push(nodeOf(link));
  return attributes;
}

function exactly(element: Element, name: string): Attr | null {
  for (let link = linkOf(element)[NEXT]; link.nodeType === ATTRIBUTE; link = link[NEXT]) {
    if (nodeOf<Attr>(link).name === name) return nodeOf(link);
  }
  return null;
}

/** Reads an attribute whose name is already in its stored case. */
export function attributeValue(element: Element, name: string): string | null {
  const attribute = exactly(element, name);
  return attribute && linkOf(attribute)[VALUE];
}

function storedName(element: Element, name: string): string {
  return element.namespaceURI === HTML_NAMESPACE ? String(name).toLowerCase() : String(name);
}

const named = (element: Element, name: string): Attr | null => exactly(element, storedName(element, name));

function inNamespace(element: Element, namespace: string | null, localName: string): Attr | null {
  return (
    attributesOf(element).find((it) => it.localName === localName && it.namespaceURI === (namespace || null)) ?? null
  );
}

function changed(element: Element, attribute: Attr, old: string | null, value: string | null): void {
  const { name } = attribute;
  treeChanged();
  recordAttribute(element, attribute, old);
  if (name.startsWith('on')) handlerAttributeChanged(element, name, value);
  if ((name === 'slot' || name === 'name') && element.parentNode) slotsMayChange(element.parentNode);
  stepsOf(element)[ON_ATTRIBUTE]?.(name, old, value);
  customAttributeChanged(element, name, old, value);
  flushReactions();
}

export function createAttribute(document: Document, name: string, value: string, namespace?: string | null): Attr {
  const attribute = new Attr(document, name, value);
  if (!namespace) return attribute;
  const colon = name.indexOf(':');
  const prefix = colon < 0 ? null : name.slice(0, colon);
  return Object.assign(attribute, { namespaceURI: namespace, prefix, localName: name.slice(colon + 1) });
}

export function appendAttribute(element: Element, attribute: Attr): void {
  let last = linkOf(element);
  while (last[NEXT].nodeType === ATTRIBUTE) last = last[NEXT];
  linkAfter(last, linkOf(attribute));
  (attribute as { ownerElement: Element | null }).ownerElement = element;
  changed(element, attribute, null, attribute.value);
}

function removeAttribute(attribute: Attr | null): Attr | null {
  const element = attribute?.ownerElement;
  if (!element) return null;
  unlink(linkOf(attribute));
  (attribute as { ownerElement: Element | null }).ownerElement = null;
  changed(element, attribute, attribute.value, null);
  return attribute;
}

function write(element: Element, existing: Attr | null, name: string, value: string, namespace?: string | null): void {
  if (existing) existing.value = value;
  else if (VALID_NAME.test(name))
    appendAttribute(element, createAttribute(element.ownerDocument, name, value, namespace));
  else throw new DOMException(`'${name}' is not a valid attribute name.`, 'InvalidCharacterError');
}

export const attrMembers: Members<Attr> = {
  namespaceURI: null,
  prefix: null,
  specified: true,
  get value(): string {
    return linkOf(this)[VALUE];
  },
  set value(value: string) {
    const old = linkOf(this)[VALUE];
    linkOf(this)[VALUE] = String(value);
    if (this.ownerElement) changed(this.ownerElement, this, old, String(value));
  },
};

const OWNER = Symbol('owner');

export class NamedNodeMap extends ItemList<Attr> {
  declare [OWNER]: Element;

  constructor(element: Element) {
    super(() => attributesOf(element));
    Object.defineProperty(this, OWNER, { value: element, configurable: true });
  }

  getNamedItem(name: string): Attr | null {
    return named(this[OWNER], name);
  }

  getNamedItemNS(namespace: string | null, name: string): Attr | null {
    return inNamespace(this[OWNER], namespace, name);
  }

  setNamedItem(attribute: Attr): Attr | null {
    return this[OWNER].setAttributeNode(attribute);
  }

  removeNamedItem(name: string): Attr | null {
    return removeAttribute(named(this[OWNER], name));
  }
}

const attributeMap = stateFor((element: Element) => live(new NamedNodeMap(element)));

export const attributeMembers: Members<Element> = {
  get attributes(): NamedNodeMap {
    return attributeMap(this);
  },
  getAttributeNames(): string[] {
    return attributesOf(this).map(({ name }) => name);
  },
  getAttribute(name: string): string | null {
    return attributeValue(this, storedName(this, name));
  },
  getAttributeNS(namespace: string | null, name: string): string | null {
    return inNamespace(this, namespace, name)?.value ?? null;
  },
  getAttributeNode(name: string): Attr | null {
    return named(this, name);
  },
  getAttributeNodeNS(namespace: string | null, name: string): Attr | null {
    return inNamespace(this, namespace, name);
  },
  hasAttribute(name: string): boolean {
    return named(this, name) !== null;
  },
  hasAttributeNS(namespace: string | null, name: string): boolean {
    return inNamespace(this, namespace, name) !== null;
  },
  setAttribute(name: string, value: string): void {
    const stored = storedName(this, name);
    write(this, exactly(this, stored), stored, value);
  },
  setAttributeNS(namespace: string | null, name: string, value: string): void {
    write(this, inNamespace(this, namespace, name.slice(name.indexOf(':') + 1)), name, value, namespace);
  },
  setAttributeNode(attribute: Attr): Attr | null {
    const old = removeAttribute(exactly(this, attribute.name));
    removeAttribute(attribute);
    appendAttribute(this, attribute);
    return old;
  },
  removeAttribute(name: string): void {
    removeAttribute(named(this, name));
  },
  removeAttributeNS(namespace: string | null, name: string): void {
    removeAttribute(inNamespace(this, namespace, name));
  },
  removeAttributeNode: removeAttribute,
  toggleAttribute(name: string, force?: boolean): boolean {
    const existing = named(this, name);
    const wanted = force === undefined ? existing === null : Boolean(force);
    if (!wanted) removeAttribute(existing);
    else if (existing === null) write(this, null, storedName(this, name), '');
    return wanted;
  },
};
