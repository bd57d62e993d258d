import { Buffer } from 'node:buffer';
import type { Departure } from '../globals/navigation';
import type { LoadListener } from '../loading/resources';
import type { PageWindow } from '../page-window';
import { queueTask } from '../real-time';
import { autofocus } from '../tab/focus';
import type { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';
import { faultOf, isHtml, isNothingToShow, markupOf, pageFor, siteError } from './page-reply';
import { essenceOf, follow, isSuccess, type Reply, type Site, type SiteRequest } from './site';
import { prepareUnload } from './unload';

/** Loads markup into the empty document. */
type Show = (html: string, encoding?: string) => Promise<void>;

const MAX_HOPS = 20;

/** Static hosts redirect with `<meta http-equiv="refresh">`. */
function followRefresh({ document, location, setTimeout }: PageWindow): void {
  const content = document.querySelector('meta[http-equiv="refresh" i]')?.getAttribute('content') ?? '';
  const [, seconds, address] = /^\s*(\d+)[\d.]*\s*(?:[;,]\s*(?:url\s*=\s*)?["']?([^"']*))?/i.exec(content) ?? [];
  if (seconds) setTimeout(() => (address ? location.replace(address) : location.reload()), Number(seconds) * 1000);
}

/** Shows a site's documents in a tab, one after another, as its links, forms and history ask for them. */
export class SiteDocuments {
  /** Set while a document is on its way. */
  arrival: Promise<void> | undefined;
  #unload: (() => Promise<void>) | undefined;
  #abort: (() => void) | undefined;
  /** Counts requests, since a later one cancels any that is under way. */
  #turn = 0;
  /** How many pages in a row have left before they had loaded. */
  #hops = 0;
  #isUnloading = false;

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
    if (!isSuccess(reply)) throw siteError(faultOf(reply, site)!);
    if (!isHtml(reply)) throw siteError(`${name} is not HTML: its type is ${essenceOf(reply) || 'unknown'}.`);
    navigation.restart(reply.url);
    navigation.onDepart = (departure) => this.#depart(departure);
    await this.#show(...markupOf(reply));
  }

  close(): void {
    this.#turn++;
    this.#abort?.();
    this.tab.own!.navigation.onDepart = undefined;
  }

  #depart(departure: Departure): void {
    if (this.#isUnloading) return;
    this.#hops = this.arrival ? this.#hops + 1 : 0;
    if (this.#hops > MAX_HOPS) return this.tab.addError(new Error(`The page keeps leaving for ${departure.url.href}.`));
    const arrival: Promise<void> = this.#go(departure)
      .catch((error: unknown) => this.tab.addError(error))
      // A page that sends the user on as it loads is heard in the next task.
      .then(() => new Promise<void>(queueTask))
      .then(() => (this.arrival === arrival ? (this.arrival = undefined) : this.arrival));
    this.arrival = arrival;
  }

  async #go({ url, post, arrive, leave }: Departure): Promise<void> {
    const turn = ++this.#turn;
    this.#abort?.();
    const reply = await this.#ask(url, post);
    if (turn !== this.#turn) return;
    if (typeof reply !== 'string' && !('status' in reply)) return leave(reply);
    if (typeof reply !== 'string' && isSuccess(reply) && isNothingToShow(reply)) return;
    const fault = faultOf(reply, this.site);
    if (fault) this.listener.onGap?.(fault);
    const markup = pageFor(reply, fault);
    this.#isUnloading = true;
    await this.#unload?.().finally(() => (this.#isUnloading = false));
    if (turn !== this.#turn) return;
    arrive(typeof reply === 'string' ? url : reply.url);
    await this.#show(...markup);
    autofocus(this.tab.window.document);
  }

  async #show(html: string, encoding?: string): Promise<void> {
    const { window, own } = this.tab;
    this.#unload = prepareUnload(this.tab, this.patches);
    await this.show(html, encoding);
    if (window.location.hash) own!.navigation.scrollToFragment();
    followRefresh(window);
  }

  /** Gives the reply, an address outside the site, or why there was no answer. */
  async #ask(url: URL, fields?: Departure['post']): Promise<Reply | URL | string> {
    const { window, own } = this.tab;
    const end = this.listener.onRequest?.(url);
    try {
      const body = fields && new window.Response(fields);
      const post = body && { type: body.headers.get('content-type')!, bytes: Buffer.from(await body.arrayBuffer()) };
      const request: SiteRequest = { wants: 'text/html', post, onAbort: (abort) => (this.#abort = abort) };
      return await follow(this.site, own!.page, url, request);
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      return `The page ${url.href} was not loaded: ${message || code}.`;
    } finally {
      end?.();
    }
  }
}
