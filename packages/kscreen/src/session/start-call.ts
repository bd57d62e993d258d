import { demand, demandTimeout } from '../errors/arguments';
import { CallSite } from '../errors/call-site';
import type { Query } from '../protocol/query';
import { Call, type CallOptions } from './call';
import { now } from './clock';
import type { SessionCore } from './core';
import type { Interceptor } from './hooks';
import { Pending } from './pending';
import { currentScope, enterScope, type Scope } from './scope';

/** What a call is made on. */
export interface Subject {
  readonly core: SessionCore;
  readonly query: Query;
  readonly path: string;
  /** Those of its screens and of itself, outermost first. */
  readonly interceptors: readonly Interceptor[];
}

export interface CallRequest<Value> {
  readonly name: string;
  /** The arguments as messages show them. */
  readonly shown?: string;
  readonly options?: CallOptions;
  /** Runs only if it is awaited. A call chained to it stands in for it. */
  readonly lazy?: boolean;
  readonly body: (call: Call) => Promise<Value>;
}

/** A matcher or a RegExp in the place of options would be ignored, as in `hasAnyText(/Saved/)`. */
const isOptions = (options: unknown): boolean =>
  Object.prototype.toString.call(options) === '[object Object]' && !('$match' in (options as object));

function intercepted(call: Call, scope: Scope, all: Interceptor[], body: () => Promise<unknown>): Promise<unknown> {
  const [interceptor, ...rest] = all;
  if (!interceptor) return body();
  // The calls that an interceptor makes itself skip it, or it would never end.
  const inside = { ...scope, after: undefined, running: [...scope.running, interceptor] };
  return enterScope(inside, async () => interceptor(call.info, () => intercepted(call, inside, rest, body)));
}

async function observed<Value>(call: Call, body: () => Promise<Value>): Promise<Value> {
  const started = now();
  call.tell((watcher) => watcher.onCallStart?.(call.info));
  try {
    const value = await body();
    call.tell((watcher) => watcher.onCallEnd?.(call.info, { passed: true, duration: now() - started }));
    return value;
  } catch (error) {
    call.tell((watcher) => watcher.onCallEnd?.(call.info, { passed: false, error, duration: now() - started }));
    throw error;
  }
}

/** Every call passes through here: it follows the one before it in its chain, is watched, intercepted and tracked. */
export function startCall<Value>(subject: Subject, request: CallRequest<Value>): Pending<Value> {
  const { core } = subject;
  const { name, options = {}, lazy, body } = request;
  demand(isOptions(options), name, 'options such as { timeout: 500 }', options);
  demandTimeout(options.timeout);
  const scope = currentScope();
  const site = new CallSite();
  const timeout = options.timeout ?? scope.timeout ?? core.timeout;
  const call = new Call({ ...subject, name, timeout, hasOwnTimeout: options.timeout !== undefined, scope, site });
  call.shownArguments = request.shown ?? '';

  const before = scope.after?.handOn();
  const run = async (): Promise<Value> => {
    await before;
    const interceptors = [...core.interceptors, ...scope.interceptors, ...subject.interceptors].filter(
      (interceptor) => !scope.running.includes(interceptor),
    );
    return observed(call, () => intercepted(call, scope, interceptors, () => body(call)) as Promise<Value>);
  };
  let outcome = lazy ? undefined : run();
  // A failure that nobody awaits is reported through the ledgers, not as an unhandled rejection.
  outcome?.catch(() => undefined);
  return new Pending({
    title: () => call.info.title,
    site,
    ledgers: scope.ledger ? [core.ledger, scope.ledger] : [core.ledger],
    outcome: () => (outcome ??= run()),
    prerequisite: lazy ? () => before : undefined,
  });
}
