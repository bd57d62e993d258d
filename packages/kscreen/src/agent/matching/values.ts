import type { ValueMatcher } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import { type Answer, type Doubt, every, opposite, some } from './answer';
import { judgeNumber } from './numbers';

const patterns = new WeakMap<ValueMatcher, RegExp>();

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isEqual(expected: unknown, actual: unknown): boolean {
  // A Date travels as its JSON.
  const plain: unknown = isObject(actual) && typeof actual.toJSON === 'function' ? actual.toJSON() : actual;
  if (!isObject(expected) || !isObject(plain)) return expected === plain;
  if (Array.isArray(expected) !== Array.isArray(plain) || Symbol.toStringTag in plain) return false;
  const keys = Object.keys(plain).filter((key) => plain[key] !== undefined);
  return keys.length === Object.keys(expected).length && keys.every((key) => isEqual(expected[key], plain[key]));
}

/** How the values of one property are read. */
export interface Reading {
  /** Brings an expected text into the form that the actual one has. */
  prepare?(expected: string): string;
  /** The language that a number is written in. */
  localeOf?(): string | undefined;
}

/** `5` and `'5'` are not equal, but a check that leans on that is a slip. */
function judgeEqual(expected: unknown, actual: unknown): Answer {
  if (expected === actual) return true;
  if (isObject(actual)) return isEqual(expected, actual);
  if (actual === null || typeof expected === typeof actual || String(expected) !== String(actual)) return false;
  return { cause: 'unclear', why: () => `${quote(actual)} is a ${typeof actual}, and ${quote(expected)} is not` };
}

function notAText(actual: unknown): Doubt | false {
  return actual !== null && { cause: 'unclear', why: () => `${quote(actual)} is not a text` };
}

function judgeField(actual: unknown, name: string, matcher: ValueMatcher, reading: Reading): Answer {
  if (actual === null) return false;
  if (isObject(actual) && name in actual) return judgeValue(matcher, actual[name], reading);
  return { cause: 'no state', why: () => `${quote(actual)} has no field ${quote(name)}` };
}

/** What a value matcher says of a value. */
export function judgeValue(matcher: ValueMatcher, actual: unknown, reading: Reading = {}): Answer {
  const { prepare, localeOf } = reading;
  switch (matcher.$match) {
    case 'equalTo':
      return judgeEqual(typeof matcher.value === 'string' && prepare ? prepare(matcher.value) : matcher.value, actual);
    case 'startsWith':
    case 'endsWith':
    case 'contains': {
      if (Array.isArray(actual) && matcher.$match === 'contains') {
        return some(actual, (entry) => judgeEqual(matcher.value, entry));
      }
      if (typeof actual !== 'string') return notAText(actual ?? null);
      // A space at the edge of a part is meant: "Note 1 " must not match "Note 10".
      const part = prepare ? prepare(`|${matcher.value}|`).slice(1, -1) : matcher.value;
      return actual[matcher.$match === 'contains' ? 'includes' : matcher.$match](part);
    }
    case 'pattern': {
      if (!patterns.has(matcher)) patterns.set(matcher, new RegExp(matcher.source, matcher.flags));
      return typeof actual === 'string' ? patterns.get(matcher)?.test(actual) === true : notAText(actual ?? null);
    }
    case 'greaterThan':
      return judgeNumber(actual, (number) => number > matcher.value, localeOf);
    case 'lessThan':
      return judgeNumber(actual, (number) => number < matcher.value, localeOf);
    case 'closeTo':
      return judgeNumber(actual, (number) => Math.abs(number - matcher.value) <= matcher.delta, localeOf);
    case 'fields':
      return every(matcher.fields, ({ name, value }) => judgeField(actual, name, value, reading));
    case 'allValues':
      return every(matcher.matchers, (inner) => judgeValue(inner, actual, reading));
    case 'anyValue':
      return some(matcher.matchers, (inner) => judgeValue(inner, actual, reading));
    case 'notValue':
      return opposite(judgeValue(matcher.matcher, actual, reading));
  }
}

/** Whether a value matcher says yes. */
export const testValue = (matcher: ValueMatcher, actual: unknown, reading?: Reading): boolean =>
  judgeValue(matcher, actual, reading) === true;

const isDenial = (matcher: ValueMatcher): boolean =>
  matcher.$match === 'notValue' || ('matchers' in matcher && matcher.matchers.every(isDenial));

/** For a property with several names, such as classes. One of them must fit, but a denial is about them all. */
export function judgeNames(matcher: ValueMatcher, names: readonly string[], reading: Reading): Answer {
  const judge = (inner: ValueMatcher): Answer => judgeNames(inner, names, reading);
  if (names.length === 0) return false;
  if (matcher.$match === 'notValue') return opposite(judge(matcher.matcher));
  if (matcher.$match === 'anyValue') return some(matcher.matchers, judge);
  if (matcher.$match === 'allValues' && isDenial(matcher)) return every(matcher.matchers, judge);
  return some(names, (name) => judgeValue(matcher, name, reading));
}
