import path from 'node:path';
import { buildSync } from 'esbuild';

const SOURCE = path.join(__dirname, '../src');

/** The exports of a file in `src`. Only a bundler can load its WebAssembly binary and its ES-only dependencies. */
export function loadSource<Exports>(file: string): Exports {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(SOURCE, file)],
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node20',
    alias: { htmlparser2: path.join(SOURCE, 'dom/no-parser.js') },
    loader: { '.wasm': 'binary' },
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  });
  const bundle = { exports: {} as Exports };
  new Function('module', 'require', outputFiles[0]!.text)(bundle, require);
  return bundle.exports;
}
