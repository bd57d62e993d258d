import { binOf, expectAsNamed, node, PROJECTS as rootDir, testsIn, TIMEOUT } from './support';

jest.setTimeout(TIMEOUT);

test('a suite that was written for jsdom passes and fails as it should under the Jest environment', () => {
  const config = { preset: 'kscreen', testMatch: ['**/existing-suite.cjs'], transform: {}, rootDir };
  const { stdout } = node(rootDir, [
    binOf('jest', 'bin/jest.js'),
    '-i',
    '--json',
    `--config=${JSON.stringify(config)}`,
  ]);
  const results = testsIn(stdout);
  expect(results).toHaveLength(13);
  expectAsNamed(results);
});
