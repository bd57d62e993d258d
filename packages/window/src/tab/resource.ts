import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Tab } from './tab';

/** Reads a text file in UTF-8 or, if it has a byte order mark, in UTF-16. */
function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}

/** The text of a script or style sheet that a page links to. Only files are read; the rest is noted in its console. */
export function readResource(tab: Tab, url: string): string {
  if (url.startsWith('file:')) return readText(fileURLToPath(url));
  tab.log('warn', ['%s was not loaded: a headless page makes no network request.', url]);
  return '';
}
