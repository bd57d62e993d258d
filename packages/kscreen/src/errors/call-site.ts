import type { ErrorCode } from '../protocol/failure';
import { errorOf, type KScreenError } from './errors';

const FRAMES_KEPT = 30;
/** Frames in kscreen's own bundles, in any copy of them, and in Node's internals. */
const OWN_FRAME = /[\\/](kscreen|steps)[\\/]dist[\\/][\w-]+\.js:|\(node:|at node:|\(<anonymous>\)$/;

/** Where the user made a call. The stack is taken at once, and formatted only if it is read. */
export class CallSite {
  readonly #holder: { stack?: string } = {};

  constructor() {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = FRAMES_KEPT;
    Error.captureStackTrace(this.#holder, CallSite);
    Error.stackTraceLimit = limit;
  }

  #frames(): string[] {
    return (this.#holder.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line) && !OWN_FRAME.test(line));
  }

  /** `file:line:column`. */
  get location(): string {
    const frame = this.#frames()[0]?.trim() ?? '';
    return (/^at [^(]*\((.+:\d+:\d+)\)$/.exec(frame) ?? /^at (?:async )?(.+)$/.exec(frame))?.[1] ?? 'an unknown line';
  }

  /** Makes the error's stack start at the user's line. */
  stamp<Type extends Error>(error: Type): Type {
    error.stack = [`${error.name}: ${error.message}`, ...this.#frames()].join('\n');
    return error;
  }
}

/** An error for misuse, to throw at once. */
export function misuse(code: ErrorCode, message: string): KScreenError {
  return new CallSite().stamp(errorOf(code, message));
}
