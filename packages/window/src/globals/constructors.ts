import { runInThisContext } from 'node:vm';
import { documentFrom } from '../dom/elements/document';
import { formDataClass } from '../dom/forms/form-data';
import type { Interfaces } from '../dom/interfaces';
import { outerMarkup } from '../dom/tree/markup';

export class DOMParser {
  /** XML is read by the HTML parser too, and its root is lifted out of the body. */
  parseFromString(markup: string, type = 'text/html'): Document {
    const document = documentFrom(String(markup));
    if (type !== 'text/html') document.replaceChildren(...document.body.children);
    return document;
  }
}

export class XMLSerializer {
  serializeToString(node: Node): string {
    return outerMarkup(node);
  }
}

let NodeFormData: typeof FormData | undefined;

/** Node loads its whole HTTP client along with `FormData`, so it is fetched only when asked for. */
export const pageFormData = (): typeof FormData =>
  formDataClass((NodeFormData ??= runInThisContext('FormData') as typeof FormData));

/** The constructors that make a node, and so must know their document. They share the prototypes of all windows. */
export function nodeConstructors(document: Document, interfaces: Interfaces): object {
  const constructor = (name: string, make: (...args: never[]) => object): object => {
    const Shared = interfaces[name]!;
    return new Proxy(Shared, { construct: (_, args) => make(...(args as never[])) });
  };
  const element = (name: string, properties: Record<string, unknown>): object =>
    Object.assign(
      document.createElement(name),
      Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined)),
    );
  return {
    Text: constructor('Text', (data = '') => document.createTextNode(data)),
    Comment: constructor('Comment', (data = '') => document.createComment(data)),
    DocumentFragment: constructor('DocumentFragment', () => document.createDocumentFragment()),
    Range: constructor('Range', () => document.createRange()),
    Image: constructor('HTMLImageElement', (width, height) => element('img', { width, height })),
    Audio: constructor('HTMLAudioElement', (src) => element('audio', { src })),
    Option: constructor('HTMLOptionElement', (text, value, defaultSelected, selected) =>
      element('option', { text, value, defaultSelected, selected }),
    ),
  };
}
