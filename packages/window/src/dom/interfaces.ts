// Puts the DOM together: linkedom's tree classes, with the members that it lacks or has wrong replaced by ours.
import { cookieMembers } from '../globals/cookies';
import {
  Document,
  htmlClasses,
  HTMLDocument,
  HTMLElement,
  ShadowRoot,
  svgClasses,
  SVGElement,
  XMLDocument,
} from './elements/classes';
import { CustomElementRegistry } from './elements/custom-elements';
import { documentCollections, documentMembers, documentState } from './elements/document';
import { elementMembers, innerHtmlMembers } from './elements/element';
import { activeElementMembers } from './elements/focus';
import { htmlElementMembers, svgElementMembers } from './elements/html-element';
import { DOMImplementation } from './elements/implementation';
import { CSSStyleDeclaration } from './elements/inline-style';
import { ElementInternals } from './elements/internals';
import { membersByKind } from './elements/kinds';
import { Event, eventPhases } from './events/event';
import { eventClasses, Touch } from './events/event-classes';
import { EventTarget } from './events/event-target';
import { documentHandlers, elementHandlers, fullscreenHandlers } from './events/handlers';
import { FileList } from './forms/file-list';
import { HTMLFormControlsCollection, RadioNodeList } from './forms/form';
import { namedFields } from './forms/named-fields';
import { HTMLOptionsCollection, indexedOptions } from './forms/select';
import { ValidityState } from './forms/validity';
import { foldHelpers, type Interfaces, shapeInterfaces } from './idl';
import { CharacterData, Comment, DocumentFragment, Element, Text } from './linkedom';
import { addConstants, extend, words } from './members';
import { attrMembers, NamedNodeMap } from './tree/attribute-members';
import { characterDataMembers, textMembers } from './tree/character-data';
import { HTMLCollection, NodeList } from './tree/collections';
import { DOMStringMap } from './tree/dataset';
import { MutationObserver, MutationRecord } from './tree/mutation-observer';
import { namespaceLookupMembers } from './tree/namespace-lookup';
import { namedNodeMembers, nodeConstants, nodeMembers } from './tree/node';
import { Attr, CDATASection, DocumentType, Node, ProcessingInstruction, rebaseLinkedom } from './tree/node-classes';
import {
  childNodeMembers,
  elementSiblingMembers,
  parentNodeMembers,
  searchMembers,
  treeRootMembers,
} from './tree/parent-node';
import { AbstractRange, Range, rangeConstants, StaticRange } from './tree/range';
import { Selection } from './tree/selection';
import { slottableMembers } from './tree/slots';
import { DOMTokenList, indexMembers } from './tree/token-list';
import { NodeIterator, TreeWalker } from './tree/traversal';
import { xpathMembers, XPathEvaluator, XPathExpression, XPathResult } from './tree/xpath';

/** These came late, and must not hide a page's own functions from its inline handlers. */
const UNSCOPABLES = {
  [Symbol.unscopables]: Object.fromEntries(
    words('after append before prepend remove replaceChildren replaceWith slot').map((name) => [name, true]),
  ),
};

function completeTree(): void {
  rebaseLinkedom();
  Object.setPrototypeOf(Document.prototype, Node.prototype);
  addConstants(Node, nodeConstants);
  addConstants(Event, eventPhases);
  addConstants(Range, rangeConstants);
  for (const Class of [NodeList, HTMLCollection, NamedNodeMap, DOMTokenList, FileList, TreeWalker, NodeIterator])
    foldHelpers(Class);
  extend(Node.prototype, nodeMembers, namespaceLookupMembers);
  extend(DOMTokenList.prototype, indexMembers());
  extend(Attr.prototype, attrMembers, namedNodeMembers);
  extend(CharacterData.prototype, characterDataMembers, childNodeMembers, elementSiblingMembers);
  extend(DocumentType.prototype, childNodeMembers);
  extend(Text.prototype, textMembers, slottableMembers);
  extend(DocumentFragment.prototype, parentNodeMembers, treeRootMembers);
  extend(Document.prototype, parentNodeMembers, treeRootMembers, searchMembers, xpathMembers);
  extend(Element.prototype, namedNodeMembers, parentNodeMembers, searchMembers);
  extend(Element.prototype, childNodeMembers, elementSiblingMembers, slottableMembers);
  for (const Class of [CharacterData, Document, DocumentFragment, DocumentType, Element])
    extend(Class.prototype, UNSCOPABLES);
}

function completeElements(): void {
  extend(Document.prototype, documentMembers, documentState, documentCollections, activeElementMembers);
  extend(Document.prototype, elementHandlers, documentHandlers, cookieMembers);
  extend(ShadowRoot.prototype, innerHtmlMembers, activeElementMembers);
  extend(Element.prototype, ...elementMembers(), fullscreenHandlers);
  extend(HTMLElement.prototype, ...htmlElementMembers());
  extend(SVGElement.prototype, ...svgElementMembers());
  for (const [kind, members] of Object.entries(membersByKind()))
    extend(htmlClasses.byName[`HTML${kind}Element`]!.prototype, ...members);
  Object.setPrototypeOf(htmlClasses.byName.HTMLFormElement!.prototype, namedFields(HTMLElement.prototype));
  Object.setPrototypeOf(htmlClasses.byName.HTMLSelectElement!.prototype, indexedOptions(HTMLElement.prototype));
}

function assemble(): Interfaces {
  completeTree();
  completeElements();
  return shapeInterfaces({
    EventTarget,
    Node,
    Attr,
    CharacterData,
    CDATASection,
    Comment,
    ProcessingInstruction,
    Text,
    Document,
    HTMLDocument,
    XMLDocument,
    DOMImplementation,
    DocumentFragment,
    DocumentType,
    ShadowRoot,
    Element,
    NodeList,
    HTMLCollection,
    HTMLFormControlsCollection,
    HTMLOptionsCollection,
    RadioNodeList,
    NamedNodeMap,
    DOMTokenList,
    DOMStringMap,
    FileList,
    CSSStyleDeclaration,
    CustomElementRegistry,
    ElementInternals,
    ValidityState,
    MutationObserver,
    MutationRecord,
    NodeIterator,
    TreeWalker,
    AbstractRange,
    StaticRange,
    Range,
    Selection,
    Touch,
    XPathEvaluator,
    XPathExpression,
    XPathResult,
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
