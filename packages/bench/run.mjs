// Runs the benchmark: `npm run bench`, or `npm run bench -- sweep kits` for some of its groups.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import bundle from '../tooling/bundle.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const groups = readdirSync(path.join(here, 'src/cases')).map((file) => path.basename(file, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : groups;
const unknown = chosen.find((group) => !groups.includes(group));
if (unknown) {
  console.error(`There is no group "${unknown}". The groups are: ${groups.join(', ')}.`);
  process.exit(2);
}

await bundle();
buildSync({
  absWorkingDir: here,
  entryPoints: chosen.map((group) => `src/cases/${group}.ts`),
  outdir: '.cache',
  bundle: true,
  platform: 'node',
  packages: 'external',
  tsconfigRaw: {},
});

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| Work | kscreen | Peer | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |');
// Each group has a process of its own, so that none inherits another's heap or compiled code.
for (const group of chosen) {
  // V8's background optimiser holds closed pages while it works. Only a group that times nothing can do without it.
  const flags = group === 'launches' ? ['--expose-gc', '--no-concurrent-recompilation'] : ['--expose-gc'];
  execFileSync(process.execPath, [...flags, `.cache/${group}.js`], { cwd: here, stdio: 'inherit' });
}
