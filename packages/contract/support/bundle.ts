import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const bundles = new Map<string, { script: string; css: string }>();

// esbuild's API does not load under jsdom, so it runs in a process of its own.
const BUILD = `require('esbuild').buildSync({
  entryPoints: [process.argv[1]], outfile: process.argv[2], bundle: true, format: 'cjs', platform: 'browser',
  jsx: 'automatic', logLevel: 'error', tsconfigRaw: {},
  define: { 'process.env.NODE_ENV': '"development"', __VUE_OPTIONS_API__: 'true', __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false' },
})`;

/** Bundles a fixture and the styles it imports, so that every host runs the same code. */
export function bundleFixture(fixture: string): { script: string; css: string } {
  const entry = path.resolve(__dirname, '../fixtures', fixture);
  const known = bundles.get(entry);
  if (known) return known;
  const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-fixture-'));
  const read = (name: string) =>
    existsSync(path.join(folder, name)) ? readFileSync(path.join(folder, name), 'utf8') : '';
  try {
    execFileSync(process.execPath, ['-e', BUILD, entry, path.join(folder, 'app.js')], { cwd: __dirname });
    const bundle = { script: read('app.js'), css: read('app.css') };
    bundles.set(entry, bundle);
    return bundle;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** An expression whose value is the bundle's exports. */
export const exportsOf = (script: string) => `((module) => { ${script}\n; return module.exports; })({})`;

/** An expression that calls a function on an argument, and gives a promise of the result as JSON text. */
export const callOf = (body: unknown, argument: unknown) =>
  `(async () => JSON.stringify([await (${String(body)})(${JSON.stringify(argument)})]))()`;
