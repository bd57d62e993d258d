const { availableParallelism } = require('node:os');
const { findChromium } = require('./packages/tooling/chromium.cjs');

const hasChromium = findChromium() !== undefined;
if (!hasChromium && process.env.CI) {
  throw new Error('No Chromium was found. Put it on PATH, or name it in KSCREEN_CHROMIUM.');
}

if (!hasChromium) {
  console.warn(
    'No Chromium was found, so two projects are skipped: "chromium" (the contract suite in a browser) and ' +
      '"browser" (every *.browser.test.ts). Put it on PATH, or name it in KSCREEN_CHROMIUM.',
  );
}

const headless = '<rootDir>/packages/kscreen/dist/jest-environment.js';
const withChromium = '<rootDir>/packages/tooling/browser-environment.cjs';
const contract = ['contract/suites/**/*.test.ts?(x)'];

const project = (displayName, testEnvironment, patterns, more = {}) => ({
  displayName,
  testEnvironment,
  testMatch: patterns.map((pattern) => `<rootDir>/packages/${pattern}`),
  transform: { '\\.tsx?$': '<rootDir>/packages/tooling/jest-transform.cjs' },
  ...more,
});

// The hard cases of a feature take their turn on the slower hosts in the full run.
const onHost = (host) => ({
  globals: { KSCREEN_HOST: host },
  ...(host !== 'linkedom' &&
    !process.env.KSCREEN_FULL && { testPathIgnorePatterns: ['/node_modules/', '\\.wide\\.test\\.'] }),
});

// `*.browser.test.ts` and the contract suite's third host need Chromium.
const browserProjects = [
  project('chromium', withChromium, contract, onHost('chromium')),
  project('browser', withChromium, ['*/test/**/*.browser.test.ts?(x)']),
];
const withoutBrowser = { testPathIgnorePatterns: ['/node_modules/', '\\.browser\\.test\\.'] };

const config = {
  testTimeout: 60_000,
  filter: '<rootDir>/packages/tooling/test-selection.cjs',
  // On two cores Jest would run every file in its own process, one after another, and never free their memory. A third
  // worker uses the time that the others spend waiting for frames and timers.
  maxWorkers: Math.max(3, availableParallelism() >> 1),
  workerIdleMemoryLimit: '1500MB',
  // A worker must end its browser and free its heap, which on a busy machine takes more than Jest's 500 ms.
  workerGracefulExitTimeout: 10_000,
  projects: [
    project('unit', 'node', ['{kscreen,window,steps,contract,tooling}/test/**/*.test.ts?(x)'], withoutBrowser),
    project('examples', headless, ['examples/{,sharing/*/}test/**/*.test.ts?(x)'], withoutBrowser),
    project('linkedom', headless, contract, onHost('linkedom')),
    project('jsdom', 'jsdom', contract, onHost('jsdom')),
    ...(hasChromium ? browserProjects : []),
  ],
};

// Tests use the built packages, and Jest looks for the environment among them before any set-up hook runs.
module.exports = async () => {
  await (await import('./packages/tooling/bundle.mjs')).default();
  return config;
};
