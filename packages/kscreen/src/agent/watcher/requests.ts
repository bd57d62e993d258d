import { describeRequest } from '../../protocol/device';
import { dom } from '../dom/standard';
import type { PageWindow } from '../host';
import type { FetchInterceptor } from './fetch-hook';
import { resolveUrl } from './match-intent';
import { listen, replace, type Undo, undoAll } from './replace';
import type { Work, WorkTracker } from './work';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Tells the tracker of the page's `fetch` and `XMLHttpRequest` calls, and fails them while it is offline. */
export class RequestWatcher {
  offline = false;
  /** Hears of each request that fails because the page is offline, and so goes no further. */
  onRefused?: (method: unknown, address: unknown) => unknown;
  readonly #undo: Undo[] = [];
  #isInFetch = false;

  constructor(
    private readonly window: PageWindow,
    private readonly tracker: WorkTracker,
  ) {
    if (window.XMLHttpRequest) this.#watchXhr(window.XMLHttpRequest.prototype);
  }

  readonly onFetch: FetchInterceptor = ([resource, init], send) => {
    // One call may pass through several hooks, as when a spy calls the real `fetch`.
    if (this.#isInFetch) return send();
    const { url = resource, method = 'GET' } = Object(resource) as Partial<Request>;
    if (this.offline) {
      this.onRefused?.(init?.method ?? method, url);
      return Promise.reject(new this.window.TypeError('Failed to fetch'));
    }
    const request = this.tracker.begin('request', this.#nameOf(init?.method ?? method, url));
    this.#isInFetch = true;
    try {
      return this.#during(request, send, (response) => this.#watchBody(request, response));
    } finally {
      this.#isInFetch = false;
    }
  };

  dispose(): void {
    undoAll(this.#undo)();
  }

  #nameOf(method: unknown, address: unknown): string {
    return describeRequest(String(method), resolveUrl(String(address), dom.baseURI(this.window.document)));
  }

  /** Gives a promise derived from that of `start`, since merely listening to it would hide an unhandled rejection. */
  #during(request: Work, start: () => unknown, onValue?: (value: unknown) => void): unknown {
    const { tracker } = this;
    tracker.pending.delete(request);
    const answer = start();
    if (!isThenable(answer)) return answer;
    tracker.pending.add(request);
    return answer.then(
      (value) => {
        tracker.finish(request);
        onValue?.(value);
        return value;
      },
      (error: unknown) => {
        tracker.finish(request);
        throw error;
      },
    );
  }

  /** `fetch` resolves on the headers. The body counts only while the app is reading it. */
  #watchBody(request: Work, response: unknown): void {
    if (typeof response !== 'object' || response === null || !Object.isExtensible(response)) return;
    const body = { ...request, isRest: true };
    for (const name of BODY_READERS) {
      const read: unknown = Reflect.get(response, name);
      if (typeof read !== 'function') continue;
      const apply = (_target: unknown, self: unknown, args: unknown[]): unknown =>
        this.#during(body, () => Reflect.apply(read, self, args));
      replace(response, name, new Proxy(read, { apply }));
    }
  }

  #watchXhr(prototype: XMLHttpRequest): void {
    const { tracker } = this;
    const opened = new WeakMap<XMLHttpRequest, [method: unknown, address: unknown]>();
    const sent = new WeakMap<XMLHttpRequest, Work>();
    const open = new Proxy(prototype.open, {
      apply: (target, xhr: XMLHttpRequest, args: unknown[]) => {
        // Opening it again abandons the earlier request, with no event.
        tracker.pending.delete(sent.get(xhr) as Work);
        opened.set(xhr, [args[0], args[1]]);
        return Reflect.apply(target, xhr, args);
      },
    });
    const send = new Proxy(prototype.send, {
      apply: (target, xhr: XMLHttpRequest, args: unknown[]) => {
        const opening = opened.get(xhr);
        if (!opening || xhr.readyState !== 1) return Reflect.apply(target, xhr, args);
        const request = tracker.begin('request', this.#nameOf(...opening));
        sent.set(xhr, request);
        const stop = listen(xhr, 'readystatechange', () => tracker.resume(request));
        xhr.addEventListener('loadend', () => (stop(), tracker.finish(request)), { once: true });
        if (this.offline) {
          this.onRefused?.(...opening);
          return void Promise.resolve().then(() => this.#failXhr(xhr));
        }
        try {
          return Reflect.apply(target, xhr, args);
        } catch (error) {
          tracker.pending.delete(request);
          throw error;
        }
      },
    });
    this.#undo.push(replace(prototype, 'open', open), replace(prototype, 'send', send));
  }

  #failXhr(xhr: XMLHttpRequest): void {
    const undo = replace(xhr, 'readyState', 4);
    for (const type of ['readystatechange', 'error', 'loadend']) dom.dispatchEvent(xhr, new this.window.Event(type));
    undo();
  }
}
