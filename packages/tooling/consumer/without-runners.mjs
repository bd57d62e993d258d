// Runs in a project that has installed kscreen and @kscreen/steps, and nothing else.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import * as imported from 'kscreen';
import { launch } from 'kscreen/headless';

const require = createRequire(import.meta.url);
const folderOf = (name) => realpathSync(path.dirname(require.resolve(`${name}/package.json`)));
const folder = folderOf('kscreen');

for (const runner of ['jest-environment-node', 'playwright-core', '@playwright/test', 'vitest']) {
  assert.throws(() => require.resolve(runner, { paths: [folder] }), `${runner} should not be installed`);
}
for (const entry of [
  'kscreen',
  'kscreen/app',
  'kscreen/recycler',
  'kscreen/headless',
  'kscreen/playwright',
  'kscreen/vitest',
  '@kscreen/steps',
]) {
  const [viaImport, viaRequire] = [await import(entry), require(entry)];
  assert.notEqual(Object.keys(viaRequire).length, 0);
  for (const [name, value] of Object.entries(viaRequire)) assert.equal(viaImport[name], value, `${entry}: ${name}`);
}
for (const file of ['README.md', 'LICENSE']) {
  for (const name of ['kscreen', '@kscreen/steps'])
    assert.ok(existsSync(path.join(folderOf(name), file)), `${name}/${file}`);
}
assert.match(readFileSync(path.join(folder, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8'), /^linkedom \d/m);
assert.equal(require('kscreen/manifest.schema.json').properties.version.const, 1);

// A second copy shares the session, the errors and the screens of the first.
const twin = path.join(folder, '../kscreen-twin');
cpSync(folder, twin, { recursive: true });
const other = require(twin);
assert.notEqual(other.KScreen, imported.KScreen);
class Pay extends other.KScreen {
  cancel = new other.KButton(other.withId('cancel'));
}
const html = '<button id="cancel">Cancel</button>';
const app = await launch({ html, timeout: 0 });
assert.equal(other.currentSession(), app);
await imported.onScreen(Pay).cancel.hasText('Cancel');
await assert.rejects(async () => other.onScreen(Pay).cancel.hasText('Pay'), imported.KScreenError);
await app.close();
const { manifest, omitted } = imported.toManifest({ Pay });
assert.deepEqual(omitted, []);
rmSync(twin, { recursive: true });

const kscreen = (...args) => spawnSync('node_modules/.bin/kscreen', args, { encoding: 'utf8' });
writeFileSync('pay.html', html);
assert.equal(kscreen('export', 'screens.ts', '--out', 'pay.json').status, 0);
assert.deepEqual(JSON.parse(readFileSync('pay.json', 'utf8')), manifest);
assert.match(kscreen('check', 'pay.json', 'pay.html').stdout, /all is well/);
assert.match(kscreen('check', 'pay.json', new URL('pay.html', import.meta.url).href).stderr, /needs Playwright/);
