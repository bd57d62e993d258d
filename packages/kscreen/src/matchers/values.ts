import type { Json, ValueMatcher } from '../protocol/matcher';
import { invalidMatcher, isTree, parseValueTree, toJson, valueTree } from './trees';

/** A whole text, a RegExp or a value matcher. */
export type TextInput = string | RegExp | ValueMatcher;

/** A number or a value matcher. */
export type NumberInput = number | ValueMatcher;

/** A value of this type or a value matcher. An object needs only the fields that matter, at any depth. */
export type ValueInput<Value> =
  | ValueMatcher
  | (unknown extends Value
      ? unknown
      : Value extends string
        ? Value | RegExp
        : Value extends Date
          ? Value
          : Value extends readonly (infer Entry)[]
            ? readonly ValueInput<Entry>[]
            : Value extends object
              ? { readonly [Key in keyof Value]?: ValueInput<Value[Key]> }
              : Value);

const typeOf = (input: unknown): string => Object.prototype.toString.call(input).slice(8, -1);

function holdsMatcher(input: unknown): boolean {
  if (isTree(input) || typeOf(input) === 'RegExp') return true;
  return typeof input === 'object' && input !== null && Object.values(input).some(holdsMatcher);
}

/** Turns a value, a RegExp or a partial object into a value matcher. */
export function toValueMatcher(input: unknown, who: string): ValueMatcher {
  if (isTree(input)) return parseValueTree(input, who);
  if (typeOf(input) === 'RegExp') {
    const { source, flags } = input as RegExp;
    // These two flags make a RegExp remember where it last matched.
    return valueTree({ $match: 'pattern', source, flags: flags.replace(/[gy]/g, '') });
  }
  if (Array.isArray(input) && holdsMatcher(input))
    return toValueMatcher(Object.assign({ length: input.length }, input), who);
  if (typeOf(input) !== 'Object') return valueTree({ $match: 'equalTo', value: toJson(input, who) });
  const fields = Object.entries(input as object).map(([name, value]) => ({
    name,
    value: toValueMatcher(value, `The field "${name}" of ${who}`),
  }));
  if (fields.length === 0) throw invalidMatcher(who, 'at least one field to compare', input);
  return valueTree({ $match: 'fields', fields });
}

export function toTextMatcher(input: TextInput, who: string): ValueMatcher {
  if (typeof input === 'string' || typeOf(input) === 'RegExp' || isTree(input)) return toValueMatcher(input, who);
  throw invalidMatcher(who, 'a string, a RegExp or a value matcher', input);
}

export function toNumberMatcher(input: NumberInput, who: string): ValueMatcher {
  if (Number.isFinite(input) || isTree(input)) return toValueMatcher(input, who);
  throw invalidMatcher(who, 'a number or a value matcher', input);
}

/** Refuses a blank string, which would match everything or nothing. */
export function filled(text: string, who: string): string {
  if (typeof text !== 'string' || text.trim() === '') throw invalidMatcher(who, 'a string that is not blank', text);
  return text;
}

function finite(value: number, who: string): number {
  if (!Number.isFinite(value)) throw invalidMatcher(who, 'a finite number', value);
  return value;
}

/** Equal to the value, in depth. @example checkData({ tags: equalTo(['a', 'b']) }) */
export function equalTo(value: Json | Date): ValueMatcher {
  if (holdsMatcher(value)) throw invalidMatcher('equalTo', 'a plain value, with no matcher in it', value);
  return valueTree({ $match: 'equalTo', value: toJson(value, 'equalTo') });
}

/** @example withText(startsWith('Note')) */
export function startsWith(text: string): ValueMatcher {
  return valueTree({ $match: 'startsWith', value: filled(text, 'startsWith') });
}

/** @example withText(endsWith('.pdf')) */
export function endsWith(text: string): ValueMatcher {
  return valueTree({ $match: 'endsWith', value: filled(text, 'endsWith') });
}

/** A text that holds this text, or an array that holds it as an entry. @example withText(contains('milk')) */
export function contains(text: string): ValueMatcher {
  return valueTree({ $match: 'contains', value: filled(text, 'contains') });
}

/** A number, or a text that shows one such as `$1,200`, above the limit. @example list.hasSize(greaterThan(10)) */
export function greaterThan(limit: number): ValueMatcher {
  return valueTree({ $match: 'greaterThan', value: finite(limit, 'greaterThan') });
}

/** A number, or a text that shows one such as `15%`, below the limit. @example stock.hasText(lessThan(5)) */
export function lessThan(limit: number): ValueMatcher {
  return valueTree({ $match: 'lessThan', value: finite(limit, 'lessThan') });
}

/** A number within `delta` of the value. @example veil.hasAlpha(closeTo(0.5, 0.1)) */
export function closeTo(value: number, delta: number = 0.005): ValueMatcher {
  if (finite(delta, 'closeTo') < 0) throw invalidMatcher('closeTo', 'a delta from 0', delta);
  return valueTree({ $match: 'closeTo', value: finite(value, 'closeTo'), delta });
}
