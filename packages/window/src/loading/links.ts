import { ownSheetOf, setLinkedSheet } from '../rendering/cascade/sheet-sources';
import type { Tab } from '../tab/tab';
import type { Kind, LoadError, Resources } from './resources';
import { flatten } from './sheet-text';

const PRELOADED: Readonly<Record<string, Kind>> = { style: 'style sheet', script: 'script' };

/** What a link asks for, if it is a script or a style sheet. */
function requestOf(link: HTMLLinkElement): { kind: Kind; isApplied: boolean } | undefined {
  const relations = link.rel.toLowerCase().split(/\s+/);
  if (!link.isConnected || !link.getAttribute('href')?.trim()) return undefined;
  if (relations.includes('stylesheet')) {
    const isOff = link.hasAttribute('disabled') || !/^(text\/css\b|$)/i.test(link.type);
    return isOff ? undefined : { kind: 'style sheet', isApplied: true };
  }
  if (relations.includes('modulepreload')) return { kind: 'module', isApplied: false };
  const kind = relations.includes('preload') ? PRELOADED[link.getAttribute('as') ?? ''] : undefined;
  return kind && { kind, isApplied: false };
}

/** Loads what a document's `<link>` elements name, and what its `<style>` elements import. */
export class Links {
  /** The elements that are being put in are those of the page's own markup. */
  isInMarkup = false;
  readonly #requests = new WeakMap<Element, string>();

  constructor(
    private readonly tab: Tab,
    readonly resources: Resources,
  ) {}

  /** Call when the element is connected, or may name something else than before. */
  update(element: HTMLLinkElement | HTMLStyleElement): void {
    if (element.localName === 'link') return this.#updateLink(element as HTMLLinkElement);
    const text = element.textContent;
    if (!this.tab.own || !/@import/i.test(text) || !this.#isNew(element, text)) return;
    const sheet = ownSheetOf(element);
    const flat = flatten({ url: new URL(element.baseURI), text }, this.resources, this.#reporter(true, true));
    // Rules that a script has inserted meanwhile must not be lost.
    void this.resources.during(flat.then((whole) => sheet.pieces.join() === text && sheet.replaceSync(whole)));
  }

  #isNew(element: Element, request: string): boolean {
    if (this.#requests.get(element) === request) return false;
    this.#requests.set(element, request);
    return true;
  }

  /** A page that is no site may have been taken out of one, and so lack what its sheets import. */
  #reporter(isNeeded: boolean, isImport = false): (error: LoadError) => void {
    const isBroken = isNeeded && this.isInMarkup && (!isImport || this.resources.site !== undefined);
    return (error) => this.resources.report(error, isBroken);
  }

  #updateLink(link: HTMLLinkElement): void {
    const { resources } = this;
    const { href } = link;
    const { kind, isApplied = false } = requestOf(link) ?? {};
    const key = `${kind} ${isApplied} ${href}`;
    if (!this.#isNew(link, key)) return;
    if (!isApplied) setLinkedSheet(link, undefined);
    if (!kind) return;
    const isNeeded = isApplied && !link.hasAttribute('onerror');
    const [report, reportImport] = [this.#reporter(isNeeded), this.#reporter(isNeeded, true)];
    const finish = (type: 'load' | 'error', text?: string): void => {
      if (this.#requests.get(link) !== key) return;
      if (isApplied) setLinkedSheet(link, text);
      link.dispatchEvent(new this.tab.window.Event(type));
    };
    const loading = resources.load(href, kind).then(
      async (resource) => finish('load', isApplied ? await flatten(resource, resources, reportImport) : undefined),
      (error: LoadError) => {
        // What was only to be loaded early is reported when it is needed.
        if (isApplied) report(error);
        // With no site there is no telling how the request would have ended.
        if (resources.site || !error.isWithheld) finish('error');
      },
    );
    void resources.during(loading);
  }
}
