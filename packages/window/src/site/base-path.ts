// An app that is built to be served at `/shop/` asks for `/shop/assets/app.js`, and its folder has `assets/app.js`.
import { URL as NodeUrl } from 'node:url';

const ANY_ORIGIN = 'http://localhost/';

function addressesIn(html: string, tags: string): string[] {
  const pattern = new RegExp(`<(?:${tags})\\s[^>]*?(?<![\\w-])(?:src|href)\\s*=\\s*["']?([^"'\\s>]+)`, 'gi');
  return [...html.replace(/<!--.*?-->/gs, '').matchAll(pattern)].map(([, address]) => address!);
}

/** The path that a folder is meant to be served at, told by where its index page looks for the files that it has. */
export function basePathOf(html: string, exists: (pathname: string) => boolean): string {
  const base = NodeUrl.parse(addressesIn(html, 'base')[0] ?? '', ANY_ORIGIN)?.href ?? ANY_ORIGIN;
  const paths = addressesIn(html, 'script|link')
    .map((address) => NodeUrl.parse(address, base))
    .flatMap((url) => (url?.href.startsWith(ANY_ORIGIN) && /\.(m?js|css)$/.test(url.pathname) ? url.pathname : []));
  if (paths.some(exists)) return '/';
  for (const pathname of paths) {
    for (const { index } of pathname.matchAll(/(?<=.)\//g)) {
      if (exists(pathname.slice(index))) return pathname.slice(0, index + 1);
    }
  }
  return '/';
}
