import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const { runPlaywrightTest } = require('../../tooling/playwright-test.cjs');

const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-playwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('under Playwright Test each step and each call is a test.step, and a failure saves a screenshot', () => {
  const project = path.join(__dirname, '../fixtures/playwright-test');
  const variables = { KSCREEN_ARTEFACTS: folder, KSCREEN_RESULTS: '' };
  const report = runPlaywrightTest(project, path.join(folder, 'playwright'), variables);

  expect(report.suites[0].specs[0].tests[0].results[0]).toMatchObject({
    status: 'failed',
    steps: [
      {
        title: '1 Outer',
        steps: [{ title: '1.1 Inner', steps: [{ title: 'onView(id "greeting").hasText("Hello")' }] }],
      },
      { title: '2 Retry' },
      { title: '3 Wrong', error: { message: expect.stringContaining('Step: 3 Wrong') } },
    ],
  });
  expect(readdirSync(folder, { recursive: true })).toContainEqual(
    expect.stringMatching(/^fails-in-its-last-step-.*1-failure\.picture\.png$/),
  );
}, 120_000);
