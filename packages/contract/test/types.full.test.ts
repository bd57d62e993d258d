import { spawnSync } from 'node:child_process';
import path from 'node:path';

test('misuse fails to compile, and right use compiles', () => {
  const project = path.join(__dirname, '../types/tsconfig.json');
  const { stdout, status } = spawnSync(process.execPath, [require.resolve('../../tooling/check-types.mjs'), project]);
  expect([String(stdout), status]).toEqual(['', 0]);
}, 240_000);
