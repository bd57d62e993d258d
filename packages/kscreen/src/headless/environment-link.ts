import type { Session } from '../index';
import type * as Browser from './browser';

/** What the Jest environment and the Vitest plugin leave on the global object for `launch`. */
export interface EnvironmentLink {
  readonly browser: typeof Browser;
  /** Gives the session to the running test, which closes it when it ends. */
  adopt(session: Session): void;
  /** Whether the caller is a concurrent test. Jest 29 runs those even beside ordinary ones, which use the ambient window. */
  isConcurrent(): boolean;
}

export const ENVIRONMENT_LINK = Symbol.for('kscreen.environment');
