import type { Tab } from '@kscreen/window';
import type * as Browser from '../headless/browser';
import { ENVIRONMENT_LINK, type EnvironmentLink } from '../headless/environment-link';
import { type Test, TestSessions } from './test-sessions';

/** The runners' own 5 s is too short for a test that sweeps a long list a few times. */
export const TEST_TIMEOUT = 30_000;

/** What happens around the tests of one file, under any runner. */
export class TestFile {
  readonly sessions = new TestSessions();
  #checkpoint: Browser.Checkpoint | undefined;

  /** `tab` is missing where the test's globals are not kscreen's window, as under jsdom. */
  constructor(
    global: object,
    private readonly browser: typeof Browser,
    private readonly tab?: Tab,
  ) {
    const link: EnvironmentLink = {
      browser,
      adopt: (session) => this.sessions.adopt(session),
      isConcurrent: () => this.sessions.concurrentTest !== undefined,
    };
    Object.defineProperty(global, ENVIRONMENT_LINK, { value: link, configurable: true });
  }

  startTest(test: Test): void {
    const { browser, tab } = this;
    this.sessions.start(test);
    // A page that `beforeAll` launched is the tests' to share, with all that they do to it.
    if (tab && !browser.isClaimed(tab)) this.#checkpoint ??= new browser.Checkpoint(tab);
  }

  /** Closes the test's sessions and resets the page. Returns what the test must fail with. */
  async finishTest(test: Test): Promise<unknown[]> {
    return [...(await this.sessions.finish(test)), ...this.#resetPage()];
  }

  /** Closes the sessions that are left. Returns what the file must fail with. */
  async finish(): Promise<unknown[]> {
    return [...(await this.sessions.closeAll()), ...(this.tab?.takeErrors() ?? [])];
  }

  /** Returns the errors of a page that no session watched. */
  #resetPage(): unknown[] {
    const { browser, tab } = this;
    if (!tab || !this.sessions.isIdle || browser.isClaimed(tab)) return [];
    this.#checkpoint?.restore(false);
    this.#checkpoint = undefined;
    return tab.takeErrors();
  }
}
