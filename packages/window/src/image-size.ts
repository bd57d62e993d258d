// The size that an image has of its own, for the addresses that need no network.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { libraries } from './libraries';
import { memoize } from './rendering/bounded-cache';

export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** What CSS gives an SVG that states no size. */
const DEFAULT_SIZE: ImageSize = { width: 300, height: 150 };
/** Each key is a whole image. */
const CACHED_IMAGES = 200;

export const isLocalImage = (address: string): boolean => /^\s*(data|file):/i.test(address);

function bytesAt(address: string): Buffer {
  const url = new URL(address);
  if (url.protocol === 'file:') return readFileSync(fileURLToPath(url));
  const [, type = '', body = ''] = /^([^,]*),([^#]*)/s.exec(url.href) ?? [];
  const text = body.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(text, /;\s*base64$/i.test(type) ? 'base64' : 'latin1');
}

/** Undefined for bytes that are no image. */
export function sizeOfImage(bytes: Uint8Array): ImageSize | undefined {
  try {
    const { width, height } = libraries.imageSize()(bytes);
    return { width, height };
  } catch {
    return /<svg[\s>]/.test(Buffer.from(bytes).toString()) ? DEFAULT_SIZE : undefined;
  }
}

/** Undefined for an address that is not local, or holds no image. */
export const imageSizeAt = memoize((address): ImageSize | undefined => {
  try {
    return isLocalImage(address) ? sizeOfImage(bytesAt(address)) : undefined;
  } catch {
    // A missing file is a broken image.
    return undefined;
  }
}, CACHED_IMAGES);
