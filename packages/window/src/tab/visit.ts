import { createInput, type Input } from '../input';
import { type LoadListener, Resources } from '../loading/resources';
import { now } from '../real-time';
import type { Viewport } from '../rendering';
import { SiteDocuments } from '../site/documents';
import { folderSite } from '../site/folder';
import { serverSite } from '../site/server';
import type { Site } from '../site/site';
import { equipForSite } from '../site/site-window';
import { leaveActEnvironment } from './act-environment';
import { takeAddress } from './address';
import { Checkpoint } from './checkpoint';
import { claimTab } from './claim-tab';
import { autofocus } from './focus';
import { loadMarkup } from './load';
import { openScope } from './page-scope';
import { Patches } from './patches';
import { DEFAULT_VIEWPORT, type Tab } from './tab';

/** What to show, already checked and read from disk. */
export interface Content {
  readonly html: string;
  readonly runScripts: boolean;
  readonly sheets: readonly string[];
  readonly mount?: (root: HTMLElement) => unknown;
  readonly viewport?: Viewport;
  readonly url?: string;
  /** Leaves the ambient window to others, even if it is free. */
  readonly apart?: boolean;
  /** In the place of `html` and `url`: a path in a folder, or with no folder an address on a server. */
  readonly site?: { readonly folder?: string; readonly url: string };
}

const SETTLING_ROUNDS = 4;
/** A page that goes on loading chunks, or itself, is taken as it is after this many. */
const LOADING_ROUNDS = 20;
const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/** One page, shown in a tab from `launch` to `close`. */
export class Visit {
  readonly tab: Tab;
  readonly input: Input;
  /** Give it members before `load`, to hear of what the page loads. */
  readonly listener: LoadListener = {};
  readonly #site: Site | undefined;
  readonly #patches = new Patches();
  readonly #pagePatches = new Patches();
  /** A site has none: its window is not used again. */
  readonly #checkpoint: Checkpoint | undefined;
  readonly #nodes: ChildNode[] = [];
  readonly #sleepers = new Set<() => void>();
  readonly #observer: MutationObserver;
  #markClosed = (): void => undefined;
  readonly #closed = new Promise<void>((resolve) => (this.#markClosed = resolve));
  #comeBack: (() => void) | undefined;
  #resources: Resources | undefined;
  #documents: SiteDocuments | undefined;
  #unmount: unknown;
  /** The element that the app is drawn in, and a copy of it from before. */
  #mounted: { readonly root: HTMLElement; readonly blank: Node } | undefined;
  #changes = 0;

  /** `equip` adds the caller's own hooks to the window before the page comes. Its patches are undone on close. */
  constructor(
    private readonly content: Content,
    equip?: (tab: Tab, patches: Patches) => void,
  ) {
    const patches = this.#patches;
    const { site } = content;
    this.#site = site && (site.folder ? folderSite(site.folder, site.url) : serverSite(new URL(site.url)));
    const tab = (this.tab = claimTab(content, patches));
    try {
      if (this.#site) equipForSite(tab, this.#site, patches, this.listener);
      patches.onUndo(openScope(tab));
      patches.onUndo(leaveActEnvironment());
      tab.console.length = 0;
      tab.isVisited = true;
      this.input = createInput(tab.window, {
        setPointer: (hovered, pressed) => this.#setPointer(hovered, pressed),
        frame: () => this.frame(),
        hold: (ms) => tab.wait(ms),
      });
      patches.onUndo(() => this.input.dispose());
      equip?.(tab, patches);
      this.#checkpoint = content.site ? undefined : new Checkpoint(tab);
      this.#observer = new tab.window.MutationObserver(() => this.#onChange());
      this.#observer.observe(tab.window.document, EVERY_CHANGE);
    } catch (error) {
      patches.undo();
      throw error;
    }
  }

  async load(): Promise<void> {
    const { tab, content, listener } = this;
    const site = this.#site;
    tab.rendering.setViewport(content.viewport ?? DEFAULT_VIEWPORT);
    // The page starts at this size, and must not hear a resize.
    if (content.viewport) tab.frame();
    this.#comeBack = takeAddress(tab, site?.start.href ?? content.url);
    if (site) {
      const show = (html: string, encoding?: string): Promise<void> => this.#show(html, encoding);
      this.#documents = new SiteDocuments(tab, site, this.#pagePatches, show, listener);
      await this.#documents.open();
    } else await this.#show(content.html);
    await this.#start(content.mount && this.#root());
  }

  /** Set while one of a site's documents is on its way to replace another. */
  get arrival(): Promise<void> | undefined {
    return this.#documents?.arrival;
  }

  /** Loads a site's page again. */
  async reload(): Promise<void> {
    this.tab.own?.navigation.reload();
    await this.#start(undefined);
  }

  /** Unmounts the app, calls `between`, and mounts it in a fresh element, which has none of the old one's listeners. */
  async remount(between: () => void): Promise<void> {
    await this.#runUnmount();
    between();
    if (!this.#mounted) return;
    const { root, blank } = this.#mounted;
    root.replaceWith(blank);
    this.#nodes.push(blank as HTMLElement);
    await this.#start(blank as HTMLElement);
  }

  async frame(): Promise<void> {
    this.tab.frame();
    await this.tab.task();
  }

  /** Lets the page finish reacting. One that never rests, as in an animation, is given a few rounds. */
  async settle(): Promise<void> {
    for (let round = 0; round < SETTLING_ROUNDS; round++) {
      const before = this.#changes;
      await this.tab.finishTasks();
      if (this.arrival) await this.arrival;
      // Files are there at once, so a test need not race them. A server may be slow on purpose.
      if (this.#resources?.isBusy && (!this.#site || this.#site.fileAt)) await this.#resources.idle();
      if (this.tab.rendering.needsFrame()) await this.frame();
      if (this.#changes === before && round > 0) return;
    }
  }

  /** Lets time pass until the DOM changes or `maxMs` is over. */
  async idle(maxMs: number): Promise<void> {
    const start = now();
    let wake = (): void => undefined;
    const changed = new Promise<void>((resolve) => this.#sleepers.add((wake = resolve)));
    await this.tab.task();
    if (this.tab.rendering.needsFrame()) await this.frame();
    await this.tab.wait(maxMs, changed, start);
    this.#sleepers.delete(wake);
  }

  /** Returns the page's uncaught errors that nobody has taken. */
  async close(): Promise<unknown[]> {
    const { tab } = this;
    this.#observer.disconnect();
    this.#onChange();
    this.#comeBack?.();
    this.#documents?.close();
    this.#resources?.close();
    try {
      await this.#runUnmount();
    } catch (error) {
      tab.addError(error);
    }
    this.#markClosed();
    const errors = tab.takeErrors();
    try {
      await tab.run(() => this.#clear());
    } finally {
      this.#pagePatches.undo();
      this.#patches.undo();
    }
    // The page was not there to see what its observers made of being taken apart.
    tab.takeErrors();
    return errors;
  }

  async #clear(): Promise<void> {
    this.#setPointer(null, null);
    for (const node of this.#nodes) node.parentNode?.removeChild(node);
    this.#checkpoint?.restore(true);
    this.tab.rendering.forgetDetached();
    this.tab.rendering.setViewport(DEFAULT_VIEWPORT);
    await this.tab.stop();
  }

  async #show(html: string, encoding?: string): Promise<void> {
    const { tab, content } = this;
    const { document } = tab.window;
    const patches = this.#pagePatches;
    const resources = (this.#resources = new Resources(tab, this.#site, this.listener, encoding));
    patches.onUndo(() => resources.close());
    const sheets = content.sheets.map((textContent) =>
      document.head.appendChild(Object.assign(document.createElement('style'), { textContent })),
    );
    const scripts = content.runScripts ? new (await import('./scripts')).Scripts(tab, patches, resources) : undefined;
    const { nodes, loaded } = loadMarkup(tab, html, { resources, patches, scripts });
    // A site's nodes go with its window. Taken out, they would run its code after its end.
    if (!content.site) this.#nodes.push(...sheets, ...nodes);
    await loaded;
  }

  async #start(root: HTMLElement | undefined): Promise<void> {
    if (root) {
      this.#mounted = { root, blank: root.cloneNode(true) };
      this.#unmount = await this.#outcomeOf(this.content.mount?.(root));
    }
    await this.frame();
    await this.settle();
    for (let round = 0; round < LOADING_ROUNDS && (this.#resources?.isBusy || this.arrival); round++) {
      await this.#resources?.idle();
      await this.settle();
    }
    autofocus(this.tab.window.document);
  }

  async #runUnmount(): Promise<void> {
    const unmount = this.#unmount;
    this.#unmount = undefined;
    if (typeof unmount === 'function') await this.#outcomeOf(this.tab.run(unmount as () => unknown));
  }

  /** Waits for the app's promise, which may itself be waiting for a fake timer. */
  async #outcomeOf(result: unknown): Promise<unknown> {
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    const outcome = Promise.resolve(result);
    await this.tab.wait(Infinity, Promise.race([outcome.catch(() => undefined), this.#closed]));
    return outcome;
  }

  #root(): HTMLElement {
    const { document } = this.tab.window;
    const given = document.querySelector<HTMLElement>('#root, #app');
    if (given && this.#nodes.some((node) => node.contains(given))) return given;
    const root = document.body.appendChild(document.createElement('div'));
    if (!document.getElementById('root')) root.id = 'root';
    this.#nodes.push(root);
    return root;
  }

  #setPointer(hovered: Element | null, pressed: Element | null): void {
    this.tab.rendering.setPointer(hovered, pressed);
    if (this.tab.own) Object.assign(this.tab.own.page, { hovered, pressed });
  }

  #onChange(): void {
    this.#changes++;
    for (const wake of this.#sleepers) wake();
  }
}
