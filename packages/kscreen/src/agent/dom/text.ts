import { normalizeText } from '../../protocol/text';
import { dom } from './standard';
import { childNodesOf, isElement, styleOf, TEXT_NODE } from './tree';
import { paintsNothing } from './visibility';

const NO_TEXT = new Set(['script', 'style', 'template', 'noscript', 'title', 'desc', 'iframe', 'datalist']);
const INPUTS_WITHOUT_TEXT = new Set(['checkbox', 'radio', 'hidden', 'image', 'file', 'range', 'color']);
const INPUT_BUTTONS = new Set(['button', 'submit', 'reset']);

/** What a form control shows, or undefined for any other element. */
function controlText(element: Element): string | undefined {
  switch (dom.localName(element)) {
    case 'input': {
      const { type, value } = element as HTMLInputElement;
      return INPUTS_WITHOUT_TEXT.has(type) ? '' : value;
    }
    case 'textarea':
      return (element as HTMLTextAreaElement).value;
    case 'select': {
      const selected = Array.from((element as HTMLSelectElement).options).filter((option) => option.selected);
      return selected.map((option) => dom.getAttribute(option, 'label') ?? dom.textContent(option)).join(', ');
    }
    default:
      return undefined;
  }
}

/** What a person types is a field's own text, but no part of the text around it. */
function isTypedInto(element: Element): boolean {
  if (dom.localName(element) === 'input') return !INPUT_BUTTONS.has((element as HTMLInputElement).type);
  return dom.localName(element) === 'textarea';
}

/** A closed `<details>` shows its summary alone. */
function drawnChildren(element: Element): Node[] {
  const children = childNodesOf(element);
  if (dom.localName(element) !== 'details' || dom.hasAttribute(element, 'open')) return children;
  return children.filter((child) => isElement(child) && dom.localName(child) === 'summary').slice(0, 1);
}

/**
 * Reads rendered text, remembering each element's, so it is valid only until the page next runs. An element that is
 * itself hidden has the text it would show. `text-transform` and generated content are not applied.
 */
export class TextReader {
  readonly #raw = new Map<Element, string>();

  /**
   * @param omitted Elements whose text is left out of their ancestors'.
   * @param isReadAloud Keeps the transparent and clipped children, as a screen reader does in a label.
   */
  constructor(
    private readonly omitted?: ReadonlySet<Element>,
    private readonly isReadAloud: boolean = false,
  ) {}

  textOf(element: Element): string {
    return normalizeText(this.#rawText(element));
  }

  #rawText(element: Element): string {
    let text = this.#raw.get(element);
    if (text === undefined) {
      text = NO_TEXT.has(dom.localName(element)) ? '' : (controlText(element) ?? this.#contentText(element));
      this.#raw.set(element, text);
    }
    return text;
  }

  #contentText(element: Element): string {
    let text = '';
    for (const child of drawnChildren(element)) {
      if (dom.nodeType(child) === TEXT_NODE) text += (child as Text).data;
      else if (isElement(child)) text += this.#partOf(child, element);
    }
    return text;
  }

  /** A child with `visibility: visible` shows, though the element that it is in does not. */
  #showingThrough(hidden: Element, shown: Element): string {
    return drawnChildren(hidden)
      .filter(isElement)
      .map((child) => this.#partOf(child, shown))
      .join('');
  }

  /** What a child adds to the text of `shown`, which is the element around it that is being read. */
  #partOf(child: Element, shown: Element): string {
    if (NO_TEXT.has(dom.localName(child))) return '';
    const style = styleOf(child);
    const { display, visibility } = style;
    if (display === 'none') return '';
    if (dom.localName(child) === 'br' || isTypedInto(child) || this.omitted?.has(child)) return ' ';
    const isBlank =
      style.getPropertyValue('content-visibility') === 'hidden' || (!this.isReadAloud && paintsNothing(child, style));
    const isHidden = visibility !== 'visible' && styleOf(shown).visibility === 'visible';
    const text = isBlank ? '' : isHidden ? this.#showingThrough(child, shown) : this.#rawText(child);
    return display.startsWith('inline') || display === 'contents' ? text : ` ${text} `;
  }
}
