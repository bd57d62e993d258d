// The element classes, still without their members. `interfaces.ts` adds those.
import { DocumentFragment, Element, ParentNode } from '../linkedom';
import { words } from '../members';
import { CONNECTED, DOCUMENT, linkOf } from '../tree/links';
import { CONTENT_TYPE } from '../tree/names';
import { constructCustom } from './custom-elements';

export class Document extends ParentNode {
  [CONTENT_TYPE] = 'application/xml';

  constructor() {
    super(null, '#document', DOCUMENT);
    linkOf(this as never)[CONNECTED] = true;
    // To word a failure, Jest walks and rewrites all that it can enumerate from a node, which must not be the whole page.
    for (const key of Reflect.ownKeys(this)) {
      Object.defineProperty(this, key, { enumerable: false, writable: true });
    }
  }
}

export class HTMLDocument extends Document {}
export class XMLDocument extends Document {}

export function emptyDocument(contentType = 'text/html', Class?: unknown): globalThis.Document {
  const Chosen = (Class ?? (contentType === 'text/html' ? HTMLDocument : XMLDocument)) as typeof Document;
  return Object.assign(new Chosen(), { [CONTENT_TYPE]: contentType }) as unknown as globalThis.Document;
}

export class ShadowRoot extends DocumentFragment {
  readonly #host: globalThis.Element;
  readonly #init: ShadowRootInit;

  constructor(host: globalThis.Element, init: ShadowRootInit) {
    super(host.ownerDocument);
    this.#host = host;
    this.#init = { ...init };
  }

  get host(): globalThis.Element {
    return this.#host;
  }
  get mode(): ShadowRootMode {
    return this.#init.mode;
  }
  get delegatesFocus(): boolean {
    return Boolean(this.#init.delegatesFocus);
  }
}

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
  OList:ol OptGroup Option Output Paragraph:p Picture Pre:pre,listing,xmp Progress Quote:blockquote,q Script Select Slot Source Span Style Table
  TableCaption:caption TableCell:td,th TableCol:col,colgroup TableRow:tr TableSection:tbody,tfoot,thead Template TextArea Time
  Title Track UList:ul Unknown: Audio Video Directory:dir Font Frame FrameSet Marquee Param`;
/** The tags that have no interface of their own. Any other is unknown. */
export const PLAIN_TAGS = new Set(
  words(`abbr acronym address article aside b basefont bdi bdo big center cite code dd dfn dt em figcaption figure footer
  header hgroup i kbd main mark nav nobr noembed noframes noscript plaintext rb rp rt rtc ruby s samp search section small
  strike strong sub summary sup tt u var wbr`),
);
const SVG_KINDS = `Graphics: Geometry: TextContent: TextPositioning: SVG A Circle Ellipse ForeignObject G Image Line Path
  Polygon Polyline Rect Text Use`;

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

function svgParentOf(kind: string): string {
  if (/^(Circle|Ellipse|Line|Path|Polygon|Polyline|Rect)$/.test(kind)) return 'Geometry';
  return { Text: 'TextPositioning', TextPositioning: 'TextContent' }[kind] ?? 'Graphics';
}

export const svgClasses = family('SVG', SVG_KINDS, SVGElement, (kind) => `SVG${svgParentOf(kind)}Element`);
