// What scripts see of attributes: `Attr`, `NamedNodeMap` and the methods of `Element`.
import { VALUE } from '../linkedom';
import { stateFor, type Members } from '../members';
import { documentOf } from '../page';
import {
  addAttribute,
  attributeNamed,
  attributeNamesOf,
  attributesOf,
  attributeValue,
  changeAttribute,
  createAttribute,
  removeAttribute,
  writeAttribute,
} from './attributes';
import { ItemList, live, NAMED, NAMES } from '../item-list';
import { ATTRIBUTE, isNode, linkOf, typeOf } from './links';
import { asciiLower, extractName, ignoresCase, namespaceFrom, validName } from './names';
import { type Attr as AttrClass, OWNER_ELEMENT, QUALIFIED_NAME } from './node-classes';
import { typeError } from '../type-error';

/** Names that are valid and in lower case, as nearly all are. A page uses few, and uses them again and again. */
const plainNames = new Set<string>();
const MAX_PLAIN_NAMES = 2000;

function storedName(element: Element, given: string): string {
  if (plainNames.has(given)) return given;
  const name = String(given);
  if (plainNames.size < MAX_PLAIN_NAMES && /^[a-z][a-z\d-]*$/.test(name)) plainNames.add(name);
  const lower = asciiLower(name);
  return lower === name || ignoresCase(element) ? lower : name;
}

const named = (element: Element, name: string): Attr | null => attributeNamed(element, storedName(element, name));

function inNamespace(element: Element, given: unknown, name: unknown): Attr | null {
  const [namespace, localName] = [namespaceFrom(given), String(name)];
  return attributesOf(element).find((it) => it.localName === localName && it.namespaceURI === namespace) ?? null;
}

function setNode(element: Element, attribute: Attr): Attr | null {
  if (!isNode(attribute) || typeOf(attribute) !== ATTRIBUTE) throw typeError("The parameter is not of type 'Attr'.");
  if (attribute.ownerElement === element) return attribute;
  if (attribute.ownerElement)
    throw new DOMException('The attribute belongs to another element.', 'InUseAttributeError');
  const old = inNamespace(element, attribute.namespaceURI, attribute.localName);
  addAttribute(element, attribute, old);
  return old;
}

function removeNode(element: Element, attribute: Attr | null): Attr | null {
  if (attribute?.ownerElement !== element)
    throw new DOMException('The element has no such attribute.', 'NotFoundError');
  return removeAttribute(attribute);
}

export const attrMembers: Members<Attr & AttrClass> = {
  get name(): string {
    return this[QUALIFIED_NAME];
  },
  get ownerElement(): Element | null {
    return this[OWNER_ELEMENT];
  },
  get specified(): boolean {
    return true;
  },
  get value(): string {
    return linkOf(this)[VALUE];
  },
  set value(value: string) {
    changeAttribute(this, `${value}`);
  },
};

const ELEMENT = Symbol('element');

export class NamedNodeMap extends ItemList<Attr> {
  declare [ELEMENT]: Element;

  constructor(element: Element) {
    super(() => attributesOf(element));
    Object.defineProperty(this, ELEMENT, { value: element, configurable: true });
  }

  getNamedItem(name: string): Attr | null {
    return named(this[ELEMENT], name);
  }
  getNamedItemNS(namespace: string | null, name: string): Attr | null {
    return inNamespace(this[ELEMENT], namespace, name);
  }
  setNamedItem(attribute: Attr): Attr | null {
    return setNode(this[ELEMENT], attribute);
  }
  setNamedItemNS(attribute: Attr): Attr | null {
    return setNode(this[ELEMENT], attribute);
  }
  removeNamedItem(name: string): Attr | null {
    return removeNode(this[ELEMENT], named(this[ELEMENT], name));
  }
  removeNamedItemNS(namespace: string | null, name: string): Attr | null {
    return removeNode(this[ELEMENT], inNamespace(this[ELEMENT], namespace, name));
  }

  override [NAMED](name: string): unknown {
    return storedName(this[ELEMENT], name) === name ? attributeNamed(this[ELEMENT], name) : null;
  }
  override [NAMES](): string[] {
    return attributeNamesOf(this[ELEMENT]);
  }
}

const attributeMap = stateFor((element: Element) => live(new NamedNodeMap(element)));

export const attributeMembers: Members<Element> = {
  get attributes(): NamedNodeMap {
    return attributeMap(this);
  },
  hasAttributes(): boolean {
    return attributesOf(this).length > 0;
  },
  getAttributeNames(): string[] {
    return attributeNamesOf(this);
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
    writeAttribute(this, plainNames.has(name) ? name : validName(storedName(this, name), 'attribute'), `${value}`);
  },
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    const name = extractName(namespace, qualifiedName, 'attribute');
    const existing = inNamespace(this, name.namespace, name.localName);
    if (existing) changeAttribute(existing, `${value}`);
    else addAttribute(this, createAttribute(documentOf(this), name, `${value}`));
  },
  setAttributeNode(attribute: Attr): Attr | null {
    return setNode(this, attribute);
  },
  setAttributeNodeNS(attribute: Attr): Attr | null {
    return setNode(this, attribute);
  },
  removeAttribute(name: string): void {
    removeAttribute(named(this, name));
  },
  removeAttributeNS(namespace: string | null, name: string): void {
    removeAttribute(inNamespace(this, namespace, name));
  },
  removeAttributeNode(attribute: Attr): Attr | null {
    return removeNode(this, attribute);
  },
  toggleAttribute(given: string, force?: boolean): boolean {
    const name = validName(storedName(this, given), 'attribute');
    const existing = attributeNamed(this, name);
    const wanted = force === undefined ? existing === null : Boolean(force);
    if (!wanted) removeAttribute(existing);
    else if (existing === null) writeAttribute(this, name, '');
    return wanted;
  },
};
