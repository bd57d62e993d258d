import { requireArguments, words, type Members } from '../members';
import { attributeMembers } from '../tree/attribute-members';
import { CONNECTED, DOCUMENT, isElement, linkOf, SHADOW } from '../tree/links';
import { innerMarkup, outerMarkup, parseInside } from '../tree/markup';
import { insert, replace, replaceAll } from '../tree/mutation';
import { isInHtmlDocument, tagNameOf } from '../tree/names';
import { xmlOf } from '../tree/xml';
import { closest, matches } from '../tree/selectors';
import { ShadowRoot } from './classes';
import { optionalStrings, strings, tokens } from './reflect';
import { typeError } from '../type-error';

const ARIA = `Atomic AutoComplete Busy Checked ColCount ColIndex ColSpan Current Description Disabled Expanded HasPopup Hidden
  Invalid KeyShortcuts Label Level Live Modal MultiLine MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Required
  RoleDescription RowCount RowIndex RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`;

function insertAdjacent(element: Element, position: string, node: Node): Node | null {
  const places: Record<string, [Node | null, Node | null]> = {
    beforebegin: [element.parentNode, element],
    afterbegin: [element, element.firstChild],
    beforeend: [element, null],
    afterend: [element.parentNode, element.nextSibling],
  };
  const place = places[position.toLowerCase()];
  if (!place) throw new DOMException(`'${position}' is not one of ${Object.keys(places).join(', ')}.`, 'SyntaxError');
  if (place[0]) insert(place[0], node, place[1]);
  return place[0] && node;
}

function parseBeside(element: Element, markup: string): DocumentFragment {
  const parent = element.parentElement;
  return parseInside(
    parent && parent.localName !== 'html' ? parent : element.ownerDocument.createElement('body'),
    String(markup),
  );
}

export const innerHtmlMembers: Members<Element | globalThis.ShadowRoot> = {
  get innerHTML(): string {
    return isInHtmlDocument(this) ? innerMarkup(this) : [...this.childNodes].map(xmlOf).join('');
  },
  set innerHTML(markup: string | null) {
    const context = isElement(this) ? this : this.host;
    const parent = context.localName === 'template' ? (context as HTMLTemplateElement).content : this;
    replaceAll(
      parent,
      markup === null || markup === '' ? null : parseInside(context, String(markup), parent.ownerDocument),
    );
  },
  getHTML(): string {
    return innerMarkup(this);
  },
};

const members: Members<Element> = {
  get tagName(): string {
    return tagNameOf(this);
  },
  get outerHTML(): string {
    return isInHtmlDocument(this) ? outerMarkup(this) : xmlOf(this);
  },
  set outerHTML(markup: string) {
    if (this.parentNode?.nodeType === DOCUMENT)
      throw new DOMException('The root element cannot be replaced by markup.', 'NoModificationAllowedError');
    if (this.parentNode) replace(this.parentNode, parseBeside(this, markup), this);
  },
  matches(selector: string): boolean {
    requireArguments(arguments.length, 1, 'matches');
    return matches(this, selector);
  },
  webkitMatchesSelector(selector: string): boolean {
    return matches(this, selector);
  },
  closest(selector: string): Element | null {
    return closest(this, selector);
  },
  insertAdjacentElement(position: string, element: Element): Node | null {
    return insertAdjacent(this, position, element);
  },
  insertAdjacentText(position: string, text: string): void {
    insertAdjacent(this, position, this.ownerDocument.createTextNode(text));
  },
  insertAdjacentHTML(position: string, markup: string): void {
    const inside = /^(afterbegin|beforeend)$/i.test(position);
    insertAdjacent(this, position, inside ? parseInside(this, String(markup)) : parseBeside(this, markup));
  },
  get shadowRoot(): globalThis.ShadowRoot | null {
    const shadow = linkOf(this)[SHADOW];
    return shadow?.mode === 'open' ? shadow : null;
  },
  attachShadow(init: ShadowRootInit): globalThis.ShadowRoot {
    if (init?.mode !== 'open' && init?.mode !== 'closed')
      throw typeError("A shadow root's mode is 'open' or 'closed'.");
    if (linkOf(this)[SHADOW]) throw new DOMException('The element already hosts a shadow tree.', 'NotSupportedError');
    const shadow = new ShadowRoot(this, init) as unknown as globalThis.ShadowRoot;
    linkOf(shadow)[CONNECTED] = this.isConnected;
    return (linkOf(this)[SHADOW] = shadow);
  },
};

export const elementMembers = (): object[] => [
  members,
  attributeMembers,
  innerHtmlMembers,
  strings('id slot className:class'),
  optionalStrings(
    `role ${words(ARIA)
      .map((name) => `aria${name}:aria-${name}`)
      .join(' ')}`,
  ),
  tokens('classList', 'class'),
  tokens('part', 'part'),
];
