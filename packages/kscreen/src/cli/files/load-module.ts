import path from 'node:path';
import { createJiti, type JitiOptions } from 'jiti';
import * as kscreen from '../../index';
import { causeOf, InputError } from '../input-error';
import { readText } from './read-text';

const SETTINGS: JitiOptions = { fsCache: false, interopDefault: true, jsx: { runtime: 'automatic' } };

/** Runs a TypeScript or JavaScript module, with its imports, and gives its exports. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  readText(file);
  const absolute = path.resolve(file);
  const plain = createJiti(absolute, SETTINGS);
  const loader = createJiti(absolute, {
    ...SETTINGS,
    tsconfigPaths: true,
    // Under `npx kscreen`, the module may have no kscreen of its own to import.
    virtualModules: plain.esmResolve('kscreen', { try: true }) ? {} : { kscreen },
    // jiti reads every file as UTF-8.
    transform: (options) => ({ code: plain.transform({ ...options, source: readText(options.filename ?? file) }) }),
  });
  try {
    return await loader.import(absolute);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The module cannot be loaded: ${causeOf(error).split('\nRequire stack:')[0]}`, { file });
  }
}
