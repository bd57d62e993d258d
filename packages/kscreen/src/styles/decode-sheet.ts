// The text of a style sheet's bytes, by the rules of CSS Syntax. No encoding is an error: bytes that are wrong for it
// become U+FFFD, and the rules around them still apply.
import { TextDecoder } from 'node:util';

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', feff: 'utf-16be', fffe: 'utf-16le' };
const DECLARATION_BYTES = 1024;
/** Browsers read a file in one of these as a single U+FFFD, because they can hide markup. */
const REFUSED = /^(csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr)|replacement)$/i;

function encodingNamed(label: string): string | undefined {
  if (REFUSED.test(label)) return 'replacement';
  try {
    const { encoding } = new TextDecoder(label);
    // The declaration has just been read as ASCII, so the file is not in UTF-16.
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  } catch {
    return undefined;
  }
}

function encodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  const label = /^@charset "([^"]*)";/.exec(bytes.toString('latin1', 0, DECLARATION_BYTES))?.[1];
  return marked ?? (label ? encodingNamed(label) : undefined);
}

/** `fallback` is the encoding of the sheet that imports this one. */
export function decodeSheet(bytes: Buffer, fallback = 'utf-8'): { text: string; encoding: string } {
  const encoding = encodingOf(bytes) ?? fallback;
  if (encoding === 'replacement') return { text: '\uFFFD', encoding };
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding };
}
