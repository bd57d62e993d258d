import vm from 'node:vm';
import type { PageWindow } from '../page-window';
import { memoize } from '../rendering/bounded-cache';

const SCRIPTS_KEPT = 200;

/** Stack frames, and an error in the code's syntax, then name its address. */
export const withAddress = (code: string, address: string | undefined): string =>
  address && !address.startsWith('data:') ? `${code}\n//# sourceURL=${address}` : code;

/**
 * Undefined for a syntax error. The next test's page has the same scripts, and takes over all that V8 has compiled of them.
 * With no file name, as under `eval`, a script's top level is not taken for that of a module of the test.
 */
export const compile = memoize((code): vm.Script | undefined => {
  try {
    return new vm.Script(code, { filename: '' });
  } catch {
    return undefined;
  }
}, SCRIPTS_KEPT);

/** Runs code in the window's realm, in a scope of its own. */
export function evaluate(window: PageWindow, code: string, address: string | undefined): unknown {
  const named = withAddress(code, address);
  try {
    return window.eval(named);
  } catch (error) {
    const isOfText = named !== code && error instanceof window.SyntaxError && !error.stack?.includes(address!);
    throw isOfText ? new window.SyntaxError(`${error.message} in ${address}`) : error;
  }
}

/** As `evaluate`, and quicker, for code that declares no name at its top level. */
export function evaluateClosed(window: PageWindow, code: string, address: string | undefined): unknown {
  const script = vm.isContext(window) && compile(withAddress(code, address));
  return script ? script.runInContext(window, { displayErrors: false }) : evaluate(window, code, address);
}
