// The one place where files become text.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { MAX_BYTES, TOO_LARGE } from '../../manifest/limits';
import { quote } from '../../protocol/text';
import { causeOf, InputError, placeAt } from '../input-error';

export interface DecodeOptions {
  /** The encoding that the file declares in its own syntax, or that the user gave. */
  declared?(bytes: Buffer): string | undefined;
  /** What to do about a file that is not in its encoding. */
  readonly advice?: string;
}

/** Reads one byte past the limit at most, because a pipe does not tell its size. */
function readBytes(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    if (fstatSync(descriptor).isDirectory()) throw new Error('it is a folder');
    const bytes = Buffer.allocUnsafe(MAX_BYTES + 1);
    let size = 0;
    for (let got = 1; got > 0; size += got) got = readSync(descriptor, bytes, size, bytes.length - size, null);
    return bytes.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

/** Every file read here starts with an ASCII character, which in UTF-16 has one zero byte. */
function unmarkedUtf16([first, second]: Buffer): string | undefined {
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

/** A file's text, by its byte-order mark, else its declared encoding, else UTF-8. It never guesses a code page. */
export function readText(file: string, { declared, advice = 'Save it as UTF-8.' }: DecodeOptions = {}): string {
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    throw new InputError(`It cannot be read, as ${causeOf(error)}.`, { file });
  }
  if (bytes.length > MAX_BYTES) throw new InputError(TOO_LARGE, { file });
  const label = getBOMEncoding(bytes) ?? unmarkedUtf16(bytes) ?? declared?.(bytes) ?? 'utf-8';
  const encoding = normalizeEncoding(label);
  if (!encoding || encoding === 'replacement') {
    throw new InputError(`${quote(label)} is not an encoding that browsers read. ${advice}`, { file });
  }
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const place = { file, ...placeAt(lossy, lossy.indexOf('\uFFFD')) };
    throw new InputError(`The text here is not valid ${encoding.toUpperCase()}. ${advice}`, place);
  }
  if (text.slice(0, 16).includes('\0')) throw new InputError('It is not a text file in UTF-8 or UTF-16.', { file });
  // A tool that adds a byte-order mark does not always look for the one that is there.
  return text.replace(/^\uFEFF+/, '');
}
