import { binOf, expectAsNamed, node as nodeIn, PROJECTS as cwd, testsIn, TIMEOUT } from './support';

jest.setTimeout(TIMEOUT);

const node = (...args: string[]) => nodeIn(cwd, args);

test('node:test runs a React app under real and mock timers, and then exits', () => {
  expect(node('--test-reporter=tap', 'node-test.cjs')).toMatchObject({
    status: 0,
    output: expect.stringContaining('# pass 3'),
  });
});

test('node:test shows a failure’s message and its line', () => {
  const { status, output } = node('--test-reporter=spec', 'node-test-failure.cjs');
  expect(status).toBe(1);
  expect(output).toMatch(/CheckError: .*hasText\("Eggs"\) failed.*Actual: +text "Milk".*node-test-failure\.cjs:8:/s);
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
  const results = testsIn(stdout);
  expect([status, results.length]).toEqual([1, 28]);
  expectAsNamed(results);
});

test.each([
  [undefined, 30_000],
  [7_000, 7_000],
])('with a testTimeout of %s, a test has %d ms', (testTimeout, expected) => {
  const config = { preset: 'kscreen', testMatch: ['**/timeout.cjs'], transform: {}, testTimeout, rootDir: cwd };
  const { stdout } = node(binOf('jest', 'bin/jest.js'), '-i', `--config=${JSON.stringify(config)}`);
  expect(stdout).toContain(`limit: ${expected}`);
});

test.each([
  ['CommonJS', [], 'styles.cjs', 10],
  ['ES modules', ['--experimental-vm-modules'], 'styles.mjs', 1],
])('the Jest transform applies the CSS that %s import', (_, flags, file, count) => {
  const transform = { '\\.(css|svg)$': 'kscreen/jest-transform' };
  const config = { preset: 'kscreen', testMatch: [`**/jest-styles/${file}`], transform, rootDir: cwd };
  const args = [binOf('jest', 'bin/jest.js'), '-i', '--json', `--config=${JSON.stringify(config)}`];
  const results = testsIn(node(...flags, ...args).stdout);
  expect(results).toHaveLength(count);
  expectAsNamed(results);
});
