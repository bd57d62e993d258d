// Jest's Node environment, with one Chromium for each worker. To load Playwright and start a browser takes longer than
// most test files do. Tests reach it through `sharedBrowser`.
const diagnostics = require('node:diagnostics_channel');
const { TestEnvironment } = require('jest-environment-node');
const { launchOptions } = require('./chromium.cjs');

/** A promise of the browser, from the first test that asks for it. */
let running;

async function launch() {
  const { chromium } = require('playwright-core');
  // Playwright does not give out the browser's process.
  const children = [];
  const note = (message) => children.push(message.process);
  diagnostics.subscribe('child_process', note);
  const browser = await chromium.launch(launchOptions()).finally(() => diagnostics.unsubscribe('child_process', note));
  // Jest has no hook for a worker's end. With these let go the worker exits, and Playwright then ends the browser.
  for (const handle of children.flatMap((child) => [child, ...child.stdio])) handle?.unref();
  browser.once('disconnected', () => (running = undefined));
  return browser;
}

module.exports = class BrowserEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.KSCREEN_BROWSER = () => (running ??= launch());
  }

  async teardown() {
    const browser = await running?.catch(() => (running = undefined));
    // With `--runInBand` nothing else would keep the process alive until they have closed.
    const keepAlive = setInterval(() => {}, 1000);
    await Promise.all(browser?.contexts().map((context) => context.close()) ?? []).finally(() =>
      clearInterval(keepAlive),
    );
    await super.teardown();
  }
};
