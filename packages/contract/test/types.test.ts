import { spawnSync } from 'node:child_process';
import path from 'node:path';

test('misuse fails to compile, and right use compiles', () => {
  const project = path.join(__dirname, '../types');
  const { stdout, status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', project]);
  expect([String(stdout), status]).toEqual(['', 0]);
}, 240_000);
