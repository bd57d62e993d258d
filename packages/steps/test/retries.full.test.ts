import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { filesIn, seen } from './support';

test('a test that passes on jest.retryTimes is a retry in Allure, and its namesake’s failure is not', () => {
  const [results, report] = ['results', 'report'].map((name) => path.join(seen.folder, name));
  const config = {
    rootDir: path.join(__dirname, 'retrying'),
    testMatch: ['**/*.jest.cjs'],
    testEnvironment: require.resolve('kscreen/jest-environment'),
    transform: {},
  };
  const env = { ...process.env, KSCREEN_RESULTS: results, KSCREEN_STEPS: 'never' };
  spawnSync(process.execPath, [require.resolve('jest/bin/jest'), '--config', JSON.stringify(config)], { env });

  const histories = new Map<string, string[]>();
  const written = Object.entries(filesIn(results)).flatMap(([name, text]) =>
    name.endsWith('-result.json') ? JSON.parse(text) : [],
  );
  for (const { historyId, name, status } of written.sort((a, b) => a.start - b.start))
    histories.set(historyId, [...(histories.get(historyId) ?? [name]), status]);
  expect([...histories.values()].map((each) => each.join(' ')).sort()).toEqual([
    'before its session broken passed',
    'concurrent broken passed',
    'in a run (2) broken passed',
    'in a run passed passed',
    'in bare steps: First passed passed',
    'in bare steps: Second broken passed',
    'namesake (2) passed',
    'namesake broken broken',
  ]);

  const allure = path.join(__dirname, '../node_modules/allure/cli.js');
  spawnSync(process.execPath, [allure, 'awesome', results, '--output', report], { cwd: seen.folder });
  const statistic = JSON.parse(readFileSync(path.join(report, 'widgets/statistic.json'), 'utf8'));
  expect(statistic).toMatchObject({ total: 8, passed: 7, broken: 1, retries: 7 });
}, 180_000);
