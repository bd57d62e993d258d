import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment';
import type { Tab } from '@kscreen/window';
import { TestEnvironment } from 'jest-environment-node';
import { trackTimers } from '../runner/file-timers';
import { TEST_TIMEOUT, TestFile } from '../runner/test-file';
import { loadBrowser, saveCompiledBrowser, withPlainGlobal } from './sandbox';

type LegacyTimers = NonNullable<InstanceType<typeof TestEnvironment>['fakeTimers']>;
type ModernTimers = InstanceType<typeof TestEnvironment>['fakeTimersModern'];

/** The part of a jest-circus test that is used here. */
interface Test {
  readonly concurrent: boolean;
  readonly errors: unknown[];
  fn: (...args: unknown[]) => unknown;
}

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
  readonly #file: TestFile;
  readonly #tab: Tab;
  readonly #endTimers: () => void;
  readonly #hasOwnTimeout: boolean;

  constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
    super(config, context);
    const { url } = config.projectConfig.testEnvironmentOptions as { url?: string };
    this.#hasOwnTimeout = Boolean(config.globalConfig.testTimeout ?? config.projectConfig.testTimeout);
    this.#endTimers = trackTimers(this.global);
    const { cache, cacheDirectory } = config.projectConfig;
    const browser = loadBrowser(this.context!, cache ? cacheDirectory : undefined);
    this.#tab = browser.installAmbientTab(url);
    browser.useLegacyClock(this.#renewLegacyTimers(config));
    this.#renewModernTimers(config);
    this.#file = new TestFile(this.global, browser, this.#tab);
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
        return testsIn(state.rootDescribeBlock as Block).forEach((it) => this.#track(it));
      case 'test_start':
        return this.#file.startTest(test);
      case 'test_skip':
      case 'test_todo':
      case 'test_done':
        test.errors.push(...(await this.#file.finishTest(test)));
        return;
      case 'run_finish':
        state.unhandledErrors.push(...(await this.#file.finish()));
    }
  }

  override async teardown(): Promise<void> {
    await this.#file.finish();
    this.#tab.dispose();
    this.#endTimers();
    saveCompiledBrowser();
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

  #track(test: Test): void {
    const apply = (body: Test['fn'], self: unknown, args: unknown[]): unknown =>
      this.#file.sessions.runAs(test, () => body.apply(self, args));
    if (test.concurrent) test.fn = new Proxy(test.fn, { apply });
  }
}
