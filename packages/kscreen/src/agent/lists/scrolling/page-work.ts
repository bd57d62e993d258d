import type { AgentHost } from '../../host';

/** A longer timer is a clock or a time-out, not a load. */
const LONGEST_TIMER = 2500;
/** A timer that is this late has been paused, or cleared out of sight. */
const SLACK = 300;
const LONGEST_REQUEST = 30_000;

type Callable = (...args: unknown[]) => unknown;
type Spy = (original: Callable, self: unknown, args: unknown[]) => unknown;

/** Wraps a method in a proxy, which keeps the marks that fake timers put on theirs. Gives the way to undo it. */
function spyOn(owner: object | undefined, name: string, spy: Spy): () => void {
  const original: unknown = owner && Reflect.get(owner, name);
  if (!owner || typeof original !== 'function') return () => undefined;
  let isActive = true;
  const apply: Spy = (target, self, args) => (isActive ? spy(target, self, args) : Reflect.apply(target, self, args));
  const proxy = new Proxy(original as Callable, { apply });
  Reflect.set(owner, name, proxy);
  // An accessor may hand out a wrapper of its own.
  const installed: unknown = Reflect.get(owner, name);
  return () => {
    isActive = false;
    if (Reflect.get(owner, name) === installed) Reflect.set(owner, name, original);
  };
}

/**
 * The timers and requests that the page starts while a list is being scrolled. They are the reason to expect more rows,
 * so a feed gets all the time that it needs, and a list that starts none is hardly waited for.
 */
export class PageWork {
  /** When each piece of work is given up on. */
  readonly #pending = new Map<unknown, number>();
  #undo: (() => void)[] = [];
  #runningDelay: number | undefined;

  /** Starts to watch, if it has not yet. */
  watch(host: AgentHost): void {
    if (this.#undo.length > 0) return;
    const scopes = new Set([host.window, globalThis]);
    this.#undo = [...scopes].flatMap((scope) => this.#spyOnScope(scope, host));
  }

  /** Gives the page its own functions back. What was started meanwhile is still followed. */
  stop(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  isPending(now: number): boolean {
    for (const [work, expiry] of this.#pending) if (expiry < now) this.#pending.delete(work);
    return this.#pending.size > 0;
  }

  #spyOnScope(scope: object, host: AgentHost): (() => void)[] {
    const pending = this.#pending;
    const beginRequest = (): (() => void) => {
      const request = {};
      pending.set(request, host.now() + LONGEST_REQUEST);
      // Its body must still be read and drawn.
      return () => void pending.set(request, host.now() + 100);
    };
    const { XMLHttpRequest: Request } = scope as Partial<typeof globalThis>;
    return [
      spyOn(scope, 'setTimeout', (original, self, args) => {
        const [callback, delay = 0, ...rest] = args as [unknown, number?, ...unknown[]];
        // A timer that sets itself again is a loop, and would be waited on for ever.
        const isLoop = delay === this.#runningDelay;
        if (typeof callback !== 'function' || !(delay <= LONGEST_TIMER)) return Reflect.apply(original, self, args);
        const run = (...given: unknown[]): void => {
          pending.delete(id);
          this.#runningDelay = delay;
          try {
            callback(...given);
          } finally {
            this.#runningDelay = undefined;
          }
        };
        const id: unknown = Reflect.apply(original, self, [run, delay, ...rest]);
        if (!isLoop) pending.set(id, host.now() + Number(delay) + SLACK);
        return id;
      }),
      spyOn(scope, 'clearTimeout', (original, self, args) => {
        pending.delete(args[0]);
        return Reflect.apply(original, self, args);
      }),
      spyOn(scope, 'fetch', (original, self, args) => {
        const response = Reflect.apply(original, self, args);
        // The page gets a promise of its own, so a rejection that it does not handle is still reported.
        return Promise.resolve(response).finally(beginRequest());
      }),
      spyOn(Request?.prototype, 'send', (original, self, args) => {
        const result = Reflect.apply(original, self, args);
        (self as XMLHttpRequest).addEventListener?.('loadend', beginRequest());
        return result;
      }),
    ];
  }
}
