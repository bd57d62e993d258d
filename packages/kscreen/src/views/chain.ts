import type { Call, CallOptions } from '../session/call';
import type { Pending } from '../session/pending';
import { currentScope, enterScope, isNativePromise } from '../session/scope';
import { startCall } from '../session/start-call';
import { markCall } from '../session/uncalled';
import type { Query } from '../protocol/query';
import { isNode, subjectOf } from './node';

const LINK = Symbol.for('kscreen.link');

/** A view after a call: await it, or go on to the next call. */
export type Chain<View> = View & Promise<void>;

/** A view that is looked for when it is used. Awaiting it checks that it is there, and gives the plain view. */
export type Handle<View> = View & Promise<View>;

function linkOf(value: object): Pending<unknown> | undefined {
  return Reflect.get(value, LINK) as Pending<unknown> | undefined;
}

/** Calls a method so that any call it makes, at once or after an await, runs after `link`. */
function callAfter(link: Pending<unknown>, method: () => unknown): unknown {
  let result: unknown;
  try {
    result = enterScope({ ...currentScope(), after: link }, method);
  } catch (error) {
    link.excuse();
    throw error;
  }
  if (isNode(result)) return linkOf(result) ? result : linked(result, link);
  // A user's async method may make no call at all, and the chain's earlier failure must still reach its awaiter.
  return isNativePromise(result) ? Promise.all([link.handOn(), result]).then(([, value]) => value) : result;
}

/** The node, made awaitable, with all that is reached through it ordered after `link`. */
function linked<Node extends object>(node: Node, link: Pending<unknown>, isOwn: boolean = false): Node {
  // Awaiting a row's field checks the row, and must then give the field.
  const awaitable = (): Promise<unknown> => (isOwn ? link : link.then((value) => value && node));
  return new Proxy(node, {
    get(target, key): unknown {
      if (key === LINK) return link;
      if (key === 'then' || key === 'catch' || key === 'finally') {
        return (...args: unknown[]): unknown => {
          const promise = awaitable();
          return Reflect.apply(promise[key], promise, args);
        };
      }
      const value: unknown = Reflect.get(target, key);
      if (typeof value === 'function' && key !== 'constructor') {
        return markCall((...args: unknown[]) => callAfter(link, () => Reflect.apply(value, target, args)), String(key));
      }
      // A node's own state refers to its parent, and is no field.
      return typeof key === 'symbol' ? value : follow(value, link);
    },
  });
}

/** Views in an array or a record are reached through the link too. */
function follow(value: unknown, link: Pending<unknown>): unknown {
  if (isNode(value)) return linkOf(value) ? value : linked(value, link);
  if (typeof value !== 'object' || value === null || !Object.values(value).some(isNode)) return value;
  if (Array.isArray(value)) return value.map((entry) => follow(entry, link));
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, follow(entry, link)]));
}

/** Starts a call that gives a value. `shown` is its arguments as messages show them. */
export function callForValue<Value>(
  node: object,
  name: string,
  shown: string,
  options: CallOptions | undefined,
  body: (call: Call) => Promise<Value>,
): Promise<Value> {
  return startCall(subjectOf(node), { name, shown, options, body });
}

/** Starts a call that others can be chained to. */
export function callAndChain<Node extends object>(
  node: Node,
  name: string,
  shown: string,
  options: CallOptions | undefined,
  body: (call: Call) => Promise<unknown>,
): Chain<Node> {
  const link = startCall(subjectOf(node), { name, shown, options, body: async (call) => void (await body(call)) });
  return linked(node, link, true) as Chain<Node>;
}

/**
 * Gives `found` as the result of a call on `owner`. `check` runs only if the handle itself is awaited; a handle that is
 * neither awaited nor used counts as never awaited.
 */
export function handleTo<Found extends object>(
  found: Found,
  owner: object,
  name: string,
  shown: string,
  options: CallOptions | undefined,
  check: (call: Call) => Promise<unknown>,
): Handle<Found> {
  const body = async (call: Call): Promise<Found> => check(call).then(() => found);
  return linked(found, startCall(subjectOf(owner), { name, shown, options, body, lazy: true }), true) as Handle<Found>;
}

/** Takes a view that is passed as an argument. The promise gives its query once its own chain has run. */
export function argumentQuery(view: object): Promise<Query> {
  const { query } = subjectOf(view);
  const ready = Promise.resolve(linkOf(view)?.handOn()).then(() => query);
  ready.catch(() => undefined);
  return ready;
}
