import { libraries } from '../../libraries';
import { emptyDocument } from '../elements/classes';
import { isElement } from './links';

/** Where Chromium puts the element that tells of a fault in XML. */
const ERROR_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const DOCTYPE = /^\s*(\S+)(?:\s+(?:PUBLIC\s+(["'])(.*?)\2|SYSTEM)\s+(["'])(.*?)\4)?/s;

export const xmlOf = (node: Node): string => libraries().xmlSerializer()(node);

function build(document: Document, markup: string): void {
  const parser = new (libraries().xmlParser().SaxesParser)({ xmlns: true });
  let parent: Node = document;
  const add = (node: Node): Node => parent.appendChild(node);
  parser.on('text', (text) => isElement(parent) && add(document.createTextNode(text)));
  parser.on('cdata', (text) => add(document.createCDATASection(text)));
  parser.on('comment', (text) => add(document.createComment(text)));
  parser.on('processinginstruction', ({ target, body }) => add(document.createProcessingInstruction(target, body)));
  parser.on('doctype', (text) => {
    const [, name = '', , publicId = '', , systemId = ''] = DOCTYPE.exec(text) ?? [];
    add(document.implementation.createDocumentType(name, publicId, systemId));
  });
  parser.on('opentag', (tag) => {
    const element = document.createElementNS(tag.uri, tag.name);
    for (const { uri, name, value } of Object.values(tag.attributes)) element.setAttributeNS(uri, name, value);
    parent = add(element);
  });
  parser.on('closetag', () => (parent = parent.parentNode!));
  parser.write(markup).close();
}

/** XML that is not well formed gives a document with a `<parsererror>`. */
export function parseXml(markup: string, contentType: string): Document {
  const document = emptyDocument(contentType);
  try {
    build(document, markup);
  } catch (error) {
    const report = document.createElementNS(ERROR_NAMESPACE, 'parsererror');
    report.append((error as Error).message);
    ((document.documentElement as Element | null) ?? document).prepend(report);
  }
  return document;
}
