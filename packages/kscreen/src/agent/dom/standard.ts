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

const interfaces = new WeakMap<object, object>();

/** The prototype that the node has from the DOM. A custom element's own class lies between. */
function interfaceOf(node: object): object {
  const own = Object.getPrototypeOf(node) as object;
  let standard = interfaces.get(own);
  if (!standard) {
    const page = (node as Partial<Element>).ownerDocument?.defaultView;
    const isCustom = page && node instanceof page.HTMLElement && String(node.localName).includes('-');
    interfaces.set(own, (standard = isCustom ? page.HTMLElement.prototype : own));
  }
  return standard;
}

function memberOf(node: object, name: string): unknown {
  const standard = interfaceOf(node);
  const mayBeHidden = Object.hasOwn(node, name) || standard !== Object.getPrototypeOf(node);
  // A plain read is several times quicker.
  return mayBeHidden && name in standard ? Reflect.get(standard, name, node) : (node as Record<string, unknown>)[name];
}

const getterOf =
  (name: string) =>
  (node: object | null | undefined): unknown =>
    node ? memberOf(node, name) : undefined;

const callerOf =
  (name: string) =>
  (node: object | null | undefined, ...args: unknown[]): unknown =>
    (node ? (memberOf(node, name) as ((...args: unknown[]) => unknown) | undefined) : undefined)?.apply(node, args);

/** `dom.localName(element)` is `element.localName`, and `dom.matches(element, 'li')` is `element.matches('li')`. */
export const dom = Object.fromEntries([
  ...PROPERTIES.map((name) => [name, getterOf(name)]),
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
