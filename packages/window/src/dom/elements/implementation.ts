import { requireArguments } from '../members';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../tree/links';
import { parseDocument } from '../tree/markup';
import { validName } from '../tree/names';
import { DocumentType } from '../tree/node-classes';
import { emptyDocument } from './classes';

/** Parses a whole document that belongs to no window. */
export const documentFrom = (markup: string): Document => parseDocument(emptyDocument(), markup);

const TYPES = new Map([
  [HTML_NAMESPACE, 'application/xhtml+xml'],
  [SVG_NAMESPACE, 'image/svg+xml'],
]);

export class DOMImplementation {
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
  }

  hasFeature(): boolean {
    return true;
  }

  createDocumentType(name: string, publicId: string, systemId: string): DocumentType {
    requireArguments(arguments.length, 3, 'createDocumentType');
    return new DocumentType(this.#document, validName(String(name), 'doctype'), String(publicId), String(systemId));
  }

  createDocument(namespace: string | null, name: string | null, doctype?: Node | null): Document {
    requireArguments(arguments.length, 2, 'createDocument');
    const document = emptyDocument(TYPES.get(namespace ?? '') ?? 'application/xml');
    const root = name === null || name === '' ? null : document.createElementNS(namespace, name);
    if (doctype !== null && doctype !== undefined) document.appendChild(doctype);
    if (root) document.appendChild(root);
    return document;
  }

  createHTMLDocument(title?: string): Document {
    const document = documentFrom('<!doctype html>');
    if (title !== undefined) document.head.appendChild(document.createElement('title')).append(String(title));
    return document;
  }
}
