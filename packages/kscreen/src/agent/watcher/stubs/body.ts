// Encodes a request's body as a browser would send it. `Request` could, but under jsdom it is Node's, and takes none of
// jsdom's forms and files.
import type { BodyPart } from '../../../protocol/network';
import { toBase64 } from '../../dom/bytes';
import type { PageWindow } from '../../host';

interface Encoded {
  readonly parts: BodyPart[];
  /** The content type, unless the app names its own. */
  readonly type?: string;
}

const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

async function bytesOf(window: PageWindow, source: Blob | Request | Response): Promise<BodyPart> {
  return { base64: toBase64(window, new Uint8Array(await source.arrayBuffer())) };
}

async function encodeForm(window: PageWindow, form: FormData): Promise<Encoded> {
  const boundary = `----kscreen${Math.random().toString(36).slice(2)}`;
  const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: BodyPart[] = [];
  for (const [name, value] of [...(form as unknown as Iterable<[string, string | File]>)]) {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof value === 'string') {
      parts.push({ text: `${head}\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}\r\n` });
      continue;
    }
    const type = value.type || 'application/octet-stream';
    const text = `${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`;
    parts.push({ text }, await bytesOf(window, value), { text: '\r\n' });
  }
  return { parts: [...parts, { text: `--${boundary}--\r\n` }], type: `multipart/form-data; boundary=${boundary}` };
}

/** `body` is anything that `fetch` or `send` takes, or a `Request` that has one. */
export async function encodeBody(window: PageWindow, body: unknown): Promise<Encoded> {
  if (ArrayBuffer.isView(body))
    return { parts: [{ base64: toBase64(window, new Uint8Array(body.buffer, body.byteOffset, body.byteLength)) }] };
  switch (classOf(body)) {
    case 'ArrayBuffer':
      return encodeBody(window, new Uint8Array(body as ArrayBuffer));
    case 'Blob':
    case 'File':
      return { parts: [await bytesOf(window, body as Blob)], type: (body as Blob).type };
    case 'Request':
      return { parts: [await bytesOf(window, (body as Request).clone())] };
    case 'ReadableStream':
      return { parts: [await bytesOf(window, new window.Response(body as ReadableStream))] };
    case 'FormData':
      return encodeForm(window, body as FormData);
    case 'URLSearchParams':
      return { parts: [{ text: String(body) }], type: 'application/x-www-form-urlencoded;charset=UTF-8' };
    default:
      return { parts: [{ text: String(body) }], type: 'text/plain;charset=UTF-8' };
  }
}
