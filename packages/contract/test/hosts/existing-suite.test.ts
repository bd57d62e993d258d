import { spawnSync } from 'node:child_process';
import path from 'node:path';

test('a suite that was written for jsdom passes and fails as it should under the Jest environment', () => {
  const rootDir = path.join(__dirname, 'projects');
  const config = { preset: 'kscreen', testMatch: ['**/existing-suite.cjs'], transform: {}, rootDir };
  const jestBin = path.join(path.dirname(require.resolve('jest/package.json')), 'bin/jest.js');
  const { stdout } = spawnSync(process.execPath, [jestBin, '-i', '--json', `--config=${JSON.stringify(config)}`], {
    cwd: rootDir,
    encoding: 'utf8',
  });
  const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults);
  expect(results).toHaveLength(13);
  for (const { title, failureMessages } of results) {
    const [verdict, reason] = title.split(': ');
    expect({ title, failureMessages }).toEqual({
      title,
      failureMessages: verdict === 'passes' ? [] : [expect.stringContaining(reason)],
    });
  }
}, 180_000);
