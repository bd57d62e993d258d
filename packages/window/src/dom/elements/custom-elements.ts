import { formOf } from '../forms/control';
import { isCustomControl, isDisabled } from '../forms/disabled';
import { stateFor } from '../members';
import { guarded, pageOf, type Page } from '../page';
import { attributesOf, attributeValue } from '../tree/attributes';
import { upgradeTree } from '../tree/clone';
import { HTML_NAMESPACE, nameOf } from '../tree/links';
import { createElement } from './create-element';
import { typeError } from '../type-error';

type Constructor = CustomElementConstructor & { observedAttributes?: Iterable<string> };
type Callback =
  `${'connected' | 'disconnected' | 'adopted' | 'attributeChanged' | 'formAssociated' | 'formDisabled'}Callback`;

interface Definition {
  readonly name: string;
  readonly localName: string;
  readonly Class: Constructor;
  readonly observed: ReadonlySet<string>;
}

const DEFINITION = Symbol('kscreen.definition');
const REACTIONS = Symbol('kscreen.reactions');
type Custom = Element & { [DEFINITION]?: Definition; [REACTIONS]?: (() => void)[] } & {
  [Name in Callback]?: (...args: unknown[]) => void;
};

/** A module defines its elements once, yet serves every window made after that. A page's own scripts serve one. */
const moduleDefinitions = new Map<string, Definition>();
const definedClasses = new WeakMap<Constructor, { definition: Definition; document: WeakRef<Document> }>();
const upgrading: { element: Element | undefined; Class: Constructor }[] = [];
let waiting: Custom[] = [];

/** Puts off the page's code until the tree is whole again. One element's reactions keep their order. */
export function react(element: Custom, reaction: () => void): void {
  (element[REACTIONS] ??= []).push(reaction);
  waiting.push(element);
}

export function flushReactions(): void {
  if (waiting.length === 0) return;
  const elements = waiting;
  waiting = [];
  for (const element of elements) {
    for (let reaction; (reaction = element[REACTIONS]?.shift());) guarded(pageOf(element), reaction);
  }
}

function call(element: Custom, callback: Callback, ...args: unknown[]): void {
  if (element[DEFINITION] && element[callback]) react(element, () => element[callback]?.(...args));
}

const toldOf = stateFor<Element, { form: Element | null; disabled: boolean }>(() => ({ form: null, disabled: false }));

/** Tells a form-associated element what has changed of its form, and of being disabled. */
export function customFormChanged(element: Custom): void {
  if (!element[DEFINITION] || !isCustomControl(element)) return;
  const [told, form, disabled] = [toldOf(element), formOf(element), isDisabled(element)];
  if (form !== told.form) call(element, 'formAssociatedCallback', form);
  if (disabled !== told.disabled) call(element, 'formDisabledCallback', disabled);
  Object.assign(told, { form, disabled });
}

function upgrade(element: Custom, definition: Definition): void {
  if (element[DEFINITION]) return;
  const { Class } = definition;
  const attributes = attributesOf(element).map(({ name, value }) => [name, value] as const);
  const connected = element.isConnected;
  upgrading.push({ element, Class });
  try {
    new Class();
  } finally {
    upgrading.pop();
  }
  element[DEFINITION] = definition;
  for (const [name, value] of attributes) customAttributeChanged(element, name, null, value);
  if (connected) call(element, 'connectedCallback');
  customFormChanged(element);
  flushReactions();
}

const started = new WeakSet<Element>();

export function tryUpgrade(element: Custom, is = attributeValue(element, 'is')): void {
  const localName = nameOf(element);
  const name = localName.includes('-') ? localName : is;
  if (name === null || element.namespaceURI !== HTML_NAMESPACE || started.has(element)) return;
  const definition = pageOf(element)?.registry[LOOK_UP](name);
  if (definition?.localName !== localName) return;
  started.add(element);
  react(element, () => upgrade(element, definition));
}

export function customConnected(element: Custom): void {
  if (!element[DEFINITION]) return tryUpgrade(element);
  customFormChanged(element);
  call(element, 'connectedCallback');
}

export function customDisconnected(element: Custom): void {
  call(element, 'disconnectedCallback');
  customFormChanged(element);
}

export function customAdopted(element: Custom, from: Document, to: Document): void {
  call(element, 'adoptedCallback', from, to);
}

export function customAttributeChanged(
  element: Custom,
  name: string,
  old: string | null,
  value: string | null,
  namespace: string | null = null,
): void {
  if (element[DEFINITION]?.observed.has(name)) call(element, 'attributeChangedCallback', name, old, value, namespace);
  if (name === 'form' || name === 'disabled') customFormChanged(element);
}

/** What `super()` gives a custom element's constructor: the element being upgraded, or a new one. */
export function constructCustom(Class: Constructor): Element {
  const current = upgrading.at(-1);
  let element: Custom | undefined = current?.Class === Class ? current.element : undefined;
  if (element) current!.element = undefined;
  else {
    const defined = definedClasses.get(Class);
    const document = defined?.document.deref() ?? globalThis.document;
    if (!defined) throw typeError('Illegal constructor');
    element = createElement(document, defined.definition.localName, HTML_NAMESPACE) as Custom;
    element[DEFINITION] = defined.definition;
    started.add(element);
  }
  return Object.setPrototypeOf(element, Class.prototype) as Element;
}

const LOOK_UP = Symbol('kscreen.lookUp');
export const FORGET = Symbol('kscreen.forget');

export class CustomElementRegistry {
  readonly #page: () => Page;
  readonly #definitions = new Map<string, Definition>();
  readonly #awaited = new Map<string, ((Class: Constructor) => void)[]>();

  constructor(page: () => Page) {
    this.#page = page;
  }

  define(name: string, Class: Constructor, options?: ElementDefinitionOptions): void {
    if (!/^[a-z][^A-Z\s/>]*$/.test(name) || !name.includes('-')) {
      throw new DOMException(`"${name}" is not a valid custom element name.`, 'SyntaxError');
    }
    if (this.#definitions.has(name)) {
      throw new DOMException(`The name "${name}" has already been used with this registry.`, 'NotSupportedError');
    }
    const { window, scripts } = this.#page();
    const definition = {
      name,
      localName: options?.extends ?? name,
      Class,
      observed: new Set(Class.observedAttributes),
    };
    this.#definitions.set(name, definition);
    if (!scripts?.hasRun) moduleDefinitions.set(name, definition);
    definedClasses.set(Class, { definition, document: new WeakRef(window.document) });
    upgradeTree(window.document);
    for (const resolve of this.#awaited.get(name)?.splice(0) ?? []) resolve(Class);
  }

  get(name: string): Constructor | undefined {
    return this[LOOK_UP](name)?.Class;
  }

  getName(Class: Constructor): string | null {
    return definedClasses.get(Class)?.definition.name ?? null;
  }

  whenDefined(name: string): Promise<Constructor> {
    return new Promise((resolve) => {
      const Class = this.get(name);
      if (Class) resolve(Class);
      else this.#awaited.set(name, [...(this.#awaited.get(name) ?? []), resolve]);
    });
  }

  upgrade(root: Node): void {
    upgradeTree(root);
  }

  [LOOK_UP](name: string): Definition | undefined {
    return this.#definitions.get(name) ?? moduleDefinitions.get(name);
  }

  /** Lets the next page in this window define the same names. */
  [FORGET](): void {
    this.#definitions.clear();
  }
}
