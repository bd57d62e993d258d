import { randomUUID } from 'node:crypto';
import type { Page, Request, Route } from 'playwright-core';
import type { Driver } from '../index';
import { describeRequest, type Intent, type PageSettings, type Size, WAITING_FRAME } from '../protocol/device';
import { bundleExports, unlessNavigated } from './bridge';

const EVERYTHING = (): boolean => true;
const failOffline = (route: Route): Promise<void> => route.abort('internetdisconnected');

/** `device` on a Playwright page. What it sets lasts through navigations, and is undone by `close`. */
export class BrowserDevice implements NonNullable<Driver['device']> {
  readonly #intents: Intent[] = [];
  readonly #requests = new Set<Request>();
  /** Playwright cannot take a function or a script back, so each session has names of its own. */
  readonly #name = `__kscreen${randomUUID().replaceAll('-', '')}`;
  readonly #watcher = `globalThis[Symbol.for('${this.#name}')]`;
  #firstSize: Size | undefined;
  #isOffline = false;

  constructor(private readonly page: Page) {}

  async start(): Promise<void> {
    const { page } = this;
    page.on('request', this.#onRequest).on('requestfinished', this.#onEnd).on('requestfailed', this.#onEnd);
    await this.#adoptEarlierRequests();
    await page.exposeFunction(this.#name, (intent: Intent) => void this.#intents.push(intent));
    await this.#inEveryDocument(`${this.#watcher} ??= (({ watchPage, watchFrames }) => ({
      page: watchPage(globalThis, (intent) => globalThis.${this.#name}?.(intent).catch(() => {})),
      frames: watchFrames(globalThis),
    }))(${bundleExports('watcher')})`);
  }

  async pendingWork(): Promise<string[]> {
    const isWaiting = await unlessNavigated(this.page.evaluate(`${this.#watcher}?.frames.isWaiting()`), true);
    const requests = [...this.#requests].map((request) => describeRequest(request.method(), request.url()));
    return isWaiting ? [...requests, WAITING_FRAME] : requests;
  }

  async intents(): Promise<readonly Intent[]> {
    // A round trip brings in what the page has reported and Node has not yet heard.
    await unlessNavigated(this.page.evaluate('0'), 0);
    return this.#intents;
  }

  configure(settings: PageSettings): Promise<void> {
    return this.#inEveryDocument(`${this.#watcher}?.page.configure(${JSON.stringify(settings)})`);
  }

  async setOffline(offline: boolean): Promise<void> {
    if (offline === this.#isOffline) return;
    this.#isOffline = offline;
    // Being offline does not stop a request that a route answers. The route must be gone before the page hears `online`.
    await (offline ? this.page.route(EVERYTHING, failOffline) : this.page.unroute(EVERYTHING, failOffline));
    await this.page.context().setOffline(offline);
  }

  async goBack(): Promise<boolean> {
    if (!(await this.#canGoBack())) return false;
    await this.page.goBack({ waitUntil: 'commit' });
    return true;
  }

  async viewport(): Promise<Size> {
    return this.page.viewportSize() ?? this.page.evaluate<Size>('({ width: innerWidth, height: innerHeight })');
  }

  async resize(size: Size): Promise<void> {
    this.#firstSize ??= await this.viewport();
    await this.page.setViewportSize(size);
    // The page hears of it in its next frame.
    await unlessNavigated(this.page.waitForFunction('true'), undefined);
  }

  async close(): Promise<void> {
    const { page } = this;
    page.off('request', this.#onRequest).off('requestfinished', this.#onEnd).off('requestfailed', this.#onEnd);
    await this.setOffline(false);
    if (this.#firstSize) await page.setViewportSize(this.#firstSize);
    await this.#inEveryDocument(`Object.values(${this.#watcher} ?? {}).forEach((part) => part.dispose())`);
  }

  readonly #onRequest = (request: Request): void => {
    if (['fetch', 'xhr', 'document'].includes(request.resourceType())) this.#requests.add(request);
  };

  readonly #onEnd = (request: Request): void => {
    this.#requests.delete(request);
  };

  /** Playwright lists a page's recent requests from version 1.56. */
  async #adoptEarlierRequests(): Promise<void> {
    for (const request of (await this.page.requests?.()) ?? []) {
      this.#onRequest(request);
      const end = (): void => this.#onEnd(request);
      // Its end may have passed, so this waits for the response's headers, which is all that can still be asked for.
      request.response().then(end, end);
    }
  }

  async #inEveryDocument(statement: string): Promise<void> {
    const script = `void (${statement})`;
    await this.page.addInitScript(script);
    // A frame that has not yet loaded anything runs the script when it does.
    const frames = this.page.frames().filter((frame) => frame.url() !== '');
    await Promise.all(frames.map((frame) => unlessNavigated(frame.evaluate(script), undefined)));
  }

  /** The blank page that every tab starts on is not part of the app. */
  async #canGoBack(): Promise<boolean> {
    const session = await this.page.context().newCDPSession(this.page).catch(() => undefined);
    if (!session) return this.page.evaluate<boolean>('globalThis.navigation?.canGoBack || history.length > 2');
    const { currentIndex, entries } = await session.send('Page.getNavigationHistory');
    await session.detach();
    const isBlank = (index: number): boolean => entries[index]?.url.startsWith('about:blank') ?? false;
    return currentIndex > 1 || (currentIndex === 1 && (!isBlank(0) || isBlank(1)));
  }
}
