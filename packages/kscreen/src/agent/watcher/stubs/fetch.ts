import type { PageRequest, StubAnswer, StubResponse } from '../../../protocol/network';
import { fromBase64 } from '../../dom/bytes';
import type { PageWindow } from '../../host';
import type { FetchInterceptor } from '../fetch-hook';
import { replace } from '../replace';
import type { StubGate } from './gate';

const WITHOUT_BODY = [204, 205, 304];

function responseOf(window: PageWindow, request: PageRequest, answer: StubResponse): Response {
  const { url, status, statusText, headers, body } = answer;
  const bytes = WITHOUT_BODY.includes(status) ? null : fromBase64(window, body);
  // Under Vitest, jsdom's window has none, and the page uses the process's.
  const response = new (window.Response ?? Response)(bytes, { status, statusText, headers });
  replace(response, 'url', url);
  replace(response, 'redirected', url !== request.url);
  return response;
}

function unlessAborted(answer: Promise<StubAnswer>, signal: AbortSignal | null | undefined): Promise<StubAnswer> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void answer.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Answers the calls of `fetch` that a stub takes. Any other is sent at once, as it was made. */
export function stubFetch(gate: StubGate): FetchInterceptor {
  const { window } = gate;
  return ([resource, init], send) => {
    const whole = typeof resource === 'object' && resource !== null && 'url' in resource ? resource : undefined;
    const signal = init?.signal ?? whole?.signal;
    const request = !signal?.aborted && gate.admit(init?.method ?? whole?.method ?? 'GET', whole?.url ?? resource);
    if (!request) return signal?.aborted && gate.addresses.length > 0 ? Promise.reject(signal.reason) : gate.pass(send);
    return (async () => {
      const headers: [string, string][] = [];
      new window.Headers(init?.headers ?? whole?.headers).forEach((value, name) => headers.push([name, value]));
      const body = init?.body ?? (whole?.body === null ? undefined : whole);
      const answer = await unlessAborted(gate.ask(request, headers, body, 'base64'), signal);
      if (answer.kind === 'pass') return gate.pass(send);
      if (answer.kind === 'error') throw new window.TypeError(`Failed to fetch${answer.why ? `. ${answer.why}` : ''}`);
      return responseOf(window, request, answer);
    })();
  };
}
