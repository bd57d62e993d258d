// Whole Jest and Vitest processes, beside React Testing Library on other DOMs. All sides' tests assert the same results.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { median, medians, timed } from '../measure';
import { main, report } from '../report';

const TESTS = 40;
const PEAKS = path.resolve('.cache/peak-memory.txt');
const JEST_ENVIRONMENTS = {
  kscreen: 'kscreen/jest-environment',
  'happy-dom': '@happy-dom/jest-environment',
  jsdom: 'jsdom',
};
type Side = keyof typeof JEST_ENVIRONMENTS;

const fileOf = (side: Side): string => (side === 'kscreen' ? 'kscreen.test' : 'testing-library.test');

function runNode(args: string[], side: Side, tests: number): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, fileOf(side)], {
    env: { ...process.env, TESTS: String(tests), SIDE: side, PEAKS, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  assert.ok(status === 0 && (stdout + stderr).includes(`${tests} passed`), stdout + stderr);
}

/** Runs one side's file, and gives the process's peak memory in MiB. */
function runJest(side: Side, tests: number): number {
  const tsconfig = {
    jsx: 'react-jsx',
    module: 'commonjs',
    target: 'ES2022',
    esModuleInterop: true,
    isolatedModules: true,
  };
  const config = JSON.stringify({
    rootDir: path.resolve('runners'),
    testEnvironment: JEST_ENVIRONMENTS[side],
    transform: { '\\.tsx?$': ['ts-jest', { tsconfig }] },
  });
  rmSync(PEAKS, { force: true });
  runNode(['-r', './runners/peak-memory.cjs', require.resolve('jest/bin/jest'), '-i', '--config', config], side, tests);
  return Number(readFileSync(PEAKS, 'utf8')) / 1024;
}

function runVitest(side: Side): void {
  const vitest = path.join(path.dirname(require.resolve('vitest/package.json')), 'vitest.mjs');
  runNode([vitest, 'run', '--root', path.resolve('runners')], side, TESTS);
}

main(async () => {
  // Fills the runners' caches, as any second run finds them.
  for (const side of Object.keys(JEST_ENVIRONMENTS) as Side[]) runJest(side, 1);
  for (const tests of [TESTS, 1]) {
    const peaks: Record<Side, number[]> = { kscreen: [], 'happy-dom': [], jsdom: [] };
    const take = (side: Side) => (): Promise<number> => timed(() => peaks[side].push(runJest(side, tests)));
    const time = await medians(5, { kscreen: take('kscreen'), 'happy-dom': take('happy-dom'), jsdom: take('jsdom') });
    for (const [peer, faster] of [['happy-dom', 1.5] as const, ['jsdom', 2.5] as const]) {
      const work = `A Jest file of ${tests === 1 ? 'one test' : `${tests} tests`}, whole process, beside ${peer}`;
      report({ work, ours: time.kscreen, peer: time[peer], faster: tests === 1 ? 1 : faster });
      if (tests > 1)
        report({ work: 'Its peak memory', ours: median(peaks.kscreen), peer: median(peaks[peer]), unit: 'MiB' });
    }
  }
  const time = await medians(5, {
    ours: () => timed(() => runVitest('kscreen')),
    peer: () => timed(() => runVitest('happy-dom')),
  });
  report({ work: `A Vitest file of ${TESTS} tests, whole process, beside happy-dom`, ...time, faster: 1.5 });
});
