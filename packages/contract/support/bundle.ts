import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

interface Bundle {
  script: string;
  css: string;
  /** When each file that went into it was last changed. */
  inputs: Record<string, number>;
}

// esbuild's API does not load under jsdom, so it runs in a process of its own.
const BUILDER = path.join(__dirname, 'build-fixture.mjs');
const CACHE = path.join(__dirname, '../../../.cache/fixtures');

const bundles = new Map<string, Bundle>();

const read = (file: string): Bundle => JSON.parse(readFileSync(file, 'utf8'));

const isFresh = ({ inputs }: Bundle) =>
  Object.entries(inputs).every(([file, time]) => statSync(file, { throwIfNoEntry: false })?.mtimeMs === time);

/** A bundle is kept on disk, for the other hosts and test files. */
function load(entry: string): Bundle {
  const file = path.join(CACHE, `${createHash('sha1').update(entry).digest('hex')}.json`);
  const kept = existsSync(file) && read(file);
  if (kept && isFresh(kept)) return kept;
  execFileSync(process.execPath, [BUILDER, entry, file]);
  return read(file);
}

/** Bundles a fixture and the styles it imports, so that every host runs the same code. */
export function bundleFixture(fixture: string): { script: string; css: string } {
  const entry = path.resolve(__dirname, '../fixtures', fixture);
  if (!bundles.has(entry)) bundles.set(entry, load(entry));
  return bundles.get(entry)!;
}

/** An expression whose value is the bundle's exports. */
export const exportsOf = (script: string) => `((module) => { ${script}\n; return module.exports; })({})`;

/** An expression that calls a function on an argument, and gives a promise of the result as JSON text. */
export const callOf = (body: unknown, argument: unknown) =>
  `(async () => JSON.stringify([await (${String(body)})(${JSON.stringify(argument)})]))()`;
