import { VALUE } from '../linkedom';
import { requireArguments, type Members } from '../members';
import { documentOf } from '../page';
import { childrenOf, indexOf, isText, linkOf, nextSiblingOf, parentOf, previousSiblingOf, TEXT, typeOf } from './links';
import { pointsIn } from './live-points';
import { insert, remove } from './mutation';
import { recordText } from './mutation-observer';

const dataOf = (node: Node): string => linkOf(node)[VALUE];

function checkedOffset(node: Node, given: number): number {
  const offset = given >>> 0;
  if (offset > dataOf(node).length)
    throw new DOMException(`There is no offset ${offset} in the text.`, 'IndexSizeError');
  return offset;
}

function replaceData(node: Node, given: number, count: number, text: string): void {
  const old = dataOf(node);
  const start = checkedOffset(node, given);
  const end = Math.min(old.length, start + (count >>> 0));
  recordText(node, old);
  linkOf(node)[VALUE] = old.slice(0, start) + text + old.slice(end);
  for (const point of pointsIn(node)) {
    if (point.offset > end) point.offset += text.length - (end - start);
    else if (point.offset > start) point.offset = start;
  }
}

export const setData = (node: Node, text: string): void => replaceData(node, 0, dataOf(node).length, text);

export const characterDataMembers: Members<CharacterData> = {
  get data(): string {
    return dataOf(this);
  },
  set data(value: string | null) {
    setData(this, value === null ? '' : String(value));
  },
  get length(): number {
    return dataOf(this).length;
  },
  substringData(offset: number, count: number): string {
    requireArguments(arguments.length, 2, 'substringData');
    const start = checkedOffset(this, offset);
    return dataOf(this).slice(start, start + (count >>> 0));
  },
  appendData(text: string): void {
    requireArguments(arguments.length, 1, 'appendData');
    replaceData(this, dataOf(this).length, 0, String(text));
  },
  insertData(offset: number, text: string): void {
    replaceData(this, offset, 0, String(text));
  },
  deleteData(offset: number, count: number): void {
    replaceData(this, offset, count, '');
  },
  replaceData(offset: number, count: number, text: string): void {
    replaceData(this, offset, count, String(text));
  },
};

export const textMembers: Members<Text> = {
  get wholeText(): string {
    let first: Node = this as Node;
    for (let previous; (previous = previousSiblingOf(first)) && isText(previous);) first = previous;
    let text = '';
    for (let node: Node | null = first; node && isText(node); node = nextSiblingOf(node)) text += dataOf(node);
    return text;
  },
  splitText(given: number): Text {
    const offset = checkedOffset(this, given);
    const rest = documentOf(this).createTextNode(dataOf(this).slice(offset));
    const parent = parentOf(this);
    if (parent) {
      insert(parent, rest, nextSiblingOf(this));
      for (const point of pointsIn(this))
        if (point.offset > offset) point.moveTo({ node: rest, offset: point.offset - offset });
      for (const point of pointsIn(parent)) if (point.offset === indexOf(rest)) point.offset++;
    }
    replaceData(this, offset, dataOf(rest).length, '');
    return rest;
  },
};

function joinNext(parent: Node, text: Node, next: Node): void {
  const { length } = dataOf(text);
  if (dataOf(next) !== '') replaceData(text, length, 0, dataOf(next));
  for (const point of pointsIn(next)) point.moveTo({ node: text, offset: length + point.offset });
  for (const point of pointsIn(parent))
    if (point.offset === indexOf(next)) point.moveTo({ node: text, offset: length });
  remove(next);
}

/** Joins neighbouring texts under `parent`, and drops the empty ones. */
export function normalize(parent: Node): void {
  for (const child of childrenOf(parent)) {
    if (typeOf(child) !== TEXT) normalize(child);
    else if (dataOf(child) === '') remove(child);
    else for (let next; (next = nextSiblingOf(child)) && typeOf(next) === TEXT;) joinNext(parent, child, next);
  }
}
