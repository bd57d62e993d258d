import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesIn, seen } from './support';

const TESTS = `const { run, step } = require(${JSON.stringify(require.resolve('@kscreen/steps'))});
  for (const name of ['one', 'two']) {
    test.concurrent(name, () => run(() => step('Check', () => expect(name).toBe('one'))));
  }`;

test("two of Jest's shards merge into one complete report", () => {
  const cwd = seen.folder;
  const node = (args: string[], env = {}) =>
    spawnSync(process.execPath, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });
  writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ jest: { transform: {} } }));
  for (const name of ['a', 'b']) writeFileSync(path.join(cwd, `${name}.test.js`), TESTS);

  for (const shard of [1, 2]) {
    const { stderr } = node([require.resolve('jest/bin/jest'), `--shard=${shard}/2`], {
      KSCREEN_RESULTS: `shard${shard}`,
    });
    expect(stderr).toContain('1 failed, 1 passed, 2 total');
    expect(stderr).toContain('Step: 1 Check');
  }
  const allure = path.join(__dirname, '../node_modules/allure/cli.js');
  expect(node([allure, 'awesome', 'shard1', 'shard2', '--output', 'report'])).toMatchObject({ status: 0 });

  const statistic = JSON.parse(readFileSync(path.join(cwd, 'report/widgets/statistic.json'), 'utf8'));
  expect(statistic).toMatchObject({ total: 4, passed: 2, failed: 2 });
  const results = Object.values(filesIn(path.join(cwd, 'report/data/test-results'))).map((text) => JSON.parse(text));
  expect(results.map(({ fullName, status }) => `${fullName} ${status}`).sort()).toEqual([
    'a.test.js#one passed',
    'a.test.js#two failed',
    'b.test.js#one passed',
    'b.test.js#two failed',
  ]);
}, 180_000);
