import type { PageWindow } from '../page-window';

/** Runs code in the window's realm. Its stack frames, and an error in its syntax, name its address. */
export function evaluate(window: PageWindow, code: string, address: string | undefined): unknown {
  const name = address?.startsWith('data:') ? undefined : address;
  try {
    return window.eval(name ? `${code}\n//# sourceURL=${name}` : code);
  } catch (error) {
    const isOfText = name && error instanceof window.SyntaxError && !error.stack?.includes(name);
    throw isOfText ? new window.SyntaxError(`${error.message} in ${name}`) : error;
  }
}
