// The oldest Playwright that the peer range allows.
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { chromium } from 'playwright-core-oldest';
import { launchOptions } from '../../tooling/chromium.cjs';
import { testStalls } from './stalls';

const manifestOf = (name: string) => JSON.parse(readFileSync(require.resolve(`${name}/package.json`), 'utf8'));

let browser: Browser;

beforeAll(async () => {
  browser = (await chromium.launch(launchOptions())) as unknown as Browser;
});

afterAll(() => browser.close());

test('it is the oldest', () => {
  const { version } = manifestOf('playwright-core-oldest');
  expect(`${manifestOf('kscreen').peerDependencies['playwright-core']}.0`).toBe(`>=${version}`);
});

testStalls(async () => browser);
