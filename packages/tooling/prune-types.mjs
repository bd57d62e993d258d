// `tsc` declares every source file. Only those that an entry point leads to are published.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const PRIVATE = '@kscreen/window';

function reachableFrom(entries) {
  const reached = new Set(entries);
  for (const file of reached) {
    for (const { fileName: request } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (request === PRIVATE) throw new Error(`${file} would be published, and refers to the private ${PRIVATE}.`);
      if (!request.startsWith('.')) continue;
      const target = path.resolve(path.dirname(file), request);
      reached.add(existsSync(`${target}.d.ts`) ? `${target}.d.ts` : path.join(target, 'index.d.ts'));
    }
  }
  return reached;
}

/** `sources` are the entry points, named as they are in `src`. */
export function pruneTypes(folder, sources) {
  const reached = reachableFrom(sources.map((source) => path.join(folder, source.replace(/\.ts$/, '.d.ts'))));
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = path.join(folder, name);
    if (name.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
