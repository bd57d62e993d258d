import { AsyncLocalStorage } from 'node:async_hooks';
import type { SessionCore } from './core';
import type { Scope } from './scope';

/** All of kscreen's process-wide state. */
interface Runtime {
  /** The open sessions. The last is the current one. */
  readonly sessions: SessionCore[];
  readonly scopes: AsyncLocalStorage<Scope>;
  openScopes: number;
  /** The source of each function that a user defined to run in the page, by name. */
  readonly pageFunctions: Map<string, string>;
}

const holder = globalThis as { [key: symbol]: Runtime | undefined };

/** It lives on the global object, so that every loaded copy of kscreen shares it. */
export const runtime: Runtime = (holder[Symbol.for('kscreen.runtime')] ??= {
  sessions: [],
  scopes: new AsyncLocalStorage(),
  openScopes: 0,
  pageFunctions: new Map(),
});
