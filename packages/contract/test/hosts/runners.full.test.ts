// Real runners, each in a process of its own. One that a timer keeps alive is killed, and so fails.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const cwd = path.join(__dirname, 'projects');
const TIMEOUT = 180_000;
jest.setTimeout(TIMEOUT);

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    timeout: TIMEOUT,
    env: { ...process.env, NO_COLOR: '1' },
  });
  return { status, stdout, output: stdout + stderr };
}

const binOf = (name: string, file: string) => path.join(path.dirname(require.resolve(`${name}/package.json`)), file);

test('node:test runs a React app under real and mock timers, and then exits', () => {
  expect(node('--test-reporter=tap', 'node-test.cjs')).toMatchObject({
    status: 0,
    output: expect.stringContaining('# pass 3'),
  });
});

test.each(['node', 'jsdom'])('Vitest in its %s environment runs it under real and fake timers', (environment) => {
  const run = node(binOf('vitest', 'vitest.mjs'), 'run', `--environment=${environment}`);
  expect(run).toMatchObject({ status: 0, output: expect.stringContaining('2 passed') });
});

test('the Jest preset cleans up after each test and each file, and fails the tests that it should', () => {
  const config = { preset: 'kscreen', testMatch: ['**/*.jest.cjs'], transform: {}, testTimeout: 60_000 };
  const { status, stdout } = node(
    binOf('jest', 'bin/jest.js'),
    '-i',
    '--json',
    `--config=${JSON.stringify({ ...config, rootDir: cwd })}`,
  );
  const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults);
  expect([status, results.length]).toEqual([1, 24]);
  for (const { title, failureMessages } of results) {
    const [verdict, reason] = title.split(': ');
    expect({ title, failureMessages }).toEqual({
      title,
      failureMessages: verdict === 'passes' ? [] : [expect.stringContaining(reason)],
    });
  }
});

test.each([
  [undefined, 30_000],
  [7_000, 7_000],
])('with a testTimeout of %s, a test has %d ms', (testTimeout, expected) => {
  const config = { preset: 'kscreen', testMatch: ['**/timeout.cjs'], transform: {}, testTimeout, rootDir: cwd };
  const { stdout } = node(binOf('jest', 'bin/jest.js'), '-i', `--config=${JSON.stringify(config)}`);
  expect(stdout).toContain(`limit: ${expected}`);
});
