import type { CookieJar } from 'tough-cookie';
import type { Members } from '../dom/members';
import { pageOf, type Page } from '../dom/page';
import { libraries } from '../libraries';

/** A script's view: it neither sees nor sets an `HttpOnly` cookie. */
const AS_SCRIPT = { http: false, ignoreError: true };

/** A page has no jar, and the library is not loaded, until it sets a cookie. */
const jars = new WeakMap<Page, CookieJar>();

/** A page at `file:` or `about:` keeps cookies too, as if it were served. */
const addressOf = ({ url }: Page): string => (url.host ? url.href : 'http://localhost/');

export const cookieMembers: Members<Document> = {
  get cookie(): string {
    const page = pageOf(this);
    return (page && jars.get(page)?.getCookieStringSync(addressOf(page), AS_SCRIPT)) ?? '';
  },
  set cookie(text: string) {
    const page = pageOf(this);
    if (!page) return;
    if (!jars.has(page)) jars.set(page, new (libraries.cookies().CookieJar)(undefined, { looseMode: true }));
    jars.get(page)!.setCookieSync(String(text), addressOf(page), AS_SCRIPT);
  },
};

/** Returns the function that puts the page's cookies back as they are now, those of other paths included. */
export function saveCookies(page: Page): () => void {
  const saved = jars.get(page)?.cloneSync();
  return () => void (saved ? jars.set(page, saved) : jars.delete(page));
}
