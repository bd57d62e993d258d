import type { ConsoleMessage, Page } from 'playwright-core';
import { type Driver, PageError, type Picture } from '../index';
import type { AgentRequest } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import type { InputStep } from '../protocol/input';
import { BrowserDevice } from './device';
import { FrameRouter } from './frames';
import { BrowserInput } from './input';
import { demandAnswer, patiently } from './patience';
import { pauseWatched } from './pulse';

const MAX_CONSOLE_LINES = 2_000;
const DEFAULT_TIMEOUT = 10_000;

/** Drives one Playwright page. It never closes the page, which is its owner's. */
export class PlaywrightDriver implements Driver {
  readonly host: string;
  readonly defaultTimeout = DEFAULT_TIMEOUT;
  readonly device: BrowserDevice;
  readonly #page: Page;
  readonly #frames: FrameRouter;
  readonly #input: BrowserInput;
  readonly #errors: unknown[] = [];
  readonly #console: string[] = [];
  #hasCrashed = false;

  /**
   * @param earlierErrors What the page threw before it was attached.
   * @param timeout The session's. It bounds the work that no call gives a timeout of its own.
   */
  constructor(
    page: Page,
    earlierErrors: readonly Error[],
    private readonly timeout: number = DEFAULT_TIMEOUT,
  ) {
    this.host = page.context().browser()?.browserType().name() ?? 'chromium';
    this.#page = page;
    this.device = new BrowserDevice(page, (work) => this.#whileOpen(() => demandAnswer(work(), timeout)));
    this.#frames = new FrameRouter(page);
    this.#input = new BrowserInput(page);
    earlierErrors.forEach(this.#onError);
    page.on('pageerror', this.#onError).on('console', this.#onConsole).on('crash', this.#onCrash);
  }

  readonly #onError = (error: Error): void => {
    if (!error.message.startsWith('ResizeObserver loop')) this.#errors.push(error);
  };

  readonly #onConsole = (message: ConsoleMessage): void => {
    if (this.#console.push(`[${message.type()}] ${message.text()}`) > MAX_CONSOLE_LINES) this.#console.shift();
  };

  readonly #onCrash = (): void => {
    this.#hasCrashed = true;
  };

  run(request: AgentRequest, onProgress?: (rows: number) => void): Promise<Outcome> {
    return this.#whileOpen(() => this.#frames.run(request, onProgress));
  }

  input(steps: readonly InputStep[], timeout: number = this.timeout): Promise<void> {
    return this.#whileOpen(() => this.#input.perform(steps, timeout));
  }

  pause(maxMs: number): Promise<void> {
    return this.#whileOpen(() => pauseWatched(this.#page.mainFrame(), maxMs));
  }

  takeErrors(): unknown[] {
    return this.#errors.splice(0);
  }

  readConsole(): readonly string[] {
    return this.#console;
  }

  picture(): Promise<Picture> {
    return this.#whileOpen(async () => ({ type: 'image/png', data: await this.#page.screenshot() }));
  }

  async close(): Promise<void> {
    // A page that is stuck cannot be put back as it was, and must not keep the test from ending.
    await patiently(this.#undo(), { timeout: 0 });
    this.#page.off('pageerror', this.#onError).off('console', this.#onConsole).off('crash', this.#onCrash);
  }

  async #undo(): Promise<void> {
    // A round trip brings in any error that the page has thrown and not yet reported.
    if (!this.#hasCrashed) await this.#page.evaluate('0').catch(() => undefined);
    await this.#input.close();
    // A page that is gone has nothing left to undo.
    await this.device.close().catch(() => undefined);
  }

  async #whileOpen<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      if (!this.#hasCrashed && !this.#page.isClosed()) return await work();
    } catch (error) {
      this.#hasCrashed ||= /(Target|Page) crashed/.test(String(error));
      if (!this.#hasCrashed && !this.#page.isClosed() && !/has been closed/.test(String(error))) throw error;
    }
    throw new PageError('PAGE_CLOSED', `The page has ${this.#hasCrashed ? 'crashed' : 'been closed'}.`);
  }
}
