// What a browser makes of the reply to a request for a page. A string stands for a request that got none, and says why.
import { isUtf8 } from 'node:buffer';
import { decode, encodingOf } from '../loading/decode';
import { essenceOf, isSuccess, type Reply, type Site } from './site';

export const siteError = (message: string): Error => Object.assign(new Error(message), { name: 'SiteError' });

const asPage = (text: string): string => `<pre>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;

export const isHtml = (reply: Reply): boolean =>
  /^(text\/html|application\/xhtml\+xml)$/.test(essenceOf(reply)) ||
  (reply.type === '' && /^\s*<[!a-z]/i.test(reply.bytes.toString('utf8', 0, 100).replace(/^\uFEFF/, '')));

/** A browser stays on its page for these. */
export const isNothingToShow = (reply: Reply): boolean =>
  reply.status === 204 ||
  reply.isDownload === true ||
  !(isHtml(reply) || /^(text\/(?!csv)|image\/)|[/+](json|xml)$/.test(essenceOf(reply)));

/** Browsers guess an encoding that is not declared, each in its own way. */
export function markupOf({ url, bytes, type }: Reply): [html: string, encoding?: string] {
  const encoding = encodingOf(bytes, type, 'html');
  if (encoding || (isUtf8(bytes) && !bytes.subarray(0, 4).includes(0))) return [decode(bytes, encoding), encoding];
  throw siteError(`The page ${url.href} is not in UTF-8, and declares no encoding. Give it a <meta charset>.`);
}

export function faultOf(reply: Reply | string, site: Site): string | undefined {
  if (typeof reply === 'string') return reply;
  return isSuccess(reply) ? undefined : `The page ${reply.url.href} ${site.explain(reply)}.`;
}

/** The page, which may be the server's own for an error, or else a text. */
export function pageFor(reply: Reply | string, fault: string | undefined): [html: string, encoding?: string] {
  if (typeof reply === 'string') return [asPage(reply)];
  if (isHtml(reply)) return markupOf(reply);
  return [asPage(fault ?? (essenceOf(reply).startsWith('image/') ? '' : decode(reply.bytes)))];
}
