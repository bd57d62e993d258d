// Usage: node build-fixture.mjs ENTRY OUTPUT. Writes the JSON that `bundle.ts` reads.
import { statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { replaceFile } from '../../tooling/bundle.mjs';
import { root } from '../../tooling/packages.mjs';

const [entry, output] = process.argv.slice(2);
// A UI kit is megabytes of code, and several times as slow with its development checks.
const isKit = path.basename(path.dirname(entry)) === 'kits';
const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: [entry],
  outfile: 'app.js',
  bundle: true,
  format: 'cjs',
  platform: 'browser',
  jsx: 'automatic',
  minify: isKit,
  tsconfigRaw: {},
  define: {
    'process.env.NODE_ENV': isKit ? '"production"' : '"development"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  write: false,
  metafile: true,
  logLevel: 'error',
});

const textOf = (extension) => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
// A new version of a library comes in a new folder, and leaves the old one as it was. The lockfile tells of it.
const sources = [...Object.keys(metafile.inputs), 'pnpm-lock.yaml', fileURLToPath(import.meta.url)];
const inputs = sources
  .map((file) => path.resolve(root, file))
  .map((file) => [file, statSync(file, { throwIfNoEntry: false })?.mtimeMs]);
replaceFile(output, JSON.stringify({ script: textOf('.js'), css: textOf('.css'), inputs: Object.fromEntries(inputs) }));
