import type { PageWindow } from '../page-window';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { extend } from '../dom/members';

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

/** Asynchronous requests, sent through the window's `fetch`, so that whatever mocks or watches that serves both. */
export class XMLHttpRequest extends EventTarget {
  static {
    extend(this, STATES);
    extend(
      this.prototype,
      STATES,
      handlerMembers(['readystatechange', 'loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend']),
    );
  }

  readyState = STATES.UNSENT;
  status = 0;
  statusText = '';
  responseType: XMLHttpRequestResponseType = '';
  responseText = '';
  responseURL = '';
  response: unknown = null;
  timeout = 0;
  withCredentials = false;
  readonly upload = new EventTarget();
  readonly #window: PageWindow;
  #request = { method: 'GET', url: '', headers: {} as Record<string, string> };
  #headers: Headers | undefined;
  #inFlight: AbortController | undefined;

  constructor(window: PageWindow) {
    super();
    this.#window = window;
  }

  open(method: string, url: string | URL, isAsync = true): void {
    if (!isAsync) throw new DOMException('A headless page cannot make a synchronous request.', 'NotSupportedError');
    this.#request = {
      method: method.toUpperCase(),
      url: new URL(url, this.#window.document.baseURI).href,
      headers: {},
    };
    this.#inFlight = undefined;
    this.#enter(STATES.OPENED);
  }

  setRequestHeader(name: string, value: string): void {
    this.#request.headers[name] = String(value);
  }
  getResponseHeader(name: string): string | null {
    return this.#headers?.get(name) ?? null;
  }
  getAllResponseHeaders(): string {
    return [...(this.#headers ?? [])].map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }
  abort(): void {
    this.#finish(this.#inFlight, 'abort');
  }

  send(body?: XMLHttpRequestBodyInit | null): void {
    const flight = (this.#inFlight = new AbortController());
    fire(this, 'loadstart', {}, 'ProgressEvent');
    if (this.timeout > 0) this.#window.setTimeout(() => this.#finish(flight, 'timeout'), this.timeout);
    this.#exchange(flight, body).then(
      () => this.#finish(flight, 'load'),
      () => this.#finish(flight, 'error'),
    );
  }

  async #exchange(flight: AbortController, body: XMLHttpRequestBodyInit | null | undefined): Promise<void> {
    const { method, url, headers } = this.#request;
    const reply = await this.#window.fetch(url, {
      method,
      headers,
      signal: flight.signal,
      body: /^(GET|HEAD)$/.test(method) ? undefined : body,
    });
    const type = this.responseType;
    const content = await (type === 'blob'
      ? reply.blob()
      : type === 'arraybuffer'
        ? reply.arrayBuffer()
        : reply.text());
    if (flight !== this.#inFlight) return;
    this.#headers = reply.headers;
    Object.assign(this, { status: reply.status, statusText: reply.statusText, responseURL: reply.url || url });
    this.#enter(STATES.HEADERS_RECEIVED);
    if (typeof content === 'string') this.responseText = content;
    this.response = type === 'json' ? jsonOrNull(this.responseText) : content;
    this.#enter(STATES.LOADING);
  }

  #finish(flight: AbortController | undefined, outcome: string): void {
    if (flight === undefined || flight !== this.#inFlight) return;
    this.#inFlight = undefined;
    if (outcome !== 'load') flight.abort();
    this.#enter(STATES.DONE);
    for (const type of [outcome, 'loadend']) fire(this, type, {}, 'ProgressEvent');
  }

  #enter(state: number): void {
    this.readyState = state;
    fire(this, 'readystatechange');
  }
}

function jsonOrNull(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
