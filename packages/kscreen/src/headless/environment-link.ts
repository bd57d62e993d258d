import type { Session } from '../index';
import type * as Browser from './browser';

/** What the Jest environment leaves on the global object for `launch`. */
export interface EnvironmentLink {
  readonly browser: typeof Browser;
  /** Gives the session to the running test, which closes it when it ends. */
  adopt(session: Session): void;
}

export const ENVIRONMENT_LINK = Symbol.for('kscreen.environment');
