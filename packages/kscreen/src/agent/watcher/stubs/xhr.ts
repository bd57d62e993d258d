import type { PageRequest, StubResponse } from '../../../protocol/network';
import { fromBase64 } from '../../dom/bytes';
import { dom } from '../../dom/standard';
import type { PageWindow } from '../../host';
import { replace, type Undo, undoAll } from '../replace';
import type { StubGate } from './gate';

const [OPENED, HEADERS_RECEIVED, LOADING, DONE] = [1, 2, 3, 4];

function contentOf(window: PageWindow, kind: XMLHttpRequestResponseType, body: string, type: string): unknown {
  if (kind === 'arraybuffer') return fromBase64(window, body).buffer;
  if (kind === 'blob') return new window.Blob([fromBase64(window, body)], { type });
  if (kind === 'document')
    return new window.DOMParser().parseFromString(body, /html/.test(type) ? 'text/html' : 'text/xml');
  try {
    return kind === 'json' ? window.JSON.parse(body) : body;
  } catch {
    return null;
  }
}

/** One use of an `XMLHttpRequest`, from `open` on. A stub's answer shows in members that hide the object's own. */
class Exchange {
  readonly #headers: [string, string][] = [];
  readonly #shown: Undo[] = [];
  #isWaiting = false;
  #isUploading = false;
  #timer: number | undefined;

  constructor(
    private readonly gate: StubGate,
    private readonly xhr: XMLHttpRequest,
    private readonly opening: unknown[],
  ) {}

  setHeader(name: unknown, value: unknown): void {
    this.#headers.push([String(name), String(value)]);
  }

  send(body: unknown, send: () => unknown): unknown {
    const { gate, xhr } = this;
    const [method, address, isAsync = true] = this.opening;
    const request = xhr.readyState === OPENED && gate.admit(method, address);
    if (!request) return gate.pass(send);
    if (!isAsync) throw new gate.window.Error(`A stub cannot answer the synchronous request to ${request.url}.`);
    this.#isWaiting = true;
    this.#isUploading = body !== undefined && body !== null && !/^(GET|HEAD)$/.test(request.method);
    if (xhr.timeout > 0) this.#timer = gate.window.setTimeout(() => this.fail('timeout'), xhr.timeout);
    return void this.#ask(request, body, send);
  }

  /** Ends a request that is waiting for a stub. */
  fail(outcome: 'abort' | 'error' | 'timeout'): void {
    if (!this.#stopWaiting()) return;
    this.#enter(DONE);
    if (this.#isUploading) this.#report(this.xhr.upload, [outcome, 'loadend']);
    this.#report(this.xhr, [outcome, 'loadend']);
  }

  /** Leaves the object as it is without a stub. */
  forget(): void {
    this.#stopWaiting();
    undoAll(this.#shown.splice(0).reverse())();
  }

  async #ask(request: PageRequest, body: unknown, send: () => unknown): Promise<void> {
    const encoding = /^(arraybuffer|blob)$/.test(this.xhr.responseType) ? 'base64' : 'utf8';
    const answer = await this.gate.ask(request, this.#headers, body, encoding);
    if (answer.kind === 'error') return this.fail('error');
    if (!this.#stopWaiting()) return;
    if (answer.kind === 'pass') this.gate.pass(send);
    else this.#receive(answer, (body as Partial<Blob> | undefined)?.size ?? String(body).length);
  }

  #receive({ url, status, statusText, headers, body }: StubResponse, sent: number): void {
    const { xhr, gate } = this;
    const headerOf = (wanted: string): string | null =>
      headers.find(([name]) => name === wanted.toLowerCase())?.[1] ?? null;
    this.#report(xhr, ['loadstart']);
    if (this.#isUploading) this.#report(xhr.upload, ['loadstart', 'progress', 'load', 'loadend'], sent);
    this.#enter(HEADERS_RECEIVED, {
      status,
      statusText,
      responseURL: url,
      getResponseHeader: headerOf,
      getAllResponseHeaders: () => headers.map(([name, value]) => `${name}: ${value}\r\n`).join(''),
    });
    const type = headerOf('content-type') ?? '';
    const kind = xhr.responseType;
    const isXml = kind === 'document' || (kind === '' && /[/+]xml\b/.test(type));
    this.#enter(LOADING, {
      response: contentOf(gate.window, kind, body, type),
      responseXML: isXml ? contentOf(gate.window, 'document', body, type) : null,
      ...(/^(text)?$/.test(kind) && { responseText: body }),
    });
    this.#report(xhr, ['progress'], body.length);
    this.#enter(DONE);
    this.#report(xhr, ['load', 'loadend'], body.length);
  }

  #stopWaiting(): boolean {
    const wasWaiting = this.#isWaiting;
    this.#isWaiting = false;
    if (this.#timer !== undefined) this.gate.window.clearTimeout(this.#timer);
    return wasWaiting;
  }

  #enter(readyState: number, members: object = {}): void {
    const { xhr, gate } = this;
    for (const [name, value] of Object.entries({ ...members, readyState })) this.#shown.push(replace(xhr, name, value));
    dom.dispatchEvent(xhr, new gate.window.Event('readystatechange'));
  }

  #report(target: EventTarget, types: readonly string[], size: number = 0): void {
    const fields = { lengthComputable: size > 0, loaded: size, total: size };
    for (const type of types) dom.dispatchEvent(target, new this.gate.window.ProgressEvent(type, fields));
  }
}

/** Answers each `XMLHttpRequest` that a stub takes. */
export function stubXhr(gate: StubGate): Undo {
  const prototype = (gate.window.XMLHttpRequest as typeof XMLHttpRequest | undefined)?.prototype;
  if (!prototype) return () => undefined;
  const exchanges = new WeakMap<XMLHttpRequest, Exchange>();
  const around = (
    name: 'open' | 'setRequestHeader' | 'send' | 'abort',
    hook: (xhr: XMLHttpRequest, args: unknown[], proceed: () => unknown) => unknown,
  ): Undo => {
    const apply = (method: () => unknown, xhr: XMLHttpRequest, args: unknown[]): unknown =>
      hook(xhr, args, () => Reflect.apply(method, xhr, args));
    return replace(prototype, name, new Proxy(prototype[name], { apply }));
  };
  return undoAll([
    around('open', (xhr, args, open) => {
      const shown = xhr.readyState;
      exchanges.get(xhr)?.forget();
      // Beneath a stub's answer it never left the state of being open, and so would not announce it again.
      const isSilent = shown !== OPENED && xhr.readyState === OPENED;
      exchanges.set(xhr, new Exchange(gate, xhr, args));
      open();
      if (isSilent) dom.dispatchEvent(xhr, new gate.window.Event('readystatechange'));
    }),
    around('setRequestHeader', (xhr, [name, value], set) => (set(), exchanges.get(xhr)?.setHeader(name, value))),
    around('send', (xhr, [body], send) => (exchanges.has(xhr) ? exchanges.get(xhr)?.send(body, send) : send())),
    around('abort', (xhr, _args, abort) => (exchanges.get(xhr)?.fail('abort'), abort())),
  ]);
}
