import { Buffer } from 'node:buffer';
import type { PageWindow } from '../page-window';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { addConstants, extend, stored } from '../dom/members';

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

export class XMLHttpRequestEventTarget extends EventTarget {
  static {
    extend(this.prototype, handlerMembers(['loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend']));
  }
}

export class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {}

const NO_RESPONSE = { status: 0, statusText: '', responseText: '', responseURL: '', response: null };

/** Zero for a form, whose size depends on how it is encoded. */
function sizeOf(body: unknown): number {
  if (typeof body === 'string' || body instanceof URLSearchParams) return Buffer.byteLength(String(body));
  return (body as Partial<Blob>).size ?? (body as Partial<ArrayBuffer>).byteLength ?? 0;
}

function report(target: object, types: string[], loaded = 0, total = loaded): void {
  for (const type of types) fire(target, type, { lengthComputable: total > 0, loaded, total }, 'ProgressEvent');
}

/** Asynchronous requests, sent through the window's `fetch`, so that whatever mocks or watches that serves both. */
export class XMLHttpRequest extends XMLHttpRequestEventTarget {
  static {
    addConstants(this, STATES);
    extend(this.prototype, handlerMembers(['readystatechange']));
    extend(
      this.prototype,
      stored({ ...NO_RESPONSE, readyState: STATES.UNSENT, responseType: '', timeout: 0, withCredentials: false }),
    );
  }

  declare readyState: number;
  declare responseType: XMLHttpRequestResponseType;
  declare responseText: string;
  declare response: unknown;
  declare timeout: number;
  readonly #upload = new XMLHttpRequestUpload();
  /** The size of the body, while it is being sent. */
  #uploading: number | undefined;
  readonly #window: PageWindow;
  #request = { method: 'GET', url: '', headers: {} as Record<string, string> };
  #headers: Headers | undefined;
  #inFlight: AbortController | undefined;

  constructor(window: PageWindow) {
    super();
    this.#window = window;
  }

  get upload(): XMLHttpRequestUpload {
    return this.#upload;
  }

  open(method: string, url: string | URL, isAsync = true): void {
    if (!isAsync) throw new DOMException('A headless page cannot make a synchronous request.', 'NotSupportedError');
    this.#request = {
      method: method.toUpperCase(),
      url: new URL(url, this.#window.document.baseURI).href,
      headers: {},
    };
    this.#inFlight = this.#headers = undefined;
    Object.assign(this, NO_RESPONSE);
    if (this.readyState !== STATES.OPENED) this.#enter(STATES.OPENED);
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
    const hasBody = body !== null && body !== undefined && !/^(GET|HEAD)$/.test(this.#request.method);
    this.#uploading = hasBody ? sizeOf(body) : undefined;
    report(this, ['loadstart']);
    if (hasBody) report(this.#upload, ['loadstart'], 0, this.#uploading);
    if (this.timeout > 0) this.#window.setTimeout(() => this.#finish(flight, 'timeout'), this.timeout);
    this.#exchange(flight, hasBody ? body : undefined).then(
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
      body,
    });
    const type = this.responseType;
    const content = await (type === 'blob'
      ? reply.blob()
      : type === 'arraybuffer'
        ? reply.arrayBuffer()
        : reply.text());
    if (flight !== this.#inFlight) return;
    this.#endUpload(['progress', 'load', 'loadend'], this.#uploading);
    this.#headers = reply.headers;
    Object.assign(this, { status: reply.status, statusText: reply.statusText, responseURL: reply.url || url });
    this.#enter(STATES.HEADERS_RECEIVED);
    if (typeof content === 'string') this.responseText = content;
    this.response = type === 'json' ? jsonOrNull(this.responseText, this.#window) : content;
    this.#enter(STATES.LOADING);
    report(this, ['progress'], sizeOf(content));
  }

  #endUpload(types: string[], sent?: number): void {
    if (this.#uploading !== undefined) report(this.#upload, types, sent);
    this.#uploading = undefined;
  }

  #finish(flight: AbortController | undefined, outcome: string): void {
    if (flight === undefined || flight !== this.#inFlight) return;
    this.#inFlight = undefined;
    if (outcome !== 'load') flight.abort();
    this.#enter(STATES.DONE);
    this.#endUpload([outcome, 'loadend']);
    report(this, [outcome, 'loadend']);
  }

  #enter(state: number): void {
    this.readyState = state;
    fire(this, 'readystatechange');
  }
}

function jsonOrNull(text: string, { JSON }: PageWindow): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
