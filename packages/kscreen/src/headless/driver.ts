import type { Visit } from '@kscreen/window';
import type { Agent } from '../agent/agent';
import type { AgentHost } from '../agent/host';
import { PageError, UsageError, type Driver, type Picture } from '../index';
import type { AgentRequest } from '../protocol/commands';
import { describeRequest } from '../protocol/device';
import type { Outcome } from '../protocol/failure';
import type { Box, InputStep } from '../protocol/input';
import { warnIfUnstyled } from '../styles/unstyled-page';
import type { HeadlessDevice } from './device/device';

const warnedOf = new Set<string>();

/** A pass has no message to carry the caveat, so it goes to the console, once for each piece of CSS. */
function warnOfUnmodelled(css: readonly string[]): void {
  const fresh = css.filter((one) => !warnedOf.has(one));
  if (fresh.length === 0) return;
  for (const one of fresh) warnedOf.add(one);
  console.warn(
    `kscreen: a call passed on CSS that headless does not model, so check it in a browser: ${fresh.join('; ')}`,
  );
}

/** Drives a page in this process. */
export class HeadlessDriver implements Driver {
  readonly host: string;
  /** Under Jest's own 5 s, so that a failure is reported in kscreen's words. */
  readonly defaultTimeout = 3000;
  readonly notes = new Set<string>();
  readonly #agent: Agent;
  readonly #progressListeners = new Set<(rows: number) => void>();
  readonly #visit: Visit;
  /** Set on close, after which the tab may show another session's page. */
  #remains: { errors: unknown[]; readonly console: readonly string[] } | undefined;

  /** Whether a call has looked for the page's styles. They are looked for again on close. */
  #hasLookedForStyles = false;

  /** Without `expectsStyles`, a page that has none is as the test meant it. */
  constructor(
    visit: Visit,
    readonly device: HeadlessDevice,
    private readonly expectsStyles: boolean,
    createAgent: (host: AgentHost) => Agent,
  ) {
    const { tab } = (this.#visit = visit);
    this.host = tab.own ? 'linkedom' : 'jsdom';
    const host: AgentHost = {
      window: tab.window,
      work: device.work,
      now: () => tab.now(),
      task: () => this.#inPage(() => tab.task()),
      frame: () => this.#inPage(() => visit.frame()),
      idle: (maxMs) => this.pause(maxMs),
      progress: (rows) => this.#progressListeners.forEach((listener) => listener(rows)),
      unmodelled: (element) => tab.rendering.unmodelled(element),
      reliedOn: (element) => warnOfUnmodelled(tab.rendering.unmodelled(element)),
    };
    this.#agent = createAgent(host);
    visit.listener.onGap = (message) => this.notes.add(message);
    visit.listener.onRequest = ({ href }) => {
      const request = device.work.begin('request', describeRequest('GET', href));
      return () => device.work.finish(request);
    };
  }

  async run(request: AgentRequest, onProgress: (rows: number) => void = () => {}): Promise<Outcome> {
    const { window } = this.#visit.tab;
    this.#progressListeners.add(onProgress);
    try {
      // A document that is half loaded lacks things, and no check may pass on that.
      if (this.#visit.arrival) await this.#inPage(() => this.#visit.settle());
      return await this.#inPage(() => {
        const functions =
          request.functions === undefined ? undefined : (window.eval(request.functions) as Map<string, unknown>);
        // A browser is reached through JSON, so no host may pass more than JSON can.
        return this.#agent.run(request, functions).then((outcome) => JSON.parse(JSON.stringify(outcome)) as Outcome);
      });
    } finally {
      this.#progressListeners.delete(onProgress);
      if (!this.#hasLookedForStyles) this.#lookForStyles();
    }
  }

  input(steps: readonly InputStep[]): Promise<void> {
    return this.#inPage(async () => {
      await this.#visit.input.perform(steps).catch((error: Error) => {
        throw error.name === 'UnknownKeyError' ? new UsageError('INVALID_ARGUMENT', error.message) : error;
      });
      await this.#visit.settle();
    });
  }

  pause(maxMs: number): Promise<void> {
    return this.#inPage(() => this.#visit.idle(maxMs));
  }

  takeErrors(): unknown[] {
    return this.#remains?.errors.splice(0) ?? this.#visit.tab.takeErrors();
  }

  readConsole(): readonly string[] {
    return this.#remains?.console ?? this.#visit.tab.console;
  }

  picture(mark?: Box, holdsSecret?: (text: string) => boolean): Promise<Picture> {
    return this.#inPage(() =>
      Promise.resolve({ type: 'image/svg+xml', data: this.#visit.tab.rendering.draw(mark, holdsSecret) }),
    );
  }

  async close(): Promise<void> {
    if (this.#remains) return;
    this.#lookForStyles();
    this.#remains = { errors: [], console: [...this.readConsole()] };
    this.#remains.errors = await this.#visit.close();
  }

  async #inPage<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#demandOpen();
    this.device.renewHooks();
    const result = await this.#visit.tab.run(work);
    this.#demandOpen();
    return result;
  }

  #lookForStyles(): void {
    this.#hasLookedForStyles = true;
    if (this.expectsStyles && !this.#remains) warnIfUnstyled(this.#visit.tab.window.document);
  }

  #demandOpen(): void {
    if (this.#remains) throw new PageError('PAGE_CLOSED', 'The page is closed.');
  }
}
