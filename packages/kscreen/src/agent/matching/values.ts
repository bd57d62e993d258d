import type { ValueMatcher } from '../../protocol/matcher';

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

/** A number, or a text that is nothing but one. Anything else is NaN, which fails every comparison. */
function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;
}

/** Tests a value. `prepare` brings an expected text into the form that the actual one has. */
export function testValue(matcher: ValueMatcher, actual: unknown, prepare?: (expected: string) => string): boolean {
  switch (matcher.$match) {
    case 'equalTo':
      if (typeof matcher.value === 'string' && prepare) return prepare(matcher.value) === actual;
      return matcher.value === actual || (isObject(actual) && isEqual(matcher.value, actual));
    case 'startsWith':
    case 'endsWith':
    case 'contains': {
      if (Array.isArray(actual)) return matcher.$match === 'contains' && actual.includes(matcher.value);
      if (typeof actual !== 'string') return false;
      // A space at the edge of a part is meant: "Note 1 " must not match "Note 10".
      const part = prepare ? prepare(`|${matcher.value}|`).slice(1, -1) : matcher.value;
      return actual[matcher.$match === 'contains' ? 'includes' : matcher.$match](part);
    }
    case 'pattern': {
      if (!patterns.has(matcher)) patterns.set(matcher, new RegExp(matcher.source, matcher.flags));
      return typeof actual === 'string' && patterns.get(matcher)?.test(actual) === true;
    }
    case 'greaterThan':
      return toNumber(actual) > matcher.value;
    case 'lessThan':
      return toNumber(actual) < matcher.value;
    case 'closeTo':
      return Math.abs(toNumber(actual) - matcher.value) <= matcher.delta;
    case 'fields':
      return isObject(actual) && matcher.fields.every(({ name, value }) => testValue(value, actual[name], prepare));
    case 'allValues':
      return matcher.matchers.every((inner) => testValue(inner, actual, prepare));
    case 'anyValue':
      return matcher.matchers.some((inner) => testValue(inner, actual, prepare));
    case 'notValue':
      return !testValue(matcher.matcher, actual, prepare);
  }
}
