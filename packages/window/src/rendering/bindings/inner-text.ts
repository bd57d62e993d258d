import { isRendered, shownChildren } from '../cascade/rendered';
import { shadowRootOf, type StyledNode, StyledText } from '../cascade/styled-node';
import { boxStyleOf } from '../layout/box-style';
import { transformText } from '../layout/inline-items';
import { isReplaced } from '../layout/replaced';
import type { Page } from '../page';

/** Gathers rendered text. Spaces and line breaks are owed, and paid only when more text follows. */
class TextCollector {
  text = '';
  #breaks = 0;
  #space = false;
  #atLineStart = true;

  constructor(readonly page: Page) {}

  #write(text: string): void {
    if (this.#breaks > 0 && this.text) this.text += '\n'.repeat(this.#breaks);
    else if (this.#space) this.text += ' ';
    this.text += text;
    this.#breaks = 0;
    this.#space = this.#atLineStart = false;
  }

  #endLine(breaks: number): void {
    this.#breaks = Math.max(this.#breaks, breaks);
    this.#space = false;
    this.#atLineStart = true;
  }

  #separate(separator: string): void {
    this.#space = false;
    this.#write(separator);
    this.#atLineStart = true;
  }

  #addText({ data, parent }: StyledText): void {
    if (parent.style.sets('visibility')) return;
    const { whiteSpace, textTransform } = boxStyleOf(parent.style);
    const text = transformText(data, textTransform);
    if (whiteSpace === 'preserve' || whiteSpace === 'break-spaces') return text ? this.#write(text) : undefined;
    (whiteSpace === 'collapse' ? [text] : text.split('\n')).forEach((line, index) => {
      if (index > 0) this.#separate('\n');
      const collapsed = line.replace(/[ \t\n\r\f]+/g, ' ');
      const words = collapsed.slice(Number(collapsed.startsWith(' ')), collapsed.endsWith(' ') ? -1 : undefined);
      this.#space ||= collapsed.startsWith(' ') && !this.#atLineStart;
      if (!words) return;
      this.#write(words);
      this.#space = collapsed.endsWith(' ');
    });
  }

  /** The element's own children that are shown. `innerText` does not enter a shadow tree. */
  #childrenOf(node: StyledNode): readonly (StyledNode | StyledText)[] {
    const { element, tag } = node;
    if (tag === 'select') return node.children.filter((child) => !(child instanceof StyledText));
    if (tag === 'slot')
      return node.children.filter(
        (child) => (child instanceof StyledText ? child.source : child.element)?.parentNode === element,
      );
    if (!shadowRootOf(element)) return shownChildren(node);
    const { nodes } = this.page.styles;
    return [...element.childNodes].flatMap((child): StyledNode | StyledText | [] => {
      const slot = (child as Text).assignedSlot;
      const holder = nodes.get(child as Element)?.parent ?? (slot ? nodes.get(slot) : undefined);
      if (!holder || !isRendered(holder)) return [];
      return (
        nodes.get(child as Element) ??
        (child.nodeType === 3 ? new StyledText(holder, undefined, (child as Text).data) : [])
      );
    });
  }

  addChildren(node: StyledNode): void {
    let seenCell = false;
    for (const child of this.#childrenOf(node)) {
      if (child instanceof StyledText) this.#addText(child);
      else if (!child.pseudo) seenCell = this.#addElement(child, seenCell) || seenCell;
    }
  }

  /** Returns whether the element is a table cell. */
  #addElement(node: StyledNode, afterCell: boolean): boolean {
    const { display, model, inline } = boxStyleOf(node.style);
    const visible = !node.style.sets('visibility');
    if (display === 'none') return false;
    if (node.tag === 'br') {
      if (visible) this.#separate('\n');
    } else if (display === 'contents' || (display === 'inline' && !isReplaced(node))) this.addChildren(node);
    else {
      const breaks = !visible || inline || model === 'cell' ? 0 : node.tag === 'p' ? 2 : 1;
      if (model === 'cell' && afterCell && visible) this.#separate('\t');
      else if (inline && this.#space) this.#write('');
      this.#endLine(breaks);
      this.addChildren(node);
      this.#endLine(breaks);
      this.#atLineStart = !inline;
    }
    return model === 'cell';
  }
}

export function innerTextOf(element: Element, page: Page): string {
  const node = page.nodeOf(element);
  if (!node || !isRendered(node)) return element.textContent;
  const collector = new TextCollector(page);
  collector.addChildren(node);
  return collector.text;
}
