import { TextDecoder, TextEncoder } from 'node:util';
import type * as Taffy from 'taffy-layout/wasm';

export type TaffyModule = typeof Taffy;

let loaded: TaffyModule | undefined;

/** Loads and compiles Taffy on first use, so that a page with no flex or grid container never pays for it. */
export function taffy(): TaffyModule {
  if (loaded) return loaded;
  // The bindings take these from the global scope as they load, and Jest's jsdom environment has neither.
  const missing = Object.entries({ TextDecoder, TextEncoder }).filter(([name]) => !(name in globalThis));
  for (const [name, value] of missing) Reflect.set(globalThis, name, value);
  try {
    /* eslint-disable @typescript-eslint/no-require-imports -- layout is synchronous, and `import()` is not */
    loaded = (require('./taffy-bundle') as typeof import('./taffy-bundle')).start();
    /* eslint-enable @typescript-eslint/no-require-imports */
  } finally {
    for (const [name] of missing) Reflect.deleteProperty(globalThis, name);
  }
  return loaded;
}
