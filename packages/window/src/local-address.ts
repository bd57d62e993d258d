// The addresses that can be read with no network.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const isLocal = (address: string): boolean => /^\s*(data|file):/i.test(address);

export function bytesAt(address: string): Buffer {
  const url = new URL(address);
  if (url.protocol === 'file:') return readFileSync(fileURLToPath(url));
  const [, type = '', body = ''] = /^([^,]*),([^#]*)/s.exec(url.href) ?? [];
  const text = body.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(text, /;\s*base64$/i.test(type) ? 'base64' : 'latin1');
}

/** For a document whose site is a folder: gives the local address that one of the site's stands for. */
export const localCopies = new WeakMap<Document, (address: string) => string | undefined>();
