// Replays each scenario in Chromium, on linkedom and on jsdom, and demands the same events and the same final state.
import { JSDOM } from 'jsdom';
import { launch } from 'kscreen/headless';
import { type Browser, chromium, type Page } from 'playwright-core';
import { launchOptions } from '../../../tooling/chromium.cjs';
import { createInput } from '../../../window/src/input';
import { BrowserInput } from '../../../kscreen/src/playwright/input';
import { record } from './recorder';
import { CSS, type Scenario, scenarios } from './scenarios';

const viewport = { width: 800, height: 600 };
const FRAMES = `(async () => { for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame); })()`;

let browser: Browser;
let usedTab: Page;

beforeAll(async () => {
  const options = launchOptions();
  browser = await chromium.launch({ ...options, args: [...options.args, '--disable-smooth-scrolling'] });
  usedTab = await browser.newPage({ viewport });
});
afterAll(() => browser.close());

async function wipe(page: Page) {
  // The next document must not find the pointer over it.
  await page.mouse.move(-1, -1);
  await page.goto('about:blank');
}

async function inChromium({ html, script, steps }: Scenario): Promise<string[]> {
  // A tab remembers its mouse, which would end the hover that a tap leaves.
  const page = steps.flat().some(({ type }) => type === 'touchStart') ? await browser.newPage({ viewport }) : usedTab;
  const input = new BrowserInput(page);
  try {
    await page.setContent(`<!doctype html><style>${CSS}</style><body>${html}`);
    const setUp = script ? `(${script})((id) => document.getElementById(id), window);` : '';
    await page.evaluate(`${setUp} window.read = (${record})(window); ${FRAMES}`);
    await input.perform(steps.flat());
    return await page.evaluate(`${FRAMES}.then(read)`);
  } finally {
    await input.close();
    await (page === usedTab ? wipe(page) : page.close());
  }
}

async function headless(host: string, { html, script, steps }: Scenario): Promise<string[]> {
  const app = await launch({ html, css: CSS, viewport });
  const input = createInput(app.window, { setPointer() {}, frame: () => app.pause(0), hold: () => app.pause(0) });
  try {
    expect(app.host).toBe(host);
    script?.((id) => app.document.getElementById(id), app.window);
    const read = record(app.window);
    await input.perform(steps.flat());
    return read();
  } finally {
    input.dispose();
    await app.close();
  }
}

async function onJsdom(scenario: Scenario): Promise<string[]> {
  const { window } = new JSDOM('<!doctype html>', { url: 'http://localhost/' });
  Object.assign(globalThis, { document: window.document });
  try {
    return await headless('jsdom', scenario);
  } finally {
    Reflect.deleteProperty(globalThis, 'document');
    window.close();
  }
}

/** jsdom makes these events itself, for a label, a checkbox or a form, and does not mark them as composed. */
const uncomposed = (lines: string[]) => lines.map((line) => line.replace(/^((?:input|click|submit) \w+ bn?)m/, '$1'));

describe.each(Object.entries(scenarios))('%s', (_name, scenario) => {
  const { ignore = '', jsdomCannot } = scenario;
  const comparable = (lines: string[]) => lines.map((line) => line.replace(ignore, '')).filter(Boolean);
  let expected: string[];
  beforeAll(async () => void (expected = comparable(await inChromium(scenario))));

  test('linkedom', async () => {
    expect(comparable(await headless('linkedom', scenario))).toEqual(expected);
  });

  (jsdomCannot ? test.skip : test)(jsdomCannot ? `jsdom (skipped: it cannot ${jsdomCannot})` : 'jsdom', async () => {
    expect(uncomposed(comparable(await onJsdom(scenario)))).toEqual(uncomposed(expected));
  });
});
