import type { ValueMatcher } from './matcher';

/** One `fetch` or `XMLHttpRequest` that the page made, whether or not it was stubbed. */
export interface PageRequest {
  readonly method: string;
  /** Absolute. */
  readonly url: string;
  /** The address of the page that made it. */
  readonly from: string;
}

export type BodyPart = { readonly text: string } | { readonly base64: string };

/** A request on its way from the page to the test's stubs. */
export interface StubRequest extends PageRequest {
  readonly headers: [string, string][];
  readonly body?: readonly BodyPart[];
  /** How the page wants the response's body. */
  readonly encoding: 'utf8' | 'base64';
}

export interface StubResponse {
  readonly kind: 'response';
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  readonly headers: [string, string][];
  readonly body: string;
}

/** `pass` leaves the request to the network. An `error` fails it as a lost connection would. */
export type StubAnswer = StubResponse | { readonly kind: 'pass' } | { readonly kind: 'error'; readonly why?: string };

/** The test's stubs, as a driver sees them. */
export interface RequestStubs {
  /** A request to any other address never leaves the page for the test. */
  readonly addresses: readonly ValueMatcher[];
  answer(request: StubRequest): Promise<StubAnswer>;
}
