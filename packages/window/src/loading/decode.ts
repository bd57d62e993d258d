import type { Buffer } from 'node:buffer';
import { TextDecoder } from 'node:util';

const HEAD_BYTES = 1024;
const DECLARATIONS = {
  html: /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i,
  css: /^@charset "([^"]*)";/,
};

function knownEncoding(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label).encoding;
  } catch {
    // A browser passes over a name that it does not know.
    return undefined;
  }
}

function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** What a byte-order mark says, or else the `Content-Type`, or else the text itself. */
export function encodingOf(bytes: Buffer, type: string, syntax?: keyof typeof DECLARATIONS): string | undefined {
  const declared = syntax && DECLARATIONS[syntax].exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[1];
  return (
    markedEncoding(bytes) ??
    knownEncoding(/;\s*charset="?([^";\s]+)/i.exec(type)?.[1]) ??
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    knownEncoding(declared)?.replace(/^utf-16.*/, 'utf-8')
  );
}

export function decode(bytes: Buffer, encoding = 'utf-8'): string {
  const decoder = new TextDecoder(encoding);
  // Except in a stream, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
  const text =
    encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replace(/^\uFEFF+/, '');
}
