// The Vitest environment that the plugin chooses. It makes the worker's own global object a window.
import { trackTimers } from '../runner/file-timers';
import { AMBIENT_TAB, loadBrowser } from './shared-window';

/** Returns the function that puts the global object back, for a worker that goes on to another environment. */
function saveGlobals(): () => void {
  const prototype = Object.getPrototypeOf(globalThis) as object;
  const saved = Object.getOwnPropertyDescriptors(globalThis) as Record<PropertyKey, PropertyDescriptor>;
  return () => {
    Object.setPrototypeOf(globalThis, prototype);
    for (const key of Reflect.ownKeys(saved)) Reflect.defineProperty(globalThis, key, saved[key]!);
  };
}

function setup(_: unknown, { url }: { url?: string }): { teardown(): void } {
  const browser = loadBrowser();
  const restore = saveGlobals();
  const known = new Set(Reflect.ownKeys(globalThis));
  const endTimers = trackTimers(globalThis);
  const tab = browser.installAmbientTab(url);
  Object.defineProperty(globalThis, AMBIENT_TAB, { value: tab, configurable: true });
  const added = Reflect.ownKeys(globalThis).filter((key) => !known.has(key));
  return {
    teardown() {
      endTimers();
      tab.dispose();
      for (const key of added) Reflect.deleteProperty(globalThis, key);
      restore();
    },
  };
}

function setupVM(): never {
  throw new Error(
    "kscreen does not run in Vitest's vmThreads and vmForks pools. Set `test.pool` to 'forks' or 'threads'.",
  );
}

// Either has components and styles compiled as for a browser. Vitest 3 demands the first, and 4 warns of it.
const isVitest3 = parseInt(process.env.KSCREEN_VITEST ?? '3') < 4;

export default {
  name: 'kscreen',
  ...(isVitest3 ? { transformMode: 'web' } : { viteEnvironment: 'client' }),
  setup,
  setupVM,
};
