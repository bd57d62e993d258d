// Puts the DOM together: linkedom's tree classes, with the members that it lacks or has wrong replaced by ours.
import { Document, htmlClasses, HTMLElement, ShadowRoot, svgClasses, SVGElement } from './elements/classes';
import { CustomElementRegistry } from './elements/custom-elements';
import { documentCollections, documentMembers } from './elements/document';
import { elementMembers, innerHtmlMembers } from './elements/element';
import { activeElementMembers } from './elements/focus';
import { htmlElementMembers, svgElementMembers } from './elements/html-element';
import { CSSStyleDeclaration, stylePropertyMembers } from './elements/inline-style';
import { ElementInternals } from './elements/internals';
import { membersByKind } from './elements/kinds';
import { Event, eventPhases } from './events/event';
import { eventClasses, Touch } from './events/event-classes';
import { EventTarget } from './events/event-target';
import { documentHandlers, elementHandlers } from './events/handlers';
import { HTMLFormControlsCollection, namedControls, RadioNodeList } from './forms/form';
import { FileList } from './forms/input';
import {
  Attr,
  CharacterData,
  Comment,
  DocumentFragment,
  DocumentType,
  Element,
  Node,
  NonElementParentNode,
  ParentNode,
  Text,
} from './linkedom';
import { extend } from './members';
import { attrMembers, NamedNodeMap } from './tree/attributes';
import { HTMLCollection, NodeList } from './tree/collections';
import { DOMStringMap } from './tree/dataset';
import { MutationObserver, MutationRecord } from './tree/mutation-observer';
import { characterDataMembers, nodeConstants, nodeMembers, textMembers } from './tree/node';
import { childNodeMembers, parentNodeMembers, treeRootMembers } from './tree/parent-node';
import { Range } from './tree/range';
import { Selection } from './tree/selection';
import { slottableMembers } from './tree/slots';
import { DOMTokenList, indexMembers } from './tree/token-list';
import { NodeIterator, TreeWalker } from './tree/traversal';

export type Interfaces = Record<string, { prototype: object }>;

/** linkedom's own additions, and its versions of what belongs further up or down the class tree. */
const UNWANTED = [
  'toJSON',
  '_getParent',
  'innerText',
  'style',
  'dataset',
  'focus',
  'tabIndex',
  'nonce',
  'getBoundingClientRect',
];

function repairTree(): void {
  // linkedom's own EventTarget gives every node, attributes too, a map of listeners.
  Object.setPrototypeOf(Node, EventTarget);
  Object.setPrototypeOf(Node.prototype, EventTarget.prototype);
  for (const Class of [
    Node,
    ParentNode,
    NonElementParentNode,
    Element,
    CharacterData,
    Text,
    Comment,
    Attr,
    DocumentFragment,
    DocumentType,
  ]) {
    for (const name of [...UNWANTED, ...Object.keys(nodeMembers)]) Reflect.deleteProperty(Class.prototype, name);
  }
  extend(Node, nodeConstants);
  extend(Node.prototype, nodeConstants, nodeMembers);
  extend(ParentNode.prototype, parentNodeMembers);
  extend(NonElementParentNode.prototype, treeRootMembers);
  extend(DOMTokenList.prototype, indexMembers());
  extend(Attr.prototype, attrMembers);
  extend(CharacterData.prototype, characterDataMembers, childNodeMembers);
  extend(DocumentType.prototype, childNodeMembers);
  extend(Text.prototype, textMembers, slottableMembers);
}

function completeElements(): void {
  extend(
    Document.prototype,
    documentMembers,
    documentCollections,
    activeElementMembers,
    elementHandlers,
    documentHandlers,
  );
  extend(ShadowRoot.prototype, innerHtmlMembers, activeElementMembers);
  extend(Element.prototype, ...elementMembers(), childNodeMembers, slottableMembers);
  extend(HTMLElement.prototype, ...htmlElementMembers());
  extend(SVGElement.prototype, ...svgElementMembers());
  extend(CSSStyleDeclaration.prototype, ...stylePropertyMembers());
  for (const [kind, members] of Object.entries(membersByKind()))
    extend(htmlClasses.byName[`HTML${kind}Element`]!.prototype, ...members);
  Object.setPrototypeOf(htmlClasses.byName.HTMLFormElement!.prototype, namedControls(HTMLElement.prototype));
}

/** Names classes as a browser does. Vue, for one, tells a node from plain data by its string tag. */
export function nameInterfaces<Classes extends Interfaces>(classes: Classes): Classes {
  for (const [value, Class] of Object.entries(classes)) {
    Object.defineProperty(Class, 'name', { value });
    Object.defineProperty(Class.prototype, Symbol.toStringTag, { value, configurable: true });
  }
  return classes;
}

function assemble(): Interfaces {
  repairTree();
  completeElements();
  extend(Event, eventPhases);
  extend(Event.prototype, eventPhases);
  return nameInterfaces({
    EventTarget,
    Node,
    Attr,
    CharacterData,
    Comment,
    Text,
    Document,
    DocumentFragment,
    DocumentType,
    ShadowRoot,
    Element,
    NodeList,
    HTMLCollection,
    HTMLFormControlsCollection,
    RadioNodeList,
    NamedNodeMap,
    DOMTokenList,
    DOMStringMap,
    FileList,
    CSSStyleDeclaration,
    CustomElementRegistry,
    ElementInternals,
    MutationObserver,
    MutationRecord,
    NodeIterator,
    TreeWalker,
    Range,
    Selection,
    Touch,
    ...eventClasses,
    ...htmlClasses.byName,
    ...svgClasses.byName,
  });
}

let assembled: Interfaces | undefined;

/** The DOM's classes by their global names. Every window made by this copy of the module shares them. */
export function domInterfaces(): Interfaces {
  return (assembled ??= assemble());
}
