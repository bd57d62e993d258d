// Each test file evaluates the window's bundle. V8's compiled form of it is kept beside Jest's own caches, so that a
// process need not parse it again.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

function read(file: string | undefined): Buffer | undefined {
  try {
    return file === undefined ? undefined : readFileSync(file);
  } catch {
    return undefined;
  }
}

export class CachedScript {
  readonly script: vm.Script;
  /** Where the cache is still to be written. */
  #unwritten: string | undefined;

  /** With no `directory`, nothing is kept. */
  constructor(source: string, filename: string, directory: string | undefined) {
    // V8 checks its own version and flags, but of the source only the length. Stack frames take the cached file name.
    const name = `kscreen-${createHash('sha1').update(process.version).update(filename).update(source).digest('hex')}`;
    const file = directory && path.join(directory, name);
    const cachedData = read(file);
    this.script = new vm.Script(source, { filename, cachedData });
    if (!cachedData || this.script.cachedDataRejected) this.#unwritten = file;
  }

  /** Call after the script has been used, since functions are compiled when they first run. */
  save(): void {
    const file = this.#unwritten;
    this.#unwritten = undefined;
    if (!file) return;
    try {
      mkdirSync(path.dirname(file), { recursive: true });
      // Another worker may be reading it.
      writeFileSync(`${file}.${process.pid}`, this.script.createCachedData());
      renameSync(`${file}.${process.pid}`, file);
    } catch {
      // Without it the next run is only slower.
    }
  }
}
