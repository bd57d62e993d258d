import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment';
import type { Tab } from '@kscreen/window';
import { TestEnvironment } from 'jest-environment-node';
import type * as Browser from '../headless/browser';
import { ENVIRONMENT_LINK, type EnvironmentLink } from '../headless/environment-link';
import { loadBrowser, withPlainGlobal } from './sandbox';
import { trackTimers } from './sandbox-timers';
import { TestSessions, type Test } from './test-sessions';

/** Jest's own 5 s is too short for a test that sweeps a long list a few times. */
const TEST_TIMEOUT = 30_000;

type LegacyTimers = NonNullable<InstanceType<typeof TestEnvironment>['fakeTimers']>;
type ModernTimers = InstanceType<typeof TestEnvironment>['fakeTimersModern'];

interface Block {
  readonly children: readonly (Block | Test)[];
}

const testsIn = (block: Block): Test[] =>
  block.children.flatMap((child) => ('children' in child ? testsIn(child) : [child]));

const NodeEnvironment = new Proxy(TestEnvironment, {
  construct: (Class, args, Subclass) => withPlainGlobal(() => Reflect.construct(Class, args, Subclass) as object),
});

/**
 * The headless window as Jest's globals. After each test it closes that test's sessions and resets the page, and fails the
 * test if a call was never awaited or the page threw.
 *
 * @example
 * // jest.config.js
 * module.exports = { testEnvironment: 'kscreen/jest-environment' };
 */
export default class KScreenEnvironment extends NodeEnvironment {
  override customExportConditions = ['browser'];
  readonly #sessions = new TestSessions();
  readonly #browser: typeof Browser;
  readonly #tab: Tab;
  readonly #endTimers: () => void;
  readonly #hasOwnTimeout: boolean;
  #checkpoint: Browser.Checkpoint | undefined;

  constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
    super(config, context);
    const { url } = config.projectConfig.testEnvironmentOptions as { url?: string };
    this.#hasOwnTimeout = Boolean(config.globalConfig.testTimeout ?? config.projectConfig.testTimeout);
    this.#endTimers = trackTimers(this.global);
    this.#browser = loadBrowser(this.context!);
    this.#tab = this.#browser.installAmbientTab(url);
    this.#browser.useLegacyClock(this.#renewLegacyTimers(config));
    this.#renewModernTimers(config);
    const link: EnvironmentLink = {
      browser: this.#browser,
      adopt: (session) => this.#sessions.adopt(session),
      isConcurrent: () => this.#sessions.isConcurrent,
    };
    Object.defineProperty(this.global, ENVIRONMENT_LINK, { value: link });
  }

  async handleTestEvent(
    event: { name: string; test?: unknown },
    state: { rootDescribeBlock: unknown; unhandledErrors: unknown[]; testTimeout: number },
  ): Promise<void> {
    const test = event.test as Test;
    switch (event.name) {
      case 'setup':
        if (!this.#hasOwnTimeout) state.testTimeout = TEST_TIMEOUT;
        return;
      case 'run_start':
        return testsIn(state.rootDescribeBlock as Block).forEach((it) => this.#sessions.track(it));
      case 'test_start':
        this.#sessions.start(test);
        // A page that `beforeAll` launched is the tests' to share, with all that they do to it.
        if (!this.#browser.isClaimed(this.#tab)) this.#checkpoint ??= new this.#browser.Checkpoint(this.#tab);
        return;
      case 'test_skip':
      case 'test_todo':
      case 'test_done':
        test.errors.push(...(await this.#sessions.finish(test)), ...this.#resetPage());
        return;
      case 'run_finish':
        state.unhandledErrors.push(...(await this.#sessions.closeAll()), ...this.#tab.takeErrors());
    }
  }

  override async teardown(): Promise<void> {
    await this.#sessions.closeAll();
    this.#tab.dispose();
    this.#endTimers();
    await super.teardown();
  }

  /** Legacy fake timers put back the functions that were there when they were made, which was before the window. */
  #renewLegacyTimers({ projectConfig }: JestEnvironmentConfig): LegacyTimers {
    const Timers = this.fakeTimers!.constructor as new (options: object) => LegacyTimers;
    const timerConfig = { idToRef: (id: number) => id, refToId: (id: number) => id };
    return (this.fakeTimers = new Timers({
      config: projectConfig,
      global: this.global,
      moduleMocker: this.moduleMocker,
      timerConfig,
    }));
  }

  /** Modern fake timers replace only the functions that were there when they were made, so not `requestAnimationFrame`. */
  #renewModernTimers({ projectConfig }: JestEnvironmentConfig): void {
    const Timers = this.fakeTimersModern!.constructor as new (options: object) => ModernTimers;
    this.fakeTimersModern = new Timers({ config: projectConfig, global: this.global });
  }

  /** Returns the errors of a page that no session watched. */
  #resetPage(): unknown[] {
    if (!this.#sessions.isIdle || this.#browser.isClaimed(this.#tab)) return [];
    this.#checkpoint?.restore(false);
    this.#checkpoint = undefined;
    return this.#tab.takeErrors();
  }
}
