// The names of elements and attributes: their case, which are valid, and their namespaces.
import { documentOf } from '../page';
import { isHtml, linkOf, NAME, PREFIX } from './links';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const CONTENT_TYPE = Symbol('kscreen.contentType');
export type Typed = Document & { [CONTENT_TYPE]: string };

const VALID = {
  element: /^([a-zA-Z][^\t\n\f\r />\0]*|[:_\u0080-\uffff][\w.:\u0080-\uffff-]*)$/,
  attribute: /^[^\t\n\f\r />=\0]+$/,
  prefix: /^[^\t\n\f\r />\0]+$/,
  doctype: /^[^\t\n\f\r >\0]*$/,
  instruction: /^[\p{L}_:][\p{L}\p{M}\p{N}_:.\u00b7-]*$/u,
};

export const isInHtmlDocument = (node: Node): boolean => (documentOf(node) as Typed)[CONTENT_TYPE] === 'text/html';

/** Whether the case of the element's names does not matter. */
export const ignoresCase = (element: Element): boolean => isHtml(element) && isInHtmlDocument(element);

export function asciiLower(text: string): string {
  return text.toLowerCase() === text ? text : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function qualifiedNameOf(node: Node): string {
  const { [PREFIX]: prefix, [NAME]: name } = linkOf(node);
  return prefix === null ? name : `${prefix}:${name}`;
}

const upperNames = new Map<string, string>();

export function tagNameOf(element: Element): string {
  const name = qualifiedNameOf(element);
  if (!ignoresCase(element)) return name;
  let upper = upperNames.get(name);
  if (upper === undefined) upperNames.set(name, (upper = name.replace(/[a-z]+/g, (letters) => letters.toUpperCase())));
  return upper;
}

export function validName(name: string, kind: keyof typeof VALID): string {
  if (VALID[kind].test(name)) return name;
  throw new DOMException(`'${name}' is not a valid ${kind} name.`, 'InvalidCharacterError');
}

/** A namespace as a script may give it: an empty one is none. */
export const namespaceFrom = (value: unknown): string | null => String(value ?? '') || null;

export interface Name {
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly localName: string;
}

/** Splits a name such as `xlink:href`, and checks it against its namespace. */
export function extractName(givenNamespace: unknown, given: unknown, kind: 'element' | 'attribute'): Name {
  const [namespace, name] = [namespaceFrom(givenNamespace), String(given)];
  const colon = name.indexOf(':');
  const prefix = colon < 0 ? null : validName(name.slice(0, colon), 'prefix');
  const localName = validName(name.slice(colon + 1), kind);
  const fits =
    (prefix === null || namespace !== null) &&
    (prefix !== 'xml' || namespace === XML_NAMESPACE) &&
    ((prefix ?? name) === 'xmlns') === (namespace === XMLNS_NAMESPACE);
  if (!fits) throw new DOMException(`The name '${name}' cannot be in the namespace ${namespace}.`, 'NamespaceError');
  return { namespace, prefix, localName };
}
