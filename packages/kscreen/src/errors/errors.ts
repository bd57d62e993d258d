import { type ErrorCode, errorCodes } from '../protocol/failure';
import type { Box } from '../protocol/input';

const CLASSES = Symbol.for('kscreen.errorClasses');
const CLASS_NAME = Symbol.for('kscreen.errorClassName');

export interface ErrorFacts {
  readonly cause?: unknown;
  readonly path?: string;
  readonly stepPath?: readonly string[];
  readonly expected?: string;
  readonly actual?: string;
  readonly box?: Box;
}

/**
 * Every failure that kscreen reports. `instanceof` holds across copies of the package.
 *
 * @example
 * if (error instanceof KScreenError && error.code === 'VIEW_NOT_FOUND') console.log(error.path);
 */
export class KScreenError extends Error {
  readonly code: ErrorCode;
  /** The field that the call was made on: `NoteListScreen.notes[9000].text`. */
  declare readonly path?: string;
  /** The steps that the call ran in, outermost first. */
  declare readonly stepPath?: readonly string[];
  declare readonly expected?: string;
  declare readonly actual?: string;
  /** Where the target was on screen. */
  declare readonly box?: Box;

  constructor(code: ErrorCode, message: string, { cause, ...facts }: ErrorFacts = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    // Hidden, because runners print an error's enumerable fields and the message already holds these.
    // Writable, because Vitest rewrites `expected` and `actual`.
    for (const [key, value] of Object.entries(facts))
      if (value !== undefined) Object.defineProperty(this, key, { value, writable: true, configurable: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return false;
    if (!Object.hasOwn(this, CLASS_NAME)) return Function.prototype[Symbol.hasInstance].call(this, value);
    const classes = Reflect.get(value, CLASSES) as string[] | undefined;
    return classes?.includes(Reflect.get(this, CLASS_NAME) as string) ?? false;
  }
}

/** The page was not as the test expected, and did not become so in time. */
export class CheckError extends KScreenError {}

/** The test asked for something that cannot work. Waiting does not help. */
export class UsageError extends KScreenError {}

/** The page threw an uncaught error, closed, crashed or stopped answering. */
export class PageError extends KScreenError {}

for (const [name, type] of Object.entries({ KScreenError, CheckError, UsageError, PageError })) {
  Object.defineProperty(type, CLASS_NAME, { value: name });
  Object.defineProperty(type.prototype, CLASSES, { value: ['KScreenError', name] });
  Object.defineProperty(type.prototype, 'name', { value: name, writable: true, configurable: true });
}

// `expected` and `actual` are descriptions, of which Vitest and Mocha would otherwise print a diff.
Object.defineProperty(KScreenError.prototype, 'showDiff', { value: false, writable: true, configurable: true });

export function errorOf(code: ErrorCode, message: string, facts?: ErrorFacts): KScreenError {
  return new { check: CheckError, usage: UsageError, page: PageError }[errorCodes[code]](code, message, facts);
}
