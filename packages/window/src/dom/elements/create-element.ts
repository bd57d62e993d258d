import { Element } from '../linkedom';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../tree/links';
import { htmlClasses, HTMLElement, svgClasses, SVGElement } from './classes';

/** Makes an element of its built-in class. A custom element still has to be upgraded. */
export function createElement(document: Document, localName: string, namespace: string | null): globalThis.Element {
  if (namespace === HTML_NAMESPACE) return new (htmlClasses.byTag.get(localName) ?? HTMLElement)(document, localName);
  if (namespace === SVG_NAMESPACE)
    return new (svgClasses.byTag.get(localName.toLowerCase()) ?? SVGElement)(document, localName);
  return Object.defineProperty(new Element(document, localName), 'namespaceURI', { value: namespace || null });
}
