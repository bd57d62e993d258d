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

/** What each node has become in one binding: itself, or its twin. */
type Bound = Map<object, object>;

const isInside = (node: object, outer: object): boolean => lineOf(node).includes(stateOf(outer));

function bindNodeField(field: object, owner: object, segment: string, bound: Bound): object {
  const node = bound.get(field) ?? field;
  const { core, parent, segment: ownSegment } = stateOf(node);
  // A shortcut to a field further in, a reference back to an owner and the result of `onView` each keep their scope.
  if (core || isInside(node, owner) || isInside(owner, node)) return node;
  // So does the result of `child`, when it was made by a part that has since been twinned.
  const maker = parent && !bound.has(field) ? bound.get(parent) : undefined;
  if (maker && maker !== owner && isInside(maker, owner))
    return place(field, { parent: maker, segment: ownSegment }, bound);
  return place(field, { parent: owner, segment }, bound);
}

function bindField(value: unknown, owner: object, segment: string, bound: Bound, seen: Set<object>): unknown {
  if (isNode(value)) return bindNodeField(value, owner, segment, bound);
  if (!isPlainHolder(value) || seen.has(value)) return value;
  seen.add(value);
  // An array or a record of views. It may be shared, so it is copied rather than changed.
  let result = value;
  for (const [key, entry] of Object.entries(value)) {
    const field = bindField(entry, owner, segment + (Array.isArray(value) ? `[${key}]` : `.${key}`), bound, seen);
    if (field === entry) continue;
    if (result === value) result = Array.isArray(value) ? [...value] : { ...value };
    Reflect.set(result, key, field);
  }
  return result;
}

function place<Node extends object>(original: Node, where: Place, bound: Bound): Node {
  const node = stateOf(original).segment === undefined ? original : twinOf(original);
  Object.assign(stateOf(node), where);
  bound.set(original, node);
  const seen = new Set<object>();
  for (const [name, value] of Object.entries(node)) {
    const field = bindField(value, node, `.${name}`, bound, seen);
    if (field !== value) Reflect.set(node, name, field);
  }
  return node;
}

/** Gives a node its place, and each of its fields its path and scope. Returns a twin if the node had a place already. */
export function bind<Node extends object>(node: Node, where: Place): Node {
  return place(node, where, new Map());
}
