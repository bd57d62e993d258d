import { scopedPage } from './page-scope';
import { Patches } from './patches';

const lenders: object[] = [];
const lentNames = new Set<string>();
const patches = new Patches();
let hasOwnWindow = false;

/** Outside any page's scope the process keeps a window of its own, if it has one, and else sees the latest. */
function lender(): object | undefined {
  const window = scopedPage()?.window;
  if (window && lenders.includes(window)) return window;
  return hasOwnWindow ? undefined : lenders.at(-1);
}

function lend(name: string): void {
  const own = Object.defineProperty({}, name, Object.getOwnPropertyDescriptor(globalThis, name) ?? { writable: true });
  lentNames.add(name);
  patches.define(globalThis, name, {
    get: (): unknown => Reflect.get(lender() ?? own, name, lender() ?? globalThis),
    set: (value: unknown): void => void Reflect.set(lender() ?? own, name, value),
  });
}

/** Whether `document` is only on loan. */
export const isDocumentLent = (): boolean => lenders.length > 0 && !hasOwnWindow;

/**
 * Makes a window's properties the process's globals, since an app's modules use `window` and `document` bare.
 * Returns the function that gives them back. With `everywhere`, code outside the page's scope sees them too.
 */
export function lendGlobals(window: object, names: string[], everywhere: boolean): () => void {
  // All are read first: Node makes some of its classes on first use, and must not build those on lent ones.
  const isShared = (name: string, value: unknown): boolean =>
    typeof value === 'function' && value === Object.getOwnPropertyDescriptor(globalThis, name)?.value;
  const differing = names.filter((name) => !lentNames.has(name) && !isShared(name, Reflect.get(window, name)));
  if (lenders.length === 0) hasOwnWindow = !everywhere;
  lenders.push(window);
  differing.forEach(lend);
  return () => {
    lenders.splice(lenders.indexOf(window), 1);
    if (lenders.length > 0) return;
    patches.undo();
    lentNames.clear();
  };
}
