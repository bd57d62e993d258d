// Whole Jest processes, beside React Testing Library under jsdom. Both sides' tests assert the same results.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { median, medians, timed } from '../measure';
import { main, report } from '../report';

const ENVIRONMENTS = { kscreen: 'kscreen/jest-environment', 'testing-library': 'jsdom' };
type Side = keyof typeof ENVIRONMENTS;

/** Runs one side's file, and gives the process's peak memory in MiB. */
function runJest(side: Side, tests: number): number {
  const tsconfig = {
    jsx: 'react-jsx',
    module: 'commonjs',
    target: 'ES2022',
    esModuleInterop: true,
    isolatedModules: true,
  };
  const config = {
    rootDir: path.resolve('jest'),
    testEnvironment: ENVIRONMENTS[side],
    transform: { '\\.tsx?$': ['ts-jest', { tsconfig }] },
  };
  const args = [
    '-r',
    './jest/peak-memory.cjs',
    require.resolve('jest/bin/jest'),
    '-i',
    '--config',
    JSON.stringify(config),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, `${side}.test`], {
    env: { ...process.env, TESTS: String(tests) },
    encoding: 'utf8',
  });
  assert.ok(status === 0 && stderr.includes(`${tests} passed`), stderr);
  return Number(/peak KiB: (\d+)/.exec(stdout)?.[1]) / 1024;
}

main(async () => {
  // Fills Jest's transform cache, as any second run finds it.
  for (const side of Object.keys(ENVIRONMENTS) as Side[]) runJest(side, 1);
  for (const tests of [20, 1]) {
    const memory = { ours: [] as number[], peer: [] as number[] };
    const time = await medians(5, {
      ours: () => timed(() => memory.ours.push(runJest('kscreen', tests))),
      peer: () => timed(() => memory.peer.push(runJest('testing-library', tests))),
    });
    const work = `A Jest file of ${tests === 1 ? 'one test' : `${tests} tests`}, whole process`;
    report({ work, ...time, faster: tests === 1 ? 1 : 2 });
    if (tests > 1)
      report({ work: 'Its peak memory', ours: median(memory.ours), peer: median(memory.peer), unit: 'MiB', atMost: 1 });
  }
});
