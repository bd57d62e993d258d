import path from 'node:path';
import { createJiti, type JitiOptions } from 'jiti';
import * as kscreen from '../../index';
import { causeOf, InputError } from '../input-error';
import { readText } from './read-text';

const SETTINGS: JitiOptions = { fsCache: false, interopDefault: true, jsx: { runtime: 'automatic' } };

/** Runs a TypeScript or JavaScript module, with its imports, and gives its exports. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  const source = readText(file);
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
  const { exit } = process;
  // Its exit code would pass for the command's verdict.
  process.exit = () => {
    throw new Error('It calls process.exit.');
  };
  try {
    const ext = path.extname(file).toLowerCase();
    // jiti and Node know extensions only in lower case.
    const settings = { filename: absolute, ext, async: true, forceTranspile: true };
    const exports = await (file.endsWith(ext) ? loader.import(absolute) : loader.evalModule(source, settings));
    return exports as Record<string, unknown>;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The module cannot be loaded: ${causeOf(error)
        .replace(/\nRequire stack:.*/s, '')
        .replace(/\s*\n\s*/g, ' ')}`,
      { file },
    );
  } finally {
    process.exit = exit;
  }
}
