// linkedom's `Node` keeps its fields as plain properties, where the standard has accessors, and gives every node a map of
// listeners. Its other classes are therefore put on this one. `interfaces.ts` adds the members.
import { EventTarget } from '../events/event-target';
import { CharacterData, Comment, DocumentFragment, Element, NEXT, ParentNode, PREV, Text, VALUE } from '../linkedom';
import {
  ATTRIBUTE,
  ATTRIBUTES,
  CHILD_ELEMENTS,
  CHILDREN,
  CONNECTED,
  ELEMENT,
  REGISTRATIONS,
  SHADOW,
  CDATA,
  DOCTYPE,
  INSTRUCTION,
  linkOf,
  NAME,
  OWNER,
  PARENT,
  TYPE,
  type Link,
} from './links';
import { typeError } from '../type-error';

export class Node extends EventTarget {
  constructor(owner: Document | null, name: string, type: number) {
    super();
    if (owner === undefined) throw typeError('Illegal constructor');
    const link = this as unknown as Link;
    link[TYPE] = type;
    link[NAME] = name;
    link[OWNER] = owner;
    link[PARENT] = link[NEXT] = link[PREV] = null as never;
    if (type === ATTRIBUTE) return;
    // Slots that were added on first use would give nodes of one class many shapes, and slow every read.
    link[CONNECTED] = link[CHILDREN] = link[CHILD_ELEMENTS] = link[REGISTRATIONS] = undefined;
    if (type !== ELEMENT) return;
    link[SHADOW] = undefined;
    link[ATTRIBUTES] = [];
  }
}

export const QUALIFIED_NAME = Symbol('kscreen.qualifiedName');
export const OWNER_ELEMENT = Symbol('kscreen.ownerElement');

export class Attr extends Node {
  declare [QUALIFIED_NAME]: string;
  declare [OWNER_ELEMENT]: globalThis.Element | null;
  declare [VALUE]: string;

  constructor(owner: Document, name: string, value: string) {
    super(owner, name, ATTRIBUTE);
    this[QUALIFIED_NAME] = name;
    this[OWNER_ELEMENT] = null;
    this[VALUE] = value;
  }
}

export class DocumentType extends Node {
  readonly #publicId: string;
  readonly #systemId: string;

  constructor(owner: Document, name: string, publicId: string, systemId: string) {
    super(owner, name, DOCTYPE);
    this.#publicId = publicId;
    this.#systemId = systemId;
  }

  get name(): string {
    return linkOf(this as never)[NAME];
  }
  get publicId(): string {
    return this.#publicId;
  }
  get systemId(): string {
    return this.#systemId;
  }
}

export class CDATASection extends Text {
  constructor(owner: Document, data: string) {
    super(owner, data);
    Object.assign(this, { [TYPE]: CDATA, [NAME]: '#cdata-section' });
  }
}

export class ProcessingInstruction extends CharacterData {
  constructor(owner: Document, target: string, data: string) {
    super(owner, target, INSTRUCTION, data);
  }

  get target(): string {
    return linkOf(this)[NAME];
  }
}

/** Gives linkedom's classes this `Node` and the standard's prototype chains, and takes their own members away. */
export function rebaseLinkedom(): void {
  for (const Class of [ParentNode, CharacterData]) Object.setPrototypeOf(Class, Node);
  for (const Class of [ParentNode, CharacterData, Element, DocumentFragment])
    Object.setPrototypeOf(Class.prototype, Node.prototype);
  for (const { prototype } of [CharacterData, Text, Comment, Element, DocumentFragment])
    for (const key of Reflect.ownKeys(prototype)) if (key !== 'constructor') Reflect.deleteProperty(prototype, key);
}
