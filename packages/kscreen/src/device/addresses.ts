// The arguments that intents and requests share: an address, and how many times.
import { demand } from '../errors/arguments';
import { invalidMatcher } from '../matchers/trees';
import { filled, type NumberInput, type TextInput, toNumberMatcher, toTextMatcher } from '../matchers/values';
import type { ValueMatcher } from '../protocol/matcher';

export const toAddress = (input: TextInput, who: string): ValueMatcher =>
  toTextMatcher(typeof input === 'string' ? filled(input, who) : input, who);

/** A RegExp is tested against the absolute URL, so one for the start of a path fits nothing. */
export function refusePathPattern(address: ValueMatcher, who: string): void {
  if (address.$match !== 'pattern' || !/^\^\\\/[^|]*$/.test(address.source)) return;
  const needs = "a RegExp that can fit a whole URL (for a path, use startsWith('/…'))";
  throw invalidMatcher(who, needs, `/${address.source}/`);
}

/** Other tools read `*` and `/:id` as wildcards. Here they would fit nothing, and nobody would be told. */
export function toRequestAddress(input: TextInput, who: string): ValueMatcher {
  const address = toAddress(input, who);
  refusePathPattern(address, who);
  if (typeof input !== 'string' || !/^[^?]*(\*|\/:\w)/.test(input)) return address;
  throw invalidMatcher(
    who,
    "an address with no wildcard (for many addresses, use startsWith('/…') or a RegExp)",
    input,
  );
}

export function toTimes(times: NumberInput): ValueMatcher {
  demand(typeof times !== 'number' || (Number.isInteger(times) && times >= 0), 'times', 'a whole number from 0', times);
  return toNumberMatcher(times, 'times');
}
