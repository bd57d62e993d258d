import { describeRequest } from '../../protocol/device';
import type { PageWindow } from '../host';
import type { FetchInterceptor } from './fetch-hook';
import { resolveUrl } from './match-intent';
import { replace, type Undo, undoAll } from './replace';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Counts the page's `fetch` and `XMLHttpRequest` calls while they are in flight, and fails them while it is offline. */
export class RequestWatcher {
  offline = false;
  readonly #inFlight = new Set<{ readonly name: string }>();
  readonly #undo: Undo[] = [];
  #isInFetch = false;

  constructor(private readonly window: PageWindow) {
    if (window.XMLHttpRequest) this.#watchXhr(window.XMLHttpRequest.prototype);
  }

  inFlight(): string[] {
    return [...this.#inFlight].map(({ name }) => name);
  }

  readonly onFetch: FetchInterceptor = ([resource, init], send) => {
    // One call may pass through several hooks, as when a spy calls the real `fetch`.
    if (this.#isInFetch) return send();
    if (this.offline) return Promise.reject(new this.window.TypeError('Failed to fetch'));
    const { url = resource, method = 'GET' } = Object(resource) as Partial<Request>;
    const request = this.#requestOf(init?.method ?? method, url);
    this.#isInFetch = true;
    try {
      return this.#during(request, send(), (response) => this.#watchBody(request, response));
    } finally {
      this.#isInFetch = false;
    }
  };

  dispose(): void {
    undoAll(this.#undo)();
  }

  #requestOf(method: unknown, address: unknown): { name: string } {
    return { name: describeRequest(String(method), resolveUrl(String(address), this.window.document.baseURI)) };
  }

  /** Gives a promise derived from `work`, since merely listening to it would hide an unhandled rejection. */
  #during(request: { name: string }, work: unknown, onValue?: (value: unknown) => void): unknown {
    if (!isThenable(work)) return work;
    const entry = { ...request };
    this.#inFlight.add(entry);
    return work.then(
      (value) => {
        this.#inFlight.delete(entry);
        onValue?.(value);
        return value;
      },
      (error: unknown) => {
        this.#inFlight.delete(entry);
        throw error;
      },
    );
  }

  /** `fetch` resolves on the headers. The body counts only while the app is reading it. */
  #watchBody(request: { name: string }, response: unknown): void {
    if (typeof response !== 'object' || response === null || !Object.isExtensible(response)) return;
    for (const name of BODY_READERS) {
      const read: unknown = Reflect.get(response, name);
      if (typeof read !== 'function') continue;
      const apply = (_target: unknown, self: unknown, args: unknown[]): unknown =>
        this.#during(request, Reflect.apply(read, self, args));
      replace(response, name, new Proxy(read, { apply }));
    }
  }

  #watchXhr(prototype: XMLHttpRequest): void {
    const opened = new WeakMap<XMLHttpRequest, { name: string }>();
    const open = new Proxy(prototype.open, {
      apply: (target, xhr: XMLHttpRequest, args: unknown[]) => {
        // Opening it again abandons the earlier request, with no event.
        this.#inFlight.delete(opened.get(xhr) as { name: string });
        opened.set(xhr, this.#requestOf(args[0], args[1]));
        return Reflect.apply(target, xhr, args);
      },
    });
    const send = new Proxy(prototype.send, {
      apply: (target, xhr: XMLHttpRequest, args: unknown[]) => {
        const request = opened.get(xhr);
        if (!request || xhr.readyState !== 1) return Reflect.apply(target, xhr, args);
        this.#inFlight.add(request);
        xhr.addEventListener('loadend', () => this.#inFlight.delete(request), { once: true });
        if (this.offline) return void Promise.resolve().then(() => this.#failXhr(xhr));
        try {
          return Reflect.apply(target, xhr, args);
        } catch (error) {
          this.#inFlight.delete(request);
          throw error;
        }
      },
    });
    this.#undo.push(replace(prototype, 'open', open), replace(prototype, 'send', send));
  }

  #failXhr(xhr: XMLHttpRequest): void {
    const undo = replace(xhr, 'readyState', 4);
    for (const type of ['readystatechange', 'error', 'loadend']) xhr.dispatchEvent(new this.window.Event(type));
    undo();
  }
}
