import type { Members } from '../members';
import { liveElements, type HTMLCollection } from '../tree/collections';
import { childElementsOf, ancestorNamed } from '../tree/links';

const childrenNamed = (parent: Node, ...names: string[]): Element[] =>
  childElementsOf(parent).filter((it) => names.includes(it.localName));
const cellsOf = (row: Node): Element[] => childrenNamed(row, 'td', 'th');

function rowsOf(parent: Element): Element[] {
  const groups = [
    ...childrenNamed(parent, 'thead'),
    ...childrenNamed(parent, 'tbody', 'tr'),
    ...childrenNamed(parent, 'tfoot'),
  ];
  return groups.flatMap((group) => (group.localName === 'tr' ? [group] : childrenNamed(group, 'tr')));
}

/** Puts a new element before `next`, or at the end of `parent`. */
function add(parent: Element, name: string, next?: Element | null): Element {
  return (next?.parentNode ?? parent).insertBefore(parent.ownerDocument.createElement(name), next ?? null);
}

export const rowGroupMembers: Members<HTMLTableElement> = {
  get rows(): HTMLCollection {
    return liveElements(() => rowsOf(this));
  },
  insertRow(index = -1): Element {
    const rows = rowsOf(this);
    const body =
      this.localName === 'table' ? (rows.at(-1)?.parentElement ?? this.tBodies[0] ?? this.createTBody()) : this;
    return add(body, 'tr', rows[index]);
  },
  deleteRow(index: number): void {
    rowsOf(this).at(index)?.remove();
  },
};

export const tableMembers: Members<HTMLTableElement> = {
  get tBodies(): HTMLCollection {
    return liveElements(() => childrenNamed(this, 'tbody'));
  },
  get tHead(): Element | null {
    return childrenNamed(this, 'thead')[0] ?? null;
  },
  get tFoot(): Element | null {
    return childrenNamed(this, 'tfoot')[0] ?? null;
  },
  get caption(): Element | null {
    return childrenNamed(this, 'caption')[0] ?? null;
  },
  set tHead(head: Element | null) {
    this.deleteTHead();
    if (head) this.createTHead().replaceWith(head);
  },
  set tFoot(foot: Element | null) {
    this.deleteTFoot();
    if (foot) this.append(foot);
  },
  set caption(caption: Element | null) {
    this.deleteCaption();
    if (caption) this.prepend(caption);
  },
  deleteTHead(): void {
    this.tHead?.remove();
  },
  deleteTFoot(): void {
    this.tFoot?.remove();
  },
  deleteCaption(): void {
    this.caption?.remove();
  },
  createTBody(): Element {
    return add(this, 'tbody', this.tFoot);
  },
  createTHead(): Element {
    return this.tHead ?? add(this, 'thead', childrenNamed(this, 'tbody', 'tr', 'tfoot')[0]);
  },
  createTFoot(): Element {
    return this.tFoot ?? add(this, 'tfoot');
  },
  createCaption(): Element {
    return this.caption ?? add(this, 'caption', this.firstElementChild);
  },
};

export const rowMembers: Members<Element> = {
  get cells(): HTMLCollection {
    return liveElements(() => cellsOf(this));
  },
  get rowIndex(): number {
    const table = ancestorNamed(this, 'table');
    return table ? rowsOf(table).indexOf(this) : -1;
  },
  get sectionRowIndex(): number {
    return this.parentElement ? rowsOf(this.parentElement).indexOf(this) : -1;
  },
  insertCell(index = -1): Element {
    return add(this, 'td', cellsOf(this)[index]);
  },
  deleteCell(index: number): void {
    cellsOf(this).at(index)?.remove();
  },
};

export const cellMembers: Members<Element> = {
  get cellIndex(): number {
    return this.parentElement ? cellsOf(this.parentElement).indexOf(this) : -1;
  },
};
