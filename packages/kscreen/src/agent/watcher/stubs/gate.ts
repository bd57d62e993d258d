import type { ValueMatcher } from '../../../protocol/matcher';
import type { PageRequest, StubAnswer, StubRequest } from '../../../protocol/network';
import { dom } from '../../dom/standard';
import type { PageWindow } from '../../host';
import type { TestLink } from '../link';
import { matchesUrl, resolveUrl } from '../match-intent';
import { encodeBody } from './body';

/** What every `fetch` and `XMLHttpRequest` passes last, before the network. It reports each, and asks the test's stubs. */
export class StubGate {
  addresses: readonly ValueMatcher[] = [];
  #isPassing = false;
  #isClosed = false;

  constructor(
    readonly window: PageWindow,
    private readonly link: TestLink,
  ) {}

  /** Reports a request, and gives it back if a stub is for its address. */
  admit(method: unknown, address: unknown): PageRequest | undefined {
    if (this.#isPassing || this.#isClosed) return undefined;
    const { document } = this.window;
    const url = resolveUrl(String(address), dom.baseURI(document)).split('#')[0] as string;
    // These are read from memory, and no server hears of them.
    if (/^(data|blob):/.test(url)) return undefined;
    const request = { method: String(method).toUpperCase(), url, from: dom.baseURI(document) };
    this.link.onRequest(request);
    return this.addresses.some((matcher) => matchesUrl(matcher, request)) ? request : undefined;
  }

  /** Sends a request on. It may come by again, as an `XMLHttpRequest` that is built on `fetch` does. */
  pass<Result>(send: () => Result): Result {
    const wasPassing = this.#isPassing;
    this.#isPassing = true;
    try {
      return send();
    } finally {
      this.#isPassing = wasPassing;
    }
  }

  async ask(
    request: PageRequest,
    given: StubRequest['headers'],
    body: unknown,
    encoding: StubRequest['encoding'],
  ): Promise<StubAnswer> {
    const hasBody = body !== undefined && body !== null && !/^(GET|HEAD)$/.test(request.method);
    const { parts, type } = hasBody ? await encodeBody(this.window, body) : {};
    const hasType = given.some(([name]) => name.toLowerCase() === 'content-type');
    const headers: StubRequest['headers'] = type && !hasType ? [...given, ['content-type', type]] : given;
    const answer = await this.link.askStubs({ ...request, headers, body: parts, encoding });
    // The window may show the next test's page by now, which a late answer must not reach.
    return this.#isClosed || !answer ? new Promise(() => undefined) : answer;
  }

  close(): void {
    this.#isClosed = true;
  }
}
