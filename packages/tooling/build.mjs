// Builds the published packages from nothing: JavaScript, type declarations, and the files that go with them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import bundle, { replaceFile } from './bundle.mjs';
import { packages, root } from './packages.mjs';
import { pruneTypes } from './prune-types.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

for (const { directory } of packages) rmSync(path.join(directory, 'dist'), { recursive: true, force: true });
await bundle();

for (const { directory, entries, exported, withDefault } of packages) {
  for (const file of ['README.md', 'LICENSE']) copyFileSync(path.join(root, file), path.join(directory, file));
  // `npm run typecheck` checks the types. An install from git runs this too, and need not wait for that.
  const project = path.join(directory, 'tsconfig.build.json');
  execFileSync(process.execPath, [tsc, '--noCheck', '-p', project], { stdio: 'inherit' });
  const sources = exported.map((name) => entries[name]);
  pruneTypes(path.join(directory, 'dist/types'), sources);
  for (const name of exported) {
    const source = `./types/${entries[name].replace(/\.ts$/, '.js')}`;
    const all = `export * from '${source}';\n`;
    const hasDefault = withDefault.includes(name);
    const forRequire = hasDefault ? `export { default } from '${source}';\n` : '';
    const forImport = hasDefault
      ? `import entry from '${source}';\ndeclare const main: typeof entry.default;\nexport default main;\n`
      : '';
    replaceFile(path.join(directory, 'dist', `${name}.d.ts`), all + forRequire);
    replaceFile(path.join(directory, 'dist', `${name}.d.mts`), all + forImport);
  }
}

const kscreen = createRequire(path.join(root, 'packages/kscreen/package.json'));
const schema = { title: 'kscreen manifest', ...kscreen('zod').toJSONSchema(kscreen('kscreen').manifestSchema) };
replaceFile(path.join(root, 'packages/kscreen/dist/manifest.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
