import { documentFrom } from '../dom/elements/implementation';
import type { Interfaces } from '../dom/idl';
import { requireNode } from '../dom/tree/links';
import { parseXml, xmlOf } from '../dom/tree/xml';
import { typeError } from '../dom/type-error';

const XML_TYPES = /^(text\/xml|application\/(xhtml\+)?xml|image\/svg\+xml)$/;

export class DOMParser {
  parseFromString(markup: string, type = 'text/html'): Document {
    if (type === 'text/html') return documentFrom(String(markup));
    if (!XML_TYPES.test(type)) throw typeError(`'${type}' is not a type that can be parsed.`);
    return parseXml(String(markup), type);
  }
}

export class XMLSerializer {
  serializeToString(node: Node): string {
    requireNode(node, 'serializeToString');
    return xmlOf(node);
  }
}

/** The constructors that make a node, and so must know their document. They share the prototypes of all windows. */
export function nodeConstructors(document: Document, interfaces: Interfaces): object {
  const constructor = (name: string, make: (...args: never[]) => object): object => {
    const Shared = interfaces[name]!;
    return new Proxy(Shared, {
      construct: (_, args, Subclass) =>
        Object.setPrototypeOf(make(...(args as never[])), Subclass.prototype as object) as object,
    });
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
      element('option', { text, value, defaultSelected, selected: selected ?? (defaultSelected ? false : undefined) }),
    ),
  };
}
