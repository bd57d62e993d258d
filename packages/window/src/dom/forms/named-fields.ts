// `form.email` and `form[0]` are a form's fields. A field also hides the form's own member of the same name.
import { htmlClasses } from '../elements/classes';
import { interceptor } from '../idl';
import { stateFor } from '../members';
import { attributeValue } from '../tree/attributes';
import { NAMED } from '../item-list';
import { ancestorNamed, findElements, isNode, typeOf } from '../tree/links';
import { formOf, isListed } from './control';
import { controlCollection } from './form';

/**
 * The members by which the window itself walks, matches and measures any element, in code that serves jsdom too. A field
 * of such a name is found in `form.elements` alone.
 */
const NEVER_HIDDEN =
  /^((node|local|tag)(Name|Type|Value)|namespaceURI|prefix|baseURI|owner\w+|parent(Node|Element)|childNodes|(first|last)(Element)?Child|(next|previous)(Element)?Sibling|isConnected|shadowRoot|assignedSlot|textContent|(get|has|set|remove)Attribute\w*|getRootNode|getBoundingClientRect|(client|scroll)[A-Z]\w+|checkVisibility|matches|closest|contains|querySelector(All)?|(add|remove)EventListener|dispatchEvent|(append|remove)Child|insertBefore|cloneNode|(isC|c)ontentEditable)$/;

let isAnyMemberHidden = false;

const pastNamesOf = stateFor((_form: Element) => new Map<string, Element>());

/** A field that a script has reached by a name keeps that name for as long as it is in the form. */
function fieldOf(form: Element, name: string): unknown {
  const field = controlCollection(form)[NAMED](name);
  if (isNode(field)) pastNamesOf(form).set(name, field as Element);
  const past = pastNamesOf(form).get(name);
  return field ?? (past && formOf(past) === form ? past : null);
}

/** Stands between `HTMLFormElement` and `HTMLElement`, and answers for the names that are no member's. */
export function namedFields(parent: object): object {
  return interceptor(parent, {
    get(target, key, form: Element) {
      if (typeof key !== 'string' || key in target || typeOf(form) === undefined) return Reflect.get(target, key, form);
      return (/^\d+$/.test(key) ? controlCollection(form).item(Number(key)) : fieldOf(form, key)) ?? undefined;
    },
  });
}

let hidable: Set<string> | undefined;

function mayHide(name: string): boolean {
  if (!hidable) {
    hidable = new Set();
    for (const member in htmlClasses.byName.HTMLFormElement!.prototype)
      if (!NEVER_HIDDEN.test(member)) hidable.add(member);
  }
  return hidable.has(name);
}

/** The member shows again once no field has its name. */
function hideMember(form: Element, name: string): void {
  const prototype = Object.getPrototypeOf(form) as object;
  Object.defineProperty(form, name, {
    configurable: true,
    get: (): unknown => fieldOf(form, name) ?? Reflect.get(prototype, name, form),
    set(value: unknown): void {
      if (fieldOf(form, name)) return;
      Reflect.deleteProperty(form, name);
      Reflect.set(form, name, value);
    },
  });
}

/** Call when an element may have come by a name, or into a form. */
export function fieldNamed(element: Element): void {
  if (!isListed(element)) return;
  for (const name of [attributeValue(element, 'name'), attributeValue(element, 'id')]) {
    if (name === null || !mayHide(name)) continue;
    isAnyMemberHidden = true;
    const form = formOf(element);
    if (form && !Object.hasOwn(form, name)) hideMember(form, name);
  }
}

/** Call when `node` has been put into a tree. */
export function fieldsInserted(node: Node): void {
  if (!isAnyMemberHidden || !(node.isConnected || ancestorNamed(node, 'form'))) return;
  for (const field of [node as Element, ...findElements(node, isListed)]) fieldNamed(field);
}
