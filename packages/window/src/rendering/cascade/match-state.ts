import type { MatchContext, Subject } from '../css/subject';
import { StyledNode } from './styled-node';

/** The parent in the flat tree, as far as the DOM tells. */
export function composedParent(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

function chainOf(element: Element | null): Element[] {
  const chain: Element[] = [];
  for (let each = element; each; each = composedParent(each)) chain.push(each);
  return chain;
}

/** What selectors ask about a page, beyond an element's own attributes. */
export class MatchState implements MatchContext {
  host: Subject | undefined;
  anchor: Subject | undefined;
  volatile = false;
  hovered: ReadonlySet<Element> = new Set();
  active: ReadonlySet<Element> = new Set();
  focused: readonly Element[] = [];
  readonly #document: Document;
  readonly #nodes: ReadonlyMap<Element, StyledNode>;
  readonly #positions = new Map<Element, { index: number; count: number }>();

  constructor(document: Document, nodes: ReadonlyMap<Element, StyledNode>) {
    this.#document = document;
    this.#nodes = nodes;
  }

  subjectOf(element: Element): Subject {
    const known = this.#nodes.get(element);
    if (known) return known;
    const parent = element.parentElement;
    return new StyledNode(element, undefined, parent ? this.subjectOf(parent) : undefined, this.#document);
  }

  positionOf(element: Element): { index: number; count: number } {
    if (!this.#positions.has(element)) {
      const siblings: Element[] = [];
      for (let each = element.parentNode?.firstElementChild; each; each = each.nextElementSibling) siblings.push(each);
      siblings.forEach((each, index) => this.#positions.set(each, { index: index + 1, count: siblings.length }));
    }
    return this.#positions.get(element) ?? { index: 1, count: 1 };
  }

  forgetPositions(): void {
    if (this.#positions.size > 0) this.#positions.clear();
  }

  setPointer(hovered: Element | null, active: Element | null): void {
    this.hovered = new Set(chainOf(hovered));
    this.active = new Set(chainOf(active));
  }

  /** Returns whether the focus has moved since the last call. */
  readFocus(): boolean {
    let element = this.#document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    if (element?.localName === 'body') element = null;
    if ((element ?? undefined) === this.focused[0]) return false;
    this.focused = chainOf(element);
    return true;
  }
}
