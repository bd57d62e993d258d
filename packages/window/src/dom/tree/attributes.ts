import { VALUE } from '../linkedom';
import { documentOf } from '../page';
import { customAttributeChanged, flushReactions } from '../elements/custom-elements';
import { handlerAttributeChanged } from '../events/handlers';
import { fieldNamed } from '../forms/named-fields';
import { treeChanged } from './collections';
import { idChanged } from './ids';
import { ATTRIBUTES, CONNECTED, linkOf, NAME, NAMESPACE, OWNER, parentOf, PREFIX } from './links';
import { recordAttribute } from './mutation-observer';
import type { Name } from './names';
import { Attr as AttrClass, OWNER_ELEMENT, QUALIFIED_NAME } from './node-classes';
import { slotsMayChange } from './slots';
import { ON_ATTRIBUTE, stepsOf } from './steps';

const storedOf = (attribute: object): AttrClass => attribute as AttrClass;

export const attributesOf = (element: Element): Attr[] => linkOf(element)[ATTRIBUTES].slice();

export const attributeNamesOf = (element: Element): string[] =>
  linkOf(element)[ATTRIBUTES].map((attribute) => storedOf(attribute)[QUALIFIED_NAME]);

/** Finds an attribute whose name is already in its stored case. */
export function attributeNamed(element: Element, name: string): Attr | null {
  const attributes = linkOf(element)[ATTRIBUTES];
  for (let at = 0; at < attributes.length; at++)
    if (storedOf(attributes[at]!)[QUALIFIED_NAME] === name) return attributes[at]!;
  return null;
}

/** Reads an attribute whose name is already in its stored case. */
export function attributeValue(element: Element, name: string): string | null {
  const attribute = attributeNamed(element, name);
  return attribute && storedOf(attribute)[VALUE];
}

function changed(element: Element, attribute: Attr, old: string | null, value: string | null): void {
  const { [NAME]: name, [NAMESPACE]: namespace } = linkOf(attribute);
  treeChanged();
  recordAttribute(element, attribute, old);
  customAttributeChanged(element, name, old, value, namespace);
  if (namespace === null) {
    const parent = parentOf(element);
    if (name === 'id' && linkOf(element)[CONNECTED]) idChanged(element, old, value);
    if (name.startsWith('on')) handlerAttributeChanged(element, name, value);
    if ((name === 'slot' || name === 'name') && parent) slotsMayChange(parent);
    if (name === 'name' || name === 'id' || name === 'form') fieldNamed(element);
    stepsOf(element)[ON_ATTRIBUTE]?.(name, old, value);
  }
  flushReactions();
}

export function createAttribute(document: Document, name: string | Name, value: string): Attr {
  if (typeof name === 'string') return new AttrClass(document, name, value) as unknown as Attr;
  const { namespace, prefix, localName } = name;
  const attribute = createAttribute(document, prefix === null ? localName : `${prefix}:${localName}`, value);
  return Object.assign(attribute, { [NAMESPACE]: namespace, [PREFIX]: prefix, [NAME]: localName });
}

/** Adds an attribute at the end, or in the place of `old`. */
export function addAttribute(element: Element, attribute: Attr, old: Attr | null = null): void {
  const attributes = linkOf(element)[ATTRIBUTES];
  attributes[old ? attributes.indexOf(old) : attributes.length] = attribute;
  if (old) storedOf(old)[OWNER_ELEMENT] = null;
  storedOf(attribute)[OWNER_ELEMENT] = element;
  linkOf(attribute)[OWNER] = documentOf(element);
  changed(element, attribute, old && linkOf(old)[VALUE], linkOf(attribute)[VALUE]);
}

export function removeAttribute(attribute: Attr | null): Attr | null {
  const element = attribute && storedOf(attribute)[OWNER_ELEMENT];
  if (!element) return null;
  const attributes = linkOf(element)[ATTRIBUTES];
  attributes.splice(attributes.indexOf(attribute), 1);
  storedOf(attribute)[OWNER_ELEMENT] = null;
  changed(element, attribute, linkOf(attribute)[VALUE], null);
  return attribute;
}

export function changeAttribute(attribute: Attr, value: string): void {
  const { [VALUE]: old, [OWNER_ELEMENT]: element } = storedOf(attribute);
  linkOf(attribute)[VALUE] = value;
  if (element) changed(element, attribute, old, value);
}

/** Writes an attribute whose name is valid, and already in its stored case. */
export function writeAttribute(element: Element, name: string, value: string): void {
  const existing = attributeNamed(element, name);
  if (existing) changeAttribute(existing, value);
  else addAttribute(element, createAttribute(documentOf(element), name, value));
}
