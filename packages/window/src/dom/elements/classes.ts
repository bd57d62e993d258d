// The element classes, still without their members. `interfaces.ts` adds those.
import { DocumentFragment, Element, NonElementParentNode } from '../linkedom';
import { words } from '../members';
import { CHILDREN, CONNECTED, DOCUMENT, linkOf } from '../tree/links';
import { REGISTRATIONS } from '../tree/mutation-observer';
import { constructCustom } from './custom-elements';

export class Document extends NonElementParentNode {
  constructor() {
    super(null, undefined, DOCUMENT);
    linkOf(this as never)[CONNECTED] = true;
    // To word a failure, Jest walks and rewrites all that it can enumerate from a node, which must not be the whole page.
    for (const key of [...Reflect.ownKeys(this), CHILDREN, REGISTRATIONS]) {
      Object.defineProperty(this, key, { enumerable: false, writable: true });
    }
  }
}

export class ShadowRoot extends DocumentFragment {}

export class HTMLElement extends Element {
  constructor(document: globalThis.Document, localName: string) {
    if (!(document instanceof Document)) return constructCustom(new.target as never) as never;
    super(document, localName);
  }
}

export class SVGElement extends Element {}

type ElementClass = typeof Element;

/** Each interface, without its `HTML` and `Element`, and its tags where they are not its name in lower case. */
const HTML_KINDS = `Anchor:a Area Base Body BR Button Canvas Data DataList Details Dialog Div DList:dl Embed FieldSet Form Head
  Heading:h1,h2,h3,h4,h5,h6 HR Html IFrame Image:img Input Label Legend LI Link Map Media: Menu Meta Meter Mod:del,ins Object
  OList:ol OptGroup Option Output Paragraph:p Picture Pre Progress Quote:blockquote,q Script Select Slot Source Span Style Table
  TableCaption:caption TableCell:td,th TableCol:col,colgroup TableRow:tr TableSection:tbody,tfoot,thead Template TextArea Time
  Title Track UList:ul Unknown: Audio Video`;
const SVG_KINDS = 'Graphics: SVG A Circle Ellipse ForeignObject G Image Line Path Polygon Polyline Rect Text Use';

interface Family {
  readonly byName: Record<string, ElementClass>;
  readonly byTag: Map<string, ElementClass>;
}

function family(prefix: string, kinds: string, Base: ElementClass, parentOf: (kind: string) => string | false): Family {
  const byName: Record<string, ElementClass> = { [`${prefix}Element`]: Base };
  const byTag = new Map<string, ElementClass>();
  for (const entry of words(kinds)) {
    const [kind = '', tags = kind.toLowerCase()] = entry.split(':');
    const Class = class extends (byName[parentOf(kind) || ''] ?? Base) {};
    byName[`${prefix}${kind}Element`] = Class;
    for (const tag of tags.split(',')) byTag.set(tag, Class);
  }
  return { byName, byTag };
}

export const htmlClasses = family(
  'HTML',
  HTML_KINDS,
  HTMLElement,
  (kind) => /Audio|Video/.test(kind) && 'HTMLMediaElement',
);
export const svgClasses = family('SVG', SVG_KINDS, SVGElement, () => 'SVGGraphicsElement');
