import { Element } from '../linkedom';
import { HTML_NAMESPACE, linkOf, NAMESPACE, PREFIX, SVG_NAMESPACE } from '../tree/links';
import { htmlClasses, HTMLElement, PLAIN_TAGS, svgClasses, SVGElement } from './classes';

function classOf(localName: string, namespace: string | null): typeof Element {
  if (namespace === SVG_NAMESPACE) return svgClasses.byTag.get(localName.toLowerCase()) ?? SVGElement;
  if (namespace !== HTML_NAMESPACE) return Element;
  return (
    htmlClasses.byTag.get(localName) ??
    (PLAIN_TAGS.has(localName) || localName.includes('-') ? HTMLElement : htmlClasses.byName.HTMLUnknownElement!)
  );
}

/** Makes an element of its built-in class. A custom element still has to be upgraded. */
export function createElement(
  document: Document,
  localName: string,
  namespace: string | null,
  prefix: string | null = null,
): globalThis.Element {
  const Class = classOf(localName, namespace);
  const element = new Class(document, localName);
  // The HTML and SVG prototypes hold their namespaces.
  if (Class === Element) linkOf(element)[NAMESPACE] = namespace;
  if (prefix !== null) linkOf(element)[PREFIX] = prefix;
  return element;
}
