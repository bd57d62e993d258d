import { randomUUID } from 'node:crypto';
import type { Page, Request, Response } from 'playwright-core';
import type { DeviceDriver } from '../index';
import { describeRequest, type Intent, type PageSettings, type Size, WAITING_FRAME } from '../protocol/device';
import type { ShownDialog } from '../protocol/dialogs';
import type { PageRequest, RequestStubs, StubRequest } from '../protocol/network';
import { bundleExports, unlessNavigated } from './bridge';
import { BrowserClipboard } from './clipboard';
import { BrowserDialogs } from './dialogs';

/** `device` on a Playwright page. What it sets lasts through navigations, and is undone by `close`. */
export class BrowserDevice implements DeviceDriver {
  readonly dialogs: BrowserDialogs;
  readonly clipboard: BrowserClipboard;
  /** Settles once the latest stubs are in every document. */
  stubsInPlace: Promise<void> = Promise.resolve();
  readonly #intents: Intent[] = [];
  readonly #made: PageRequest[] = [];
  /** Those that await their headers. The page's watcher counts the rest, but may have come too late for these. */
  readonly #requests = new Set<Request>();
  /** Playwright cannot take a function or a script back, so each session has names of its own. */
  readonly #name = `__kscreen${randomUUID().replaceAll('-', '')}`;
  readonly #watcher = `globalThis[Symbol.for('${this.#name}')]`;
  #firstSize: Size | undefined;
  #isOffline = false;
  #stubs: RequestStubs | undefined;

  readonly network = {
    stub: (stubs: RequestStubs): Promise<void> => {
      this.#stubs = stubs;
      const gate = `${this.#watcher}?.page.gate ?? {}`;
      return (this.stubsInPlace = this.#inEveryDocument(`(${gate}).addresses = ${JSON.stringify(stubs.addresses)}`));
    },
    requests: (): Promise<readonly PageRequest[]> => this.#catchUp().then(() => this.#made),
  };

  /** @param whileOpen Turns what a closed or crashed page throws into kscreen's error. */
  constructor(
    private readonly page: Page,
    private readonly whileOpen: <Result>(work: () => Promise<Result>) => Promise<Result>,
  ) {
    this.dialogs = new BrowserDialogs(page);
    this.clipboard = new BrowserClipboard(page, whileOpen, () => this.#catchUp());
  }

  async start(): Promise<void> {
    const { page } = this;
    page.on('request', this.#onRequest).on('response', this.#onResponse).on('requestfailed', this.#onEnd);
    const link = {
      onIntent: (intent: Intent) => void this.#intents.push(intent),
      onRequest: (request: PageRequest) => void this.#made.push(request),
      onDialog: (dialog: ShownDialog) => this.dialogs.note(dialog),
      onCopy: (text: string) => void (this.clipboard.text = text),
      readClipboard: () => this.clipboard.text,
      askStubs: (request: StubRequest) => this.#stubs?.answer(request),
    };
    await page.exposeFunction(this.#name, (name: keyof typeof link, given: never) => link[name](given));
    await this.#inEveryDocument(`${this.#watcher} ??= (({ watchPage, hookBrowser, watchCopies }) => {
      const method = (name) => [name, (given) => globalThis.${this.#name}?.(name, given).catch(() => null)];
      const link = Object.fromEntries(${JSON.stringify(Object.keys(link))}.map(method));
      const page = watchPage(globalThis, link);
      const hooks = { dispose: hookBrowser(globalThis, page.work, page.onSend) };
      return { page, hooks, copies: { dispose: watchCopies(globalThis, link) } };
    })(${bundleExports('watcher')})`);
    await this.#adoptEarlierRequests();
  }

  async pendingWork(): Promise<string[]> {
    const look = `[${this.#watcher}?.page.pending('request') ?? [], ${this.#watcher}?.page.pending('frame').length > 0]`;
    const [inPage, isWaiting] = await this.#evaluate<[string[], boolean]>(look, [[], true]);
    const requests = [...this.#requests].map((request) => describeRequest(request.method(), request.url()));
    return [...inPage, ...requests, ...(isWaiting ? [WAITING_FRAME] : [])];
  }

  async intents(): Promise<readonly Intent[]> {
    await this.#catchUp();
    return this.#intents;
  }

  async configure(settings: PageSettings): Promise<void> {
    // The watcher goes first, so that a page which hears `online` can make its request at once.
    await this.#inEveryDocument(`${this.#watcher}?.page.configure(${JSON.stringify(settings)})`);
    const { offline = false } = settings;
    if (offline === this.#isOffline) return;
    await this.#setOffline(offline);
    await unlessNavigated<unknown>(this.page.waitForFunction(`navigator.onLine === ${!offline}`), undefined);
  }

  async goBack(): Promise<boolean> {
    if (!(await this.whileOpen(() => this.#canGoBack()))) return false;
    await this.page.goBack({ waitUntil: 'commit' });
    return true;
  }

  async viewport(): Promise<Size> {
    return this.page.viewportSize() ?? this.page.evaluate<Size>('({ width: innerWidth, height: innerHeight })');
  }

  async resize(size: Size): Promise<void> {
    this.#firstSize ??= await this.viewport();
    await this.whileOpen(() => this.page.setViewportSize(size));
  }

  async close(): Promise<void> {
    const { page } = this;
    page.off('request', this.#onRequest).off('response', this.#onResponse).off('requestfailed', this.#onEnd);
    this.dialogs.close();
    await this.clipboard.close();
    if (this.#isOffline) await this.#setOffline(false);
    if (this.#firstSize) await page.setViewportSize(this.#firstSize);
    await this.#inEveryDocument(`Object.values(${this.#watcher} ?? {}).forEach((part) => part.dispose())`);
  }

  readonly #onRequest = (request: Request): void => {
    if (['fetch', 'xhr', 'document'].includes(request.resourceType())) this.#requests.add(request);
  };

  readonly #onEnd = (request: Request): void => {
    this.#requests.delete(request);
  };

  readonly #onResponse = (response: Response): void => this.#onEnd(response.request());

  /** A round trip brings in what the page has reported and Node has not yet heard. */
  async #catchUp(): Promise<void> {
    await this.#evaluate('0', 0);
  }

  #evaluate<Result>(expression: string, ifNavigating: Result): Promise<Result> {
    return this.whileOpen(() => unlessNavigated(this.page.evaluate<Result>(expression), ifNavigating));
  }

  #setOffline(offline: boolean): Promise<void> {
    this.#isOffline = offline;
    return this.page.context().setOffline(offline);
  }

  /** Playwright lists a page's recent requests from version 1.56. */
  async #adoptEarlierRequests(): Promise<void> {
    for (const request of (await this.page.requests?.()) ?? []) {
      this.#onRequest(request);
      const end = (): void => this.#onEnd(request);
      request.response().then(end, end);
      if (this.#requests.has(request)) await this.#tellTracker(request);
    }
  }

  /** The page's tracker came too late to see this request begin. */
  async #tellTracker(request: Request): Promise<void> {
    const isOver = request.failure() !== null || request.timing().responseStart >= 0;
    if (isOver || request.isNavigationRequest()) return;
    const tracker = `${this.#watcher}?.page.work.tracker`;
    const name = JSON.stringify(describeRequest(request.method(), request.url()));
    const finisher = `((tracker, work = tracker?.begin('request', ${name})) => ({ finish: () => tracker?.finish(work) }))(${tracker})`;
    const handle = await unlessNavigated(this.page.evaluateHandle<{ finish(): void }>(finisher), undefined);
    const finish = (): Promise<void> | undefined => handle?.evaluate((work) => work.finish());
    // A page that has gone meanwhile has nothing to finish.
    request
      .response()
      .then((response) => response?.finished())
      .then(finish, finish)
      .catch(() => undefined);
  }

  async #inEveryDocument(statement: string): Promise<void> {
    const script = `void (${statement})`;
    await this.whileOpen(() => this.page.addInitScript(script));
    // A frame that has not yet loaded anything runs the script when it does.
    const frames = this.page.frames().filter((frame) => frame.url() !== '');
    await Promise.all(frames.map((frame) => unlessNavigated(frame.evaluate(script), undefined)));
  }

  /** The blank page that every tab starts on is not part of the app. */
  async #canGoBack(): Promise<boolean> {
    const session = await this.page
      .context()
      .newCDPSession(this.page)
      .catch(() => undefined);
    if (!session) return this.page.evaluate<boolean>('globalThis.navigation?.canGoBack || history.length > 2');
    const { currentIndex, entries } = await session.send('Page.getNavigationHistory');
    await session.detach();
    const isBlank = (index: number): boolean => entries[index]?.url.startsWith('about:blank') ?? false;
    return currentIndex > 1 || (currentIndex === 1 && (!isBlank(0) || isBlank(1)));
  }
}
