// A node's standard members, taken from its interface and not from the node. An app's own `scrollTo` on an element, a custom
// element's `children`, and a form's field named `parentNode` then stand in for nothing.

const PROPERTIES = [
  ...(['nodeType', 'isConnected', 'ownerDocument', 'baseURI', 'textContent', 'parentNode', 'parentElement'] as const),
  ...(['childNodes', 'firstChild', 'nextSibling', 'children', 'childElementCount', 'firstElementChild'] as const),
  ...(['nextElementSibling', 'previousElementSibling', 'shadowRoot', 'assignedSlot'] as const),
  ...(['localName', 'id', 'className', 'classList', 'style'] as const),
  ...(['clientLeft', 'clientTop', 'clientWidth', 'clientHeight', 'offsetWidth', 'offsetHeight'] as const),
  ...(['scrollLeft', 'scrollTop', 'scrollWidth', 'scrollHeight'] as const),
  ...(['documentElement', 'head', 'body', 'defaultView', 'activeElement', 'scrollingElement', 'readyState'] as const),
] as const;

const METHODS = [
  ...([
    'getAttribute',
    'hasAttribute',
    'getAttributeNames',
    'matches',
    'closest',
    'querySelector',
    'querySelectorAll',
  ] as const),
  ...([
    'getRootNode',
    'getBoundingClientRect',
    'getClientRects',
    'getAnimations',
    'scrollIntoView',
    'scrollTo',
    'addEventListener',
    'removeEventListener',
    'dispatchEvent',
  ] as const),
  ...(['getElementById', 'elementFromPoint', 'createRange'] as const),
] as const;

/** As with `?.`, no node gives undefined. */
type Given<Node, Value> = Node extends null | undefined ? undefined : Value;
type With<Name extends string> = { readonly [Key in Name]?: unknown } | null | undefined;
type Member<Node, Name> = Name extends keyof NonNullable<Node> ? NonNullable<Node>[Name] : never;
type ArgumentsOf<Method> = Method extends (...args: infer Arguments) => unknown ? Arguments : never;
type ResultOf<Method> = Method extends (...args: never) => infer Result ? Result : never;

type Standard = {
  readonly [Name in (typeof PROPERTIES)[number]]: <Node extends With<Name>>(
    node: Node,
  ) => Given<Node, Member<Node, Name>>;
} & {
  readonly [Name in (typeof METHODS)[number]]: <Node extends With<Name>>(
    node: Node,
    ...args: ArgumentsOf<Member<Node, Name>>
  ) => Given<Node, ResultOf<Member<Node, Name>>>;
};

type Getter = (this: object) => unknown;

/** What the nodes of one class have from the DOM. */
interface Interface {
  readonly prototype: Record<string, unknown>;
  /** In the order of `PROPERTIES`. Looking one up for each read would take longer than the read. */
  readonly getters: (Getter | undefined)[];
}

let interfaces = new WeakMap<object, Interface>();

/** A page or a test may have replaced a getter, or put one back, since it was last looked up. */
export function forgetInterfaces(): void {
  interfaces = new WeakMap();
}

/** A custom element's own class lies between the node and its interface. */
function findInterface(node: object): Interface {
  const own = Object.getPrototypeOf(node) as object;
  const page = (node as Partial<Element>).ownerDocument?.defaultView;
  const isCustom = page && node instanceof page.HTMLElement && String(node.localName).includes('-');
  const prototype = (isCustom ? page.HTMLElement.prototype : own) as Interface['prototype'];
  const found = { prototype, getters: PROPERTIES.map(() => undefined) };
  if (node.constructor === own.constructor) interfaces.set(node.constructor, found);
  return found;
}

/** `constructor` is several times quicker to read than the prototype. */
const interfaceOf = (node: object): Interface => interfaces.get(node.constructor) ?? findInterface(node);

function findGetter(prototype: object | null, name: string): Getter {
  const getter = prototype && Object.getOwnPropertyDescriptor(prototype, name)?.get;
  if (getter) return getter;
  if (prototype && !Object.hasOwn(prototype, name)) return findGetter(Object.getPrototypeOf(prototype) as object, name);
  return function () {
    return Reflect.get(this, name) as unknown;
  };
}

function memberOf(node: object, name: string): unknown {
  const { prototype } = interfaceOf(node);
  return Reflect.get(name in prototype ? prototype : node, name, node);
}

const getterOf =
  (name: string, at: number) =>
  (node: object | null | undefined): unknown => {
    if (!node) return undefined;
    const { prototype, getters } = interfaceOf(node);
    return (getters[at] ??= findGetter(prototype, name)).call(node);
  };

const callerOf =
  (name: string) =>
  (node: object | null | undefined, ...args: unknown[]): unknown => {
    const method = node && (interfaceOf(node).prototype[name] ?? Reflect.get(node, name));
    return (method as ((...args: unknown[]) => unknown) | null | undefined)?.apply(node, args);
  };

/** `dom.localName(element)` is `element.localName`, and `dom.matches(element, 'li')` is `element.matches('li')`. */
export const dom = Object.fromEntries([
  ...PROPERTIES.map((name, at) => [name, getterOf(name, at)]),
  ...METHODS.map((name) => [name, callerOf(name)]),
]) as Standard;

/** For a library that reads members from the element itself. Only a form's are hidden by what is in it. */
export function unshadowed(element: Element): Element {
  if (dom.localName(element) !== 'form') return element;
  return new Proxy(element, {
    get(form, name) {
      const member = memberOf(form, name as string);
      return typeof member === 'function' ? (member.bind(form) as unknown) : member;
    },
  });
}
