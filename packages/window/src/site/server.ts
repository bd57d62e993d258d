// Pages, scripts and sheets are asked for with Node's own client, so that a test's mock of `fetch` does not get them.
import { Buffer } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { Reply, Site, SiteRequest } from './site';

const SILENCE_MS = 10_000;
const DESTINATIONS = { 'text/html': 'document', 'text/css': 'style' };

/** Some servers hold their files compressed, and send them so to any client. */
async function unpacked(bytes: Buffer, encoding: string | undefined): Promise<Buffer> {
  if (!encoding || !/^(gzip|deflate|br)$/.test(encoding) || bytes.length === 0) return bytes;
  const { brotliDecompressSync, unzipSync } = await import('node:zlib');
  return encoding === 'br' ? brotliDecompressSync(bytes) : unzipSync(bytes);
}

async function send(url: URL, { wants, post, cookie, onAbort }: SiteRequest): Promise<[IncomingMessage, Buffer]> {
  const { request } = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
  const headers = {
    accept: wants ? `${wants},*/*;q=0.1` : '*/*',
    'sec-fetch-dest': wants ? DESTINATIONS[wants] : 'script',
    ...(cookie && { cookie }),
    ...(post && { 'content-type': post.type, 'content-length': post.bytes.length, origin: url.origin }),
  };
  return new Promise((resolve, reject) => {
    // With no agent, no connection stays open to keep the process alive.
    const options = { method: post ? 'POST' : 'GET', headers, agent: false, timeout: SILENCE_MS };
    const outgoing = request(url.href, options, (incoming) => {
      const chunks: Buffer[] = [];
      incoming.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      incoming.on('end', () => resolve([incoming, Buffer.concat(chunks)]));
    });
    outgoing.on('timeout', () => outgoing.destroy(new Error(`the server was silent for ${SILENCE_MS / 1000} s`)));
    outgoing.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ECONNREFUSED' ? new Error(`no server is running at ${url.origin}`) : error),
    );
    onAbort?.(() => outgoing.destroy());
    outgoing.end(post?.bytes);
  });
}

/** A running server. */
export function serverSite(start: URL): Site {
  return {
    start,
    async ask(url, request): Promise<Reply> {
      const [{ statusCode = 0, headers }, bytes] = await send(url, request);
      return {
        url,
        status: statusCode,
        bytes: await unpacked(bytes, headers['content-encoding']),
        type: headers['content-type'] ?? '',
        location: headers.location,
        cookies: headers['set-cookie'],
        isDownload: /^\s*attachment/i.test(headers['content-disposition'] ?? ''),
      };
    },
    explain: ({ status }) => `${status === 404 ? 'is missing' : 'was not loaded'}: the server answered ${status}`,
  };
}
