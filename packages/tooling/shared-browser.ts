import type { Browser } from 'playwright-core';

/** The Chromium of this Jest worker. Leave it open: the contexts that a file opens are closed after that file. */
export const sharedBrowser = (): Promise<Browser> => Reflect.get(globalThis, 'KSCREEN_BROWSER')();
