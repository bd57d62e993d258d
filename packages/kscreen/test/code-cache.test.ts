import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CachedScript } from '../src/jest/code-cache';

let folder: string;
beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), 'kscreen-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function run(source: string, directory = folder, filename = 'bundle.js') {
  const cached = new CachedScript(source, filename, directory);
  const value = cached.script.runInThisContext();
  cached.save();
  return { value, wasCached: cached.script.cachedDataRejected === false };
}

test('a second run takes the compiled form, and another source of the same length does not', () => {
  expect([run('1 + 1'), run('1 + 1'), run('1 + 2')]).toEqual([
    { value: 2, wasCached: false },
    { value: 2, wasCached: true },
    { value: 3, wasCached: false },
  ]);
});

test('a damaged cache and a folder that cannot be written change no result', () => {
  run('2 + 2');
  const file = path.join(folder, readdirSync(folder)[0]);
  writeFileSync(file, 'rubbish');
  expect([run('2 + 2').value, run('2 + 3', file).value]).toEqual([4, 5]);
});

test('stack frames name the copy that runs', () => {
  run('new Error().stack');
  expect(run('new Error().stack', folder, 'other.js').value).toContain('other.js');
});
