// What a window needs to show a site, apart from its documents: requests that reach the site, and its images.
import { pathToFileURL } from 'node:url';
import { cookieHeaderFor, storeCookies } from '../globals/cookies';
import type { LoadListener } from '../loading/resources';
import { localCopies } from '../local-address';
import type { PageWindow } from '../page-window';
import type { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';
import { completeRealm, nodeGlobal } from './realm';
import { isOn, isSuccess, type Site } from './site';
import { adoptTasks } from './tasks';

const BROKEN_IMAGE = 'data:,';

async function fromFolder(tab: Tab, site: Site, request: Request, listener: LoadListener): Promise<Response> {
  const { method, signal } = request;
  const url = new URL(request.url);
  const reply = await site.ask(url, {});
  signal.throwIfAborted();
  const isFound = isSuccess(reply) && /^(GET|HEAD)$/.test(method);
  if (!isFound) {
    const cause = isSuccess(reply) ? 'a folder only gives files' : `it ${site.explain(reply)}`;
    const message = `${method} ${url.href} got a 404: ${cause}, and no stub answers it.`;
    tab.log('warn', [message]);
    listener.onGap?.(message);
  }
  const response = new nodeGlobal.Response(isFound && method === 'GET' ? new Uint8Array(reply.bytes) : null, {
    status: isFound ? 200 : 404,
    statusText: isFound ? 'OK' : 'Not Found',
    headers: isFound && reply.type ? { 'content-type': reply.type } : {},
  });
  return Object.defineProperty(response, 'url', { value: url.href });
}

/** Any origin but a folder's is left to the process's `fetch`, and so to whatever mocks that. */
function fetchOf(tab: Tab, site: Site, listener: LoadListener): typeof fetch {
  const { window } = tab;
  const { page } = tab.own!;
  const send = async (input: RequestInfo | URL, init?: RequestInit): Promise<Response> => {
    const request = typeof input === 'object' && 'method' in input ? input : undefined;
    const url = new URL(request?.url ?? String(input), window.document.baseURI);
    const target = request ?? url.href;
    const fetch = (globalThis.fetch as typeof globalThis.fetch | undefined) ?? nodeGlobal.fetch;
    if (!isOn(site, url)) return fetch(target, init);
    if (site.fileAt) return fromFolder(tab, site, new nodeGlobal.Request(target, init), listener);
    const hasCookies = (init?.credentials ?? request?.credentials) !== 'omit';
    const cookie = hasCookies && cookieHeaderFor(page, url);
    const headers = [...new nodeGlobal.Headers(init?.headers ?? request?.headers), ['cookie', cookie]];
    const response = await fetch(target, cookie ? { ...init, headers: headers as [string, string][] } : init);
    const source = new URL(response.url || url);
    if (hasCookies && isOn(site, source)) storeCookies(page, source, response.headers?.getSetCookie?.() ?? []);
    return response;
  };
  const { Promise: PagePromise, TypeError: PageTypeError } = window;
  return (input, init) => {
    const root = window.document.documentElement;
    // A document that has been replaced or closed hears nothing more.
    const isShown = (): boolean => tab.isVisited && window.document.documentElement === root;
    return new PagePromise((resolve, reject) => {
      const fail = (error: Error): void =>
        reject(
          error?.message === 'fetch failed' ? new PageTypeError('Failed to fetch', { cause: error.cause }) : error,
        );
      send(input, init).then(
        (response) => isShown() && resolve(response),
        (error: Error) => isShown() && fail(error),
      );
    });
  };
}

/** Node's `Request` knows no page that an address could be relative to. */
function requestClassOf({ document }: PageWindow): typeof Request {
  return new Proxy(nodeGlobal.Request, {
    construct: (Class, [input, ...rest], Subclass) =>
      Reflect.construct(
        Class,
        [typeof input === 'string' ? new URL(input, document.baseURI).href : input, ...rest],
        Subclass,
      ) as Request,
  });
}

export function equipForSite(tab: Tab, site: Site, patches: Patches, listener: LoadListener): void {
  const { window } = tab;
  completeRealm(tab, patches);
  adoptTasks(tab, patches);
  Object.assign(window, { fetch: fetchOf(tab, site, listener), Request: requestClassOf(window) });
  localCopies.set(window.document, (address) => {
    if (/^data:/i.test(address)) return address;
    if (!site.fileAt || !URL.canParse(address) || !isOn(site, new URL(address))) return undefined;
    const file = site.fileAt(new URL(address));
    return file ? pathToFileURL(file).href : BROKEN_IMAGE;
  });
}
