import { Buffer, isUtf8 } from 'node:buffer';
import type { Departure } from '../globals/navigation';
import { decode, encodingOf } from '../loading/decode';
import type { LoadListener } from '../loading/resources';
import { autofocus } from '../tab/focus';
import type { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';
import { essenceOf, follow, isSuccess, type Reply, type Site, type SiteRequest } from './site';
import { prepareUnload } from './unload';

/** Loads markup into the empty document. */
type Show = (html: string, encoding?: string) => Promise<void>;

const siteError = (message: string): Error => Object.assign(new Error(message), { name: 'SiteError' });

const asPage = (text: string): string => `<pre>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;

const isHtml = (reply: Reply): boolean =>
  /^(text\/html|application\/xhtml\+xml)$/.test(essenceOf(reply)) ||
  (reply.type === '' && /^\s*<[!a-z]/i.test(reply.bytes.toString('utf8', 0, 100).replace(/^\uFEFF/, '')));

/** A browser stays on its page for these. */
const isNothingToShow = (reply: Reply): boolean =>
  reply.status === 204 ||
  reply.isDownload === true ||
  !(isHtml(reply) || /^(text\/(?!csv)|image\/)|[/+](json|xml)$/.test(essenceOf(reply)));

/** Browsers guess an encoding that is not declared, each in its own way. */
function markupOf({ url, bytes, type }: Reply): [html: string, encoding?: string] {
  const encoding = encodingOf(bytes, type, 'html');
  if (encoding || (isUtf8(bytes) && !bytes.subarray(0, 4).includes(0))) return [decode(bytes, encoding), encoding];
  throw siteError(`The page ${url.href} is not in UTF-8, and declares no encoding. Give it a <meta charset>.`);
}

/** Shows a site's documents in a tab, one after another, as its links, forms and history ask for them. */
export class SiteDocuments {
  /** Set while a document is on its way. */
  arrival: Promise<void> | undefined;
  #unload: (() => Promise<void>) | undefined;
  #abort: (() => void) | undefined;
  /** Counts requests, since a later one cancels any that is under way. */
  #turn = 0;

  /** `patches` are those of the document that is shown. */
  constructor(
    private readonly tab: Tab,
    private readonly site: Site,
    private readonly patches: Patches,
    private readonly show: Show,
    private readonly listener: LoadListener,
  ) {}

  /** Shows the first page. It throws a `SiteError` if there is none. */
  async open(): Promise<void> {
    const { site } = this;
    const { navigation } = this.tab.own!;
    const reply = await this.#ask(site.start);
    const name = `The page ${site.start.href}`;
    if (typeof reply === 'string') throw siteError(reply);
    if (!('status' in reply)) throw siteError(`${name} redirects to ${reply.href}, and no other origin is asked.`);
    if (!isSuccess(reply)) throw siteError(`${name} ${site.explain(reply)}.`);
    if (!isHtml(reply)) throw siteError(`${name} is not HTML: its type is ${essenceOf(reply) || 'unknown'}.`);
    navigation.restart(reply.url);
    navigation.onDepart = (departure) => {
      const arrival: Promise<void> = this.#go(departure)
        .catch((error: unknown) => this.tab.addError(error))
        .then(() => (this.arrival === arrival ? (this.arrival = undefined) : this.arrival));
      this.arrival = arrival;
    };
    await this.#show(...markupOf(reply));
  }

  close(): void {
    this.#turn++;
    this.#abort?.();
    this.tab.own!.navigation.onDepart = undefined;
  }

  async #go({ url, post, arrive, leave }: Departure): Promise<void> {
    const turn = ++this.#turn;
    this.#abort?.();
    const reply = await this.#ask(url, post);
    if (turn !== this.#turn) return;
    if (typeof reply !== 'string' && !('status' in reply)) return leave(reply);
    if (typeof reply !== 'string' && isSuccess(reply) && isNothingToShow(reply)) return;
    const markup = this.#pageFor(reply);
    await this.#unload?.();
    if (!this.tab.own!.navigation.onDepart) return;
    arrive(typeof reply === 'string' ? url : reply.url);
    await this.#show(...markup);
    autofocus(this.tab.window.document);
  }

  /** What a browser would show: the page, the server's own page for an error, or a text. */
  #pageFor(reply: Reply | string): [html: string, encoding?: string] {
    const fault =
      typeof reply === 'string' ? reply : !isSuccess(reply) && `The page ${reply.url.href} ${this.site.explain(reply)}.`;
    if (fault) this.listener.onGap?.(fault);
    if (typeof reply !== 'string' && isHtml(reply)) return markupOf(reply);
    return [asPage(fault || (essenceOf(reply as Reply).startsWith('image/') ? '' : decode((reply as Reply).bytes)))];
  }

  async #show(html: string, encoding?: string): Promise<void> {
    const { window, own } = this.tab;
    this.#unload = prepareUnload(this.tab, this.patches);
    await this.show(html, encoding);
    if (window.location.hash) own!.navigation.scrollToFragment();
  }

  /** Gives the reply, an address outside the site, or why there was no answer. */
  async #ask(url: URL, fields?: Departure['post']): Promise<Reply | URL | string> {
    const { window, own } = this.tab;
    const end = this.listener.onRequest?.(url);
    try {
      const body = fields && new window.Response(fields);
      const post = body && { type: body.headers.get('content-type')!, bytes: Buffer.from(await body.arrayBuffer()) };
      const request: SiteRequest = { isPage: true, post, onAbort: (abort) => (this.#abort = abort) };
      return await follow(this.site, own!.page, url, request);
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      return `The page ${url.href} was not loaded: ${message || code}.`;
    } finally {
      end?.();
    }
  }
}
