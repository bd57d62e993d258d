import { Buffer } from 'node:buffer';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { lookup } from 'mrmime';
import { queueTask } from '../real-time';
import { basePathOf } from './base-path';
import type { Reply, Site } from './site';

const ORIGIN = 'http://localhost';
const NOTHING = { bytes: Buffer.alloc(0), type: '' };

/** The file at an address's path, unless dot segments or symbolic links put it outside `root`. */
function fileIn(root: string, pathname: string): string | undefined {
  try {
    const file = realpathSync.native(path.join(root, decodeURIComponent(pathname)));
    return file.startsWith(path.join(root, path.sep)) && statSync(file).isFile() ? file : undefined;
  } catch {
    // It is missing, or no file could have such a name.
    return undefined;
  }
}

/** A path is one in the app, wherever that is served, unless it starts with the app's base. */
function startOf(base: string, address: string): URL {
  const url = new URL(address, ORIGIN + base);
  if (!`${url.pathname}/`.startsWith(base)) url.pathname = base + url.pathname.slice(1);
  return url;
}

/** Serves a folder as a static host does for a single-page app. */
export function folderSite(folder: string, address = ''): Site {
  const root = realpathSync.native(folder);
  const index = fileIn(root, 'index.html');
  const base = index ? basePathOf(readFileSync(index, 'utf8'), (it) => fileIn(root, it) !== undefined) : '/';
  const inner = ({ pathname }: URL): string | undefined =>
    `${pathname}/`.startsWith(base) ? pathname.slice(base.length - 1) : undefined;

  function answer(url: URL, isPage: boolean): Reply {
    const asked = inner(url);
    const serve = (name: string): Reply | undefined => {
      const file = fileIn(root, name);
      return file ? { url, status: 200, bytes: readFileSync(file), type: lookup(name) ?? '' } : undefined;
    };
    const missing = { url, status: 404, ...NOTHING };
    if (asked === undefined) return missing;
    const exact = serve(asked.endsWith('/') ? `${asked}index.html` : asked);
    if (exact || !isPage || /\.html?$/i.test(asked)) return exact ?? missing;
    const named = serve(`${asked.replace(/\/$/, '')}.html`);
    if (named) return named;
    // The relative addresses in a folder's page need the slash.
    if (fileIn(root, `${asked}/index.html`))
      return { url, status: 301, ...NOTHING, location: `${url.origin}${url.pathname}/${url.search}` };
    return serve('index.html') ?? missing;
  }

  return {
    start: startOf(base, address),
    async ask(url, { wants, post }) {
      await new Promise<void>(queueTask);
      return post ? { url, status: 405, ...NOTHING } : answer(url, wants === 'text/html');
    },
    explain: ({ status }) =>
      status === 405 ? 'cannot be posted to, as the site is a folder' : `is missing from the folder ${folder}`,
    fileAt: (url) => fileIn(root, inner(url) ?? ''),
  };
}
