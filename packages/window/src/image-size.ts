// The size that an image has of its own, for the addresses that need no network.
import { Buffer } from 'node:buffer';
import { libraries } from './libraries';
import { bytesAt, isLocal, localCopies } from './local-address';
import { memoize } from './rendering/bounded-cache';

export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** What CSS gives an SVG that states no size. */
const DEFAULT_SIZE: ImageSize = { width: 300, height: 150 };
/** Each key is a whole image. */
const CACHED_IMAGES = 200;

/** Undefined for bytes that are no image. */
export function sizeOfImage(bytes: Uint8Array): ImageSize | undefined {
  try {
    const { width, height } = libraries().imageSize()(bytes);
    return { width, height };
  } catch {
    return /<svg[\s>]/.test(Buffer.from(bytes).toString()) ? DEFAULT_SIZE : undefined;
  }
}

/** Undefined for an address that is not local, or holds no image. */
export const imageSizeAt = memoize((address): ImageSize | undefined => {
  try {
    return isLocal(address) ? sizeOfImage(bytesAt(address)) : undefined;
  } catch {
    // A missing file is a broken image.
    return undefined;
  }
}, CACHED_IMAGES);

/** An image's address, if it may be local. Resolving every address would slow a long list of pictures. */
export function localSourceOf(image: Element): string | undefined {
  const source = image.getAttribute('src');
  if (!source) return undefined;
  const copyOf = localCopies.get(image.ownerDocument);
  if (copyOf) return copyOf((image as HTMLImageElement).src);
  const address = image.ownerDocument.URL.startsWith('file:') ? (image as HTMLImageElement).src : source;
  return isLocal(address) ? address : undefined;
}
