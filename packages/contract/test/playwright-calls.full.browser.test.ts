import path from 'node:path';
import { folderOf } from '../support/sites';

const { runPlaywrightTest } = require('../../tooling/playwright-test.cjs');

test('under Playwright Test each call is a step at the test’s own line', () => {
  const project = path.join(__dirname, '../fixtures/playwright-calls');
  expect(runPlaywrightTest(project, folderOf({}), { KSCREEN_RESULTS: '' }, './step-reporter.js')).toEqual({
    'with the fixture': [
      'calls.spec.js:13 1 Log in',
      '  calls.spec.js:14 Login.password.typeText(…)',
      '  calls.spec.js:14 Login.password.isEnabled()',
      'calls.spec.js:16 Login.password.isDisabled() failed',
    ],
    'with attach': ['calls.spec.js:22 Login.password.click()'],
  });
}, 180_000);
