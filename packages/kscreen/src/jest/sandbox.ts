import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import vm from 'node:vm';
import type * as Browser from '../headless/browser';
import { CachedScript } from './code-cache';

const load = createRequire(__filename);
let compiled: CachedScript | undefined;

/**
 * Evaluates the headless window inside a test file's sandbox. Each file so gets DOM classes of its own, which nothing
 * that it does to a prototype outlives, and whose arrays and errors are those of its own realm.
 */
export function loadBrowser(context: vm.Context, cacheDirectory: string | undefined): typeof Browser {
  const filename = load.resolve('./browser.js');
  compiled ??= new CachedScript(
    `(function (module, require) {${readFileSync(filename, 'utf8')}\n})`,
    filename,
    cacheDirectory,
  );
  const module = { exports: {} };
  (compiled.script.runInContext(context) as (...args: unknown[]) => void)(module, load);
  return module.exports as typeof Browser;
}

export const saveCompiledBrowser = (): void => compiled?.save();

/**
 * Jest's sandbox intercepts each read of a global, which makes a framework several times slower. This has the context
 * that `create` makes use an ordinary global object, for which Jest has no option.
 */
export function withPlainGlobal<Result>(create: () => Result): Result {
  const { createContext } = vm;
  vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
  try {
    return create();
  } finally {
    vm.createContext = createContext;
  }
}
