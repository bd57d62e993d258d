// Bundles the published packages' JavaScript. Each entry is one CommonJS file with a thin ES module over it, so
// `import` and `require` share one instance, and Jest loads dependencies that ship as ES modules only.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';
import { packages } from './packages.mjs';

/** An import of another entry stays an import, so that no entry carries a second copy of it. */
function linkEntries({ directory, entries }) {
  const names = new Map(Object.entries(entries).map(([name, file]) => [path.join(directory, 'src', file), name]));
  return {
    name: 'link-entries',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path: request }) => {
        if (kind === 'entry-point') return undefined;
        const target = path.resolve(resolveDir, request);
        const name = names.get(`${target}.ts`) ?? names.get(path.join(target, 'index.ts'));
        return name === undefined ? undefined : { path: `./${name}.js`, external: true };
      });
    },
  };
}

/** Replaces a file in one step, because a test run may be reading it. */
export function replaceFile(file, contents) {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, contents);
  renameSync(draft, file);
}

async function bundlePackage(pkg) {
  const manifest = JSON.parse(readFileSync(path.join(pkg.directory, 'package.json'), 'utf8'));
  const outdir = path.join(pkg.directory, 'dist');
  const entryPointsOf = (entries) => Object.entries(entries).map(([out, file]) => ({ out, in: `src/${file}` }));
  const options = {
    absWorkingDir: pkg.directory,
    entryPoints: entryPointsOf(pkg.entries),
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
      (name) => !pkg.bundled?.includes(name),
    ),
    tsconfig: path.join(pkg.directory, '../../tsconfig.base.json'),
    plugins: [linkEntries(pkg)],
    alias: pkg.alias,
    loader: { '.wasm': 'binary' },
    // Jest's sandbox refuses a native `import()`, so it becomes a lazy `require`.
    supported: { 'dynamic-import': false },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    outdir,
    write: false,
    metafile: true,
    logLevel: 'error',
  };
  const { outputFiles, metafile } = await build(options);
  if (pkg.modules) {
    const asModules = { entryPoints: entryPointsOf(pkg.modules), format: 'esm', outExtension: { '.js': '.mjs' } };
    outputFiles.push(...(await build({ ...options, ...asModules })).outputFiles);
  }
  for (const file of outputFiles) replaceFile(file.path, file.contents);
  const notices = noticesFor(pkg.directory, Object.keys(metafile.inputs));
  if (notices) replaceFile(path.join(outdir, 'THIRD-PARTY-NOTICES.txt'), notices);
  for (const name of pkg.exported) {
    const reexport = `export * from './${name}.js';\n`;
    const withDefault = `${reexport}import entry from './${name}.js';\nexport default entry.default;\n`;
    replaceFile(path.join(outdir, `${name}.mjs`), pkg.withDefault.includes(name) ? withDefault : reexport);
  }
}

export default async function bundle() {
  await Promise.all(packages.map(bundlePackage));
}
