import { defineNode, isNode, lineOf, type NodeState, stateOf } from './node';

type Place = Pick<NodeState, 'segment' | 'parent' | 'core'>;

/** An array or a record, which may hold views. */
export const isPlainHolder = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null);

/** An unbound twin, for a view that two screens share. Its fields are twinned as it is bound. */
function twinOf<Node extends object>(node: Node): Node {
  // Defined, not assigned, because a manifest may name a field `__proto__`.
  const fields = Object.getOwnPropertyDescriptors({ ...node });
  const twin = Object.create(Object.getPrototypeOf(node) as object, fields) as Node;
  const { steps, isPortal, isOptional, interceptors } = stateOf(node);
  defineNode(twin, { steps, isPortal, isOptional, interceptors: [...interceptors] });
  return twin;
}

function bindField(value: unknown, owner: object, segment: string, seen: Set<object>): unknown {
  if (isNode(value)) {
    const [top] = lineOf(value);
    // A shortcut to a field elsewhere in this screen keeps its own scope, as does the result of `onView`.
    const keepsPlace = top === lineOf(owner)[0] || stateOf(value).core !== undefined;
    return keepsPlace ? value : bind(value, { parent: owner, segment });
  }
  if (!isPlainHolder(value) || seen.has(value)) return value;
  seen.add(value);
  // An array or a record of views. It may be shared, so it is copied rather than changed.
  let result = value;
  for (const [key, entry] of Object.entries(value)) {
    const bound = bindField(entry, owner, segment + (Array.isArray(value) ? `[${key}]` : `.${key}`), seen);
    if (bound === entry) continue;
    if (result === value) result = Array.isArray(value) ? [...value] : { ...value };
    Reflect.set(result, key, bound);
  }
  return result;
}

/** Gives a node its place, and each of its fields its path and scope. Returns a twin if the node had a place already. */
export function bind<Node extends object>(original: Node, place: Place): Node {
  const node = stateOf(original).segment === undefined ? original : twinOf(original);
  Object.assign(stateOf(node), place);
  const seen = new Set<object>();
  for (const [name, value] of Object.entries(node)) {
    const bound = bindField(value, node, `.${name}`, seen);
    if (bound !== value) Reflect.set(node, name, bound);
  }
  return node;
}
