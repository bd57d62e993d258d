import type { Box } from './input';

/** Each code, with the class of error that carries it. Only a `check` is worth another attempt. */
export const errorCodes = {
  VIEW_NOT_FOUND: 'check',
  AMBIGUOUS_VIEW: 'check',
  ASSERTION_FAILED: 'check',
  NOT_ACTIONABLE: 'check',
  NOT_IDLE: 'check',
  PAGE_NAVIGATING: 'check',
  ROW_NOT_FOUND: 'check',
  WRONG_ROW_KIND: 'check',
  LIST_NOT_READY: 'check',
  LIST_AMBIGUOUS: 'check',
  LIST_KEPT_CHANGING: 'check',
  LIST_TOO_LONG: 'check',
  NO_ADAPTER: 'check',
  INVALID_MATCHER: 'usage',
  INVALID_ARGUMENT: 'usage',
  UNBOUND_VIEW: 'usage',
  NOT_AWAITED: 'usage',
  NO_SESSION: 'usage',
  SESSION_CLOSED: 'usage',
  CUSTOM_CODE_FAILED: 'usage',
  UNKNOWN_SERVICE: 'usage',
  SERVICE_CYCLE: 'usage',
  UNSUPPORTED: 'usage',
  PAGE_ERROR: 'page',
  PAGE_CLOSED: 'page',
  PAGE_UNRESPONSIVE: 'page',
} as const satisfies Record<string, 'check' | 'usage' | 'page'>;

export type ErrorCode = keyof typeof errorCodes;

/** The costly part of a failure's message. It is built once, after the last attempt. */
export interface Explanation {
  readonly expected?: string;
  readonly actual?: string;
  /** Lines such as the nearest misses. */
  readonly details?: readonly string[];
  /** What to do next. */
  readonly hint?: string;
  /** Where the target is, to mark it in a picture. */
  readonly box?: Box;
}

/** Why one attempt did not succeed. */
export interface Failure {
  readonly code: ErrorCode;
  /** One sentence. */
  readonly summary: string;
  /** Another attempt cannot help. */
  readonly final?: boolean;
  /** Fetches the explanation, through the `explain` command. */
  readonly ticket?: number;
}

export type Outcome<Value = unknown> = (
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure }
) & {
  /** The milliseconds that it took to reach a row. They do not count against the call's timeout. */
  readonly searchTime?: number;
};
