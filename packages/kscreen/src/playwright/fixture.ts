import type { PlaywrightTestArgs, TestInfo, TestType } from '@playwright/test';
import type { SessionOptions } from '../index';
import { attach, type BrowserSession } from './attach';
import { runAsStep, useTest } from './steps';

/** `@kscreen/steps` runs each step through the function that it finds here, and names its reports after the test. */
const STEP_WRAPPER = Symbol.for('kscreen.stepWrapper');

export interface KScreenFixtures {
  /** The session on the test's `page`. It opens whether or not the test asks for it. */
  app: BrowserSession;
  /** Its options: `test.use({ kscreen: { timeout: 20_000 } })`. */
  kscreen: SessionOptions;
}

async function attachHierarchy(app: BrowserSession, info: TestInfo): Promise<void> {
  // A page that is gone has no hierarchy, and that must not hide the test's own failure.
  const capture = await app.capture().catch(() => undefined);
  if (capture) await info.attach('view hierarchy', { body: capture.hierarchy, contentType: 'text/plain' });
}

/**
 * Extends Playwright Test's `test`. Each test gets a session on its page, and each call and `step` is a `test.step`.
 *
 * @example
 * import { test as base } from '@playwright/test';
 * const test = withKScreen(base);
 */
export function withKScreen<Args extends PlaywrightTestArgs, WorkerArgs extends object>(
  base: TestType<Args, WorkerArgs>,
): TestType<Args & KScreenFixtures, WorkerArgs> {
  useTest(base);
  const extended = (base as unknown as TestType<PlaywrightTestArgs, object>).extend<KScreenFixtures>({
    kscreen: [{}, { option: true }],
    app: [
      async ({ page, kscreen }, use, info) => {
        const app = await attach(page, kscreen);
        const wrapper = (title: string, body: () => Promise<unknown>, at?: string): Promise<unknown> =>
          runAsStep(base, title, body, at);
        const test = { testPath: info.file, currentTestName: info.titlePath.slice(1).join(' ') };
        Reflect.set(globalThis, STEP_WRAPPER, Object.assign(wrapper, test));
        await use(app);
        Reflect.deleteProperty(globalThis, STEP_WRAPPER);
        if (info.status !== info.expectedStatus) await attachHierarchy(app, info);
        await app.close();
      },
      { auto: true },
    ],
  });
  return extended as unknown as TestType<Args & KScreenFixtures, WorkerArgs>;
}
