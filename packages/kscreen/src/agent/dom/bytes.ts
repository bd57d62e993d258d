// Bytes cross between the page and the test as base64, since only JSON does.
import type { PageWindow } from '../host';

/** A function takes only so many arguments. */
const CHUNK = 0x2000;

export function toBase64(window: PageWindow, bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return window.btoa(binary);
}

export function fromBase64(window: PageWindow, base64: string): Uint8Array<ArrayBuffer> {
  const binary = window.atob(base64);
  const bytes = new window.Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
