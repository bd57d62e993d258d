import { normalizeText } from '../../protocol/text';
import { childNodesOf, isElement, styleOf, TEXT_NODE } from './tree';

const NO_TEXT = new Set(['script', 'style', 'template', 'noscript', 'title', 'desc', 'iframe', 'datalist']);
const INPUTS_WITHOUT_TEXT = new Set(['checkbox', 'radio', 'hidden', 'image', 'file', 'range', 'color']);
const INPUT_BUTTONS = new Set(['button', 'submit', 'reset']);

/** What a form control shows, or undefined for any other element. */
function controlText(element: Element): string | undefined {
  switch (element.localName) {
    case 'input': {
      const { type, value } = element as HTMLInputElement;
      return INPUTS_WITHOUT_TEXT.has(type) ? '' : value;
    }
    case 'textarea':
      return (element as HTMLTextAreaElement).value;
    case 'select': {
      const selected = Array.from((element as HTMLSelectElement).options).filter((option) => option.selected);
      return selected.map((option) => option.getAttribute('label') ?? option.textContent).join(', ');
    }
    default:
      return undefined;
  }
}

/** What a person types is a field's own text, but no part of the text around it. */
function isTypedInto(element: Element): boolean {
  if (element.localName === 'input') return !INPUT_BUTTONS.has((element as HTMLInputElement).type);
  return element.localName === 'textarea';
}

/** A closed `<details>` shows its summary alone. */
function drawnChildren(element: Element): Node[] {
  const children = childNodesOf(element);
  if (element.localName !== 'details' || element.hasAttribute('open')) return children;
  return children.filter((child) => isElement(child) && child.localName === 'summary').slice(0, 1);
}

/**
 * Reads rendered text, remembering each element's, so it is valid only until the page next runs. An element that is
 * itself hidden has the text it would show. `text-transform` and generated content are not applied.
 */
export class TextReader {
  readonly #raw = new Map<Element, string>();

  /** @param omitted Elements whose text is left out of their ancestors'. */
  constructor(private readonly omitted?: ReadonlySet<Element>) {}

  textOf(element: Element): string {
    return normalizeText(this.#rawText(element));
  }

  #rawText(element: Element): string {
    let text = this.#raw.get(element);
    if (text === undefined) {
      text = NO_TEXT.has(element.localName) ? '' : (controlText(element) ?? this.#contentText(element));
      this.#raw.set(element, text);
    }
    return text;
  }

  #contentText(element: Element): string {
    let text = '';
    for (const child of drawnChildren(element)) {
      if (child.nodeType === TEXT_NODE) text += (child as Text).data;
      else if (isElement(child)) text += this.#partOf(child, element);
    }
    return text;
  }

  #partOf(child: Element, parent: Element): string {
    if (NO_TEXT.has(child.localName)) return '';
    const { display, visibility } = styleOf(child);
    if (display === 'none') return '';
    if (child.localName === 'br' || isTypedInto(child) || this.omitted?.has(child)) return ' ';
    const isHidden = visibility !== 'visible' && styleOf(parent).visibility === 'visible';
    const text = isHidden ? '' : this.#rawText(child);
    return display.startsWith('inline') || display === 'contents' ? text : ` ${text} `;
  }
}
