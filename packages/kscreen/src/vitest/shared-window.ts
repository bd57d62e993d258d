import { createRequire } from 'node:module';
import type { Tab } from '@kscreen/window';
import type * as Browser from '../headless/browser';

/** Vitest loads an environment and a set-up file apart, so the first leaves its tab for the second on the global object. */
export const AMBIENT_TAB = Symbol.for('kscreen.ambientTab');

export const ambientTab = (): Tab | undefined => Reflect.get(globalThis, AMBIENT_TAB) as Tab | undefined;

/** Node's own loader gives both of them the same copy. */
export const loadBrowser = (): typeof Browser => createRequire(import.meta.url)('./browser.js') as typeof Browser;
