import { inspect } from 'node:util';
import { CheckError, KScreenError, UsageError } from 'kscreen';

const MAX_LINES = 40;
/** A frame in any copy of either package, or in Node's internals. */
const OWN_FRAME = /[\\/](kscreen|steps)[\\/]dist[\\/]|[( ]node:/;

/** `instanceof Error` is false for an error from outside a test's sandbox. */
function isError(value: unknown): value is Error {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, 'message') === 'string';
}

export function messageOf(error: unknown): string {
  return isError(error) ? error.message : inspect(error);
}

/** Whether something was not as expected, as opposed to a fault in the test or the app. */
export function isAssertionFailure(error: unknown): boolean {
  if (error instanceof KScreenError) return error instanceof CheckError;
  if (!isError(error)) return false;
  return 'matcherResult' in error || [error.name, error.constructor?.name].some((name) => /AssertionError/.test(name));
}

const isFrame = (line: string): boolean => /^\s+at /.test(line);
const isUserFrame = (line: string): boolean => isFrame(line) && !OWN_FRAME.test(line);

/** The frames of an error's stack that are the user's. */
export function framesOf(error: unknown): string[] {
  return isError(error) ? String(error.stack).split('\n').filter(isUserFrame) : [];
}

/** Drops the thirty or so frames through which a run reached the user's code. */
function trimStack(error: Error): void {
  if (typeof error.stack !== 'string') return;
  const lines = error.stack.split('\n');
  const first = lines.findIndex(isUserFrame);
  if (first < 0) return;
  define(error, 'stack', lines.filter((line, at) => at < first || !isFrame(line) || isUserFrame(line)).join('\n'));
}

/** Gives an error the stack of `site`, so that runners show the user's line. */
export function placeAt<Type extends Error>(site: unknown, error: Type): Type {
  error.stack = [`${error.name}: ${error.message}`, ...framesOf(site)].join('\n');
  return error;
}

/** Throws unless `holds`: "step needs a function as its body, but got 3." */
export function demand(holds: boolean, who: string, needs: string, got: unknown): asserts holds {
  if (holds) return;
  const error = new UsageError('INVALID_ARGUMENT', `${who} needs ${needs}, but got ${inspect(got, { depth: 0 })}.`);
  throw placeAt(error, error);
}

export function demandFunction(who: string, got: unknown): void {
  demand(typeof got === 'function', who, 'a function', got);
}

export function demandName(who: string, got: unknown): void {
  demand(typeof got === 'string' && got.trim() !== '', who, 'a name', got);
}

function define(error: object, key: string, value: unknown): void {
  Reflect.defineProperty(error, key, { value, writable: true, configurable: true });
}

/** Adds a line to an error's message, in its stack too, since that is what runners print. */
export function addLine(error: unknown, line: string, gap = '\n'): void {
  if (!isError(error)) return;
  const { message, stack } = error;
  if (error instanceof KScreenError && `${message}${gap}`.split('\n').length > MAX_LINES) return;
  const longer = `${message.trimEnd()}${gap}${line}`;
  if (stack !== undefined) {
    // The message may hold frames of its own, and the stack may not hold the message.
    const from = stack.includes(message) ? stack.indexOf(message) + message.length : 0;
    const end = from + stack.slice(from).search(/\n\s+at |$/);
    define(error, 'stack', `${stack.slice(0, end).trimEnd()}${gap}${line}${stack.slice(end)}`);
  }
  define(error, 'message', longer);
  // Jest rewrites the failures of Node's `assert`, and keeps only a message that the user gave.
  if ('generatedMessage' in error) define(error, 'generatedMessage', false);
}

/** The error for what a step threw. It is the same object where that can take the step's path. */
export function nameStep(thrown: unknown, path: readonly string[]): unknown {
  if (isError(thrown)) trimStack(thrown);
  if (path.length === 0) return thrown;
  const isUsable = isError(thrown) && Object.isExtensible(thrown);
  const error = isUsable ? thrown : new Error(`A step threw: ${messageOf(thrown)}`, { cause: thrown });
  if ((error as Partial<KScreenError>).stepPath?.length) return error;
  addLine(error, `Step: ${path.join(' > ').replace(/\s+/g, ' ')}`, '\n\n');
  define(error, 'stepPath', path);
  return error;
}

/** Masks secrets in the parts of an error that runners print. */
export function redactError(error: unknown, redact: (text: string) => string, seen = new Set<unknown>()): void {
  if (!isError(error) || seen.has(error)) return;
  seen.add(error);
  for (const key of ['message', 'stack', 'actual', 'expected', 'matcherResult']) {
    const value: unknown = Reflect.get(error, key);
    if (value === undefined) continue;
    const shown = typeof value === 'string' ? value : inspect(value);
    if (redact(shown) !== shown) define(error, key, redact(shown));
  }
  const { cause, errors } = error as Partial<AggregateError>;
  for (const inner of [cause, ...(Array.isArray(errors) ? errors : [])]) redactError(inner, redact, seen);
}

/** One error for all that a run threw, with the first at its head. */
export function combine(errors: readonly unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  const message = errors.map(messageOf).join('\n\nThen the clean-up failed too: ');
  return placeAt(errors[0], new AggregateError(errors, message));
}
