// Runs the test's stubs on one request of the page.
import { Buffer } from 'node:buffer';
import { matchesUrl } from '../agent/watcher/match-intent';
import type { CallSite } from '../errors/call-site';
import { errorOf } from '../errors/errors';
import { describeValue } from '../protocol/describe';
import { describeRequest } from '../protocol/device';
import type { ValueMatcher } from '../protocol/matcher';
import type { BodyPart, StubAnswer, StubRequest } from '../protocol/network';
import { quote } from '../protocol/text';
import type { SessionCore } from '../session/core';
import type { StubHandler } from '../session/stubs';

export interface Stub {
  readonly address: ValueMatcher;
  readonly handler: StubHandler;
  readonly site: CallSite;
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** As many as a browser follows. */
const MAX_REDIRECTS = 20;

const bytesOf = (part: BodyPart): Buffer =>
  'text' in part ? Buffer.from(part.text) : Buffer.from(part.base64, 'base64');

/** Each stub gets one of its own, so that it may read the body and still pass the request on. */
const requestOf = ({ url, method, headers, body }: StubRequest): Request =>
  new Request(url, { method, headers, body: body && Buffer.concat(body.map(bytesOf)) });

const isResponse = (value: unknown): value is Response =>
  typeof (value as Response).clone === 'function' && typeof (value as Response).status === 'number';

async function toAnswer(response: Response, { url, method, encoding }: StubRequest): Promise<StubAnswer> {
  const { status, statusText } = response;
  if (status === 0) return { kind: 'error' };
  const headers: [string, string][] = [];
  response.headers.forEach((value, name) => headers.push([name, value]));
  // A copy is read, because a handler may give the same response every time.
  const body = method === 'HEAD' ? '' : Buffer.from(await response.clone().arrayBuffer()).toString(encoding);
  return { kind: 'response', url, status, statusText, headers, body };
}

/** The request that a redirect leads to, if the answer is one. */
function redirectOf(given: StubAnswer, request: StubRequest): StubRequest | undefined {
  if (given.kind !== 'response' || !REDIRECTS.includes(given.status)) return undefined;
  const location = given.headers.find(([name]) => name === 'location')?.[1];
  if (location === undefined) return undefined;
  const becomesGet = given.status === 303 || (given.status < 303 && request.method === 'POST');
  return {
    ...request,
    url: new URL(location, request.url).href,
    ...(becomesGet && { method: 'GET', body: undefined }),
  };
}

/** Keeps the error for the test, and fails the request. */
function fault(core: SessionCore, stub: Stub, request: StubRequest, what: string, thrown?: unknown): StubAnswer {
  const { redact } = core.session;
  const asked = describeRequest(request.method, request.url);
  const why = redact(`The stub for ${describeValue(stub.address)} ${what}, on ${asked}.`);
  // Runners print a cause as it is, so one that shows a secret is left out.
  const shown = `${String(thrown)}${String((thrown as Error | undefined)?.stack)}`;
  const cause = redact(shown) === shown ? thrown : undefined;
  core.faults.push(stub.site.stamp(errorOf('CUSTOM_CODE_FAILED', why, { cause })));
  return { kind: 'error', why };
}

/** Asks the stubs for the request's address in turn, until one answers. It never rejects. */
export async function answer(
  request: StubRequest,
  stubs: readonly Stub[],
  core: SessionCore,
  redirects: number = 0,
): Promise<StubAnswer> {
  for (const stub of stubs.filter(({ address }) => matchesUrl(address, request))) {
    const fail = (what: string, thrown?: unknown): StubAnswer => fault(core, stub, request, what, thrown);
    if (!URL.canParse(request.url)) return fail(`needs a page with an address, and this one is at ${request.from}`);
    try {
      const response: unknown = await stub.handler(requestOf(request));
      if (response === undefined || response === null) continue;
      if (!isResponse(response)) return fail(`returned ${quote(response)} in place of a Response or nothing`);
      const given = await toAnswer(response, request);
      const next = redirectOf(given, request);
      if (!next) return given;
      if (redirects === MAX_REDIRECTS) return fail('keeps redirecting');
      const last = await answer(next, stubs, core, redirects + 1);
      return last.kind === 'pass' ? fail(`redirected to ${next.url}, which no stub answers`) : last;
    } catch (error) {
      return fail(`threw ${String(error).replace(/\.$/, '')}`, error);
    }
  }
  return { kind: 'pass' };
}
