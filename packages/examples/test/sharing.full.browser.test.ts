import path from 'node:path';

const { runPlaywrightTest } = require('../../tooling/playwright-test.cjs');

test("the newsletter's tests pass in Playwright Test, on the design system's screens", () => {
  const project = path.join(__dirname, '../sharing/newsletter');
  const { errors, suites } = runPlaywrightTest(project, path.join(project, 'test-results'));

  expect(errors).toEqual([]);
  expect(suites[0].specs[0].tests[0].results[0]).toMatchObject({
    status: 'passed',
    steps: [{ title: '1 An empty form is not sent' }, { title: '2 Fill the fields' }, { title: '3 Save' }],
  });
}, 120_000);
