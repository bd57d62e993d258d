import type { Buffer } from 'node:buffer';
import type { Page } from '../dom/page';
import { cookieHeaderFor, storeCookies } from '../globals/cookies';

export interface SiteRequest {
  /** The type that it would like best. A development server answers by it. */
  readonly wants?: 'text/html' | 'text/css';
  /** The fields of a form that is posted. */
  readonly post?: { readonly type: string; readonly bytes: Uint8Array };
  readonly cookie?: string;
  /** Takes the function that gives the request up. */
  readonly onAbort?: (abort: () => void) => void;
}

export interface Reply {
  readonly url: URL;
  readonly status: number;
  readonly bytes: Buffer;
  /** The whole `Content-Type`. */
  readonly type: string;
  readonly location?: string;
  readonly cookies?: readonly string[];
  readonly isDownload?: boolean;
}

/** Where the files of one origin come from. */
export interface Site {
  /** The address of the first page. */
  readonly start: URL;
  /** Makes one request, and follows no redirect. It rejects if there is no answer. */
  ask(url: URL, request: SiteRequest): Promise<Reply>;
  /** Words a reply that is no success, to follow the name of what was asked for. */
  explain(reply: Reply): string;
  /** The file that an address stands for. Only a folder has this. */
  readonly fileAt?: (url: URL) => string | undefined;
}

/** Chromium's limit. */
const MAX_REDIRECTS = 20;

export const isOn = (site: Site, url: URL): boolean =>
  url.origin === site.start.origin && url.protocol === site.start.protocol;

export const isSuccess = ({ status }: Reply): boolean => status >= 200 && status < 300;

/** A type without its parameters: `text/css`. */
export const essenceOf = ({ type }: Reply): string => type.split(';')[0]!.trim().toLowerCase();

/** Asks with the page's cookies, and follows redirects within the site. Gives the address of one that leads out of it. */
export async function follow(site: Site, page: Page, address: URL, request: SiteRequest): Promise<Reply | URL> {
  let url = address;
  let { post } = request;
  for (let redirects = 0; isOn(site, url); redirects++) {
    if (redirects > MAX_REDIRECTS) throw new Error('it redirects without end');
    const reply = await site.ask(url, { ...request, post, cookie: cookieHeaderFor(page, url) });
    storeCookies(page, url, reply.cookies ?? []);
    if (reply.location === undefined || ![301, 302, 303, 307, 308].includes(reply.status)) return reply;
    if (reply.status < 307) post = undefined;
    const next = new URL(reply.location, url);
    url = next.hash ? next : Object.assign(next, { hash: url.hash });
  }
  return url;
}
