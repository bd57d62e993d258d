import { readFileSync } from 'node:fs';

/** Reads a text file in UTF-8 or, if it has a byte order mark, in UTF-16. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}
