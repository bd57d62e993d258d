// Builds the published packages from nothing: JavaScript, then type declarations.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import bundle, { replaceFile } from './bundle.mjs';
import { packages } from './packages.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

for (const { directory } of packages) rmSync(path.join(directory, 'dist'), { recursive: true, force: true });
await bundle();

for (const { directory, entries, exported, withDefault } of packages) {
  execFileSync(process.execPath, [tsc, '-p', path.join(directory, 'tsconfig.build.json')], { stdio: 'inherit' });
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
