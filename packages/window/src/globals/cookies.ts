import type { CookieJar } from 'tough-cookie';
import type { Members } from '../dom/members';
import { pageOf, type Page } from '../dom/page';
import { libraries } from '../libraries';

/** A script neither sees nor sets an `HttpOnly` cookie. Expiry is judged here, by the clock that a test may have faked. */
const AS_SCRIPT = { http: false, ignoreError: true, expire: false, sort: true };
const AS_SERVER = { ...AS_SCRIPT, http: true };
/** Chromium's limit of 400 days. */
const LONGEST_AGE_S = 400 * 24 * 60 * 60;

/** A page has no jar, and the library is not loaded, until it sets a cookie. */
const jars = new WeakMap<Page, CookieJar>();

/** A page at `file:` or `about:` keeps cookies too, as if it were served. */
const addressOf = ({ firstUrl: url }: Page): string => (url.host ? url.href : 'http://localhost/');

function read(page: Page, address: string, options: typeof AS_SCRIPT): string {
  const cookies = jars.get(page)?.getCookiesSync(address, options) ?? [];
  const fresh = cookies.filter(
    ({ expires }) => typeof expires === 'string' || !expires || expires.getTime() > Date.now(),
  );
  return fresh.map((cookie) => cookie.cookieString()).join('; ');
}

function write(page: Page, address: string, text: string, options: typeof AS_SCRIPT): void {
  const { Cookie, CookieJar } = libraries().cookies();
  const cookie = Cookie.parse(text, { loose: true });
  if (!cookie) return;
  if (typeof cookie.maxAge === 'number')
    cookie.expires = new Date(Date.now() + Math.min(cookie.maxAge, LONGEST_AGE_S) * 1000);
  cookie.maxAge = null;
  if (!jars.has(page)) jars.set(page, new CookieJar(undefined, { looseMode: true }));
  jars.get(page)!.setCookieSync(cookie, address, options);
}

export const cookieMembers: Members<Document> = {
  get cookie(): string {
    const page = pageOf(this);
    return page ? read(page, addressOf(page), AS_SCRIPT) : '';
  },
  set cookie(text: string) {
    const page = pageOf(this);
    if (page) write(page, addressOf(page), String(text), AS_SCRIPT);
  },
};

export const cookieHeaderFor = (page: Page, url: URL): string => read(page, url.href, AS_SERVER);

/** Keeps the cookies that a response from this address has set. */
export function storeCookies(page: Page, url: URL, headers: readonly string[]): void {
  for (const header of headers) write(page, url.href, header, AS_SERVER);
}

/** Returns the function that puts the page's cookies back as they are now, those of other paths included. */
export function saveCookies(page: Page): () => void {
  const saved = jars.get(page)?.cloneSync();
  return () => void (saved ? jars.set(page, saved) : jars.delete(page));
}
