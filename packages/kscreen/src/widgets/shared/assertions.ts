import { demand } from '../../errors/arguments';
import { isMatcherInput } from '../../matchers/builder';
import { property } from '../../matchers/property';
import { type NumberInput, type TextInput, toNumberMatcher, toTextMatcher } from '../../matchers/values';
import { describeValue } from '../../protocol/describe';
import type { Matcher } from '../../protocol/matcher';
import type { PropertyName } from '../../protocol/properties';
import { tidy } from '../../protocol/widgets';
import type { CallOptions } from '../../session/call';
import { callForValue, type Chain } from '../../views/chain';
import { isNode } from '../../views/node';
import { assertion, type ViewBase } from '../../views/view-base';

export function numberIs(name: PropertyName, input: NumberInput, who: string): Matcher {
  return property(name, toNumberMatcher(typeof input === 'number' ? tidy(input) : input, who));
}

/** The assertion that a declared text has a value. */
export function textAssertion<View extends ViewBase>(
  view: View,
  method: string,
  name: PropertyName,
  input: TextInput,
  options: CallOptions | undefined,
): Chain<View> {
  const value = toTextMatcher(input, method);
  return assertion(view, method, property(name, value), options, describeValue(value));
}

/** The assertion that a declared number has a value. */
export function numberAssertion<View extends ViewBase>(
  view: View,
  method: string,
  name: PropertyName,
  input: NumberInput,
  options: CallOptions | undefined,
): Chain<View> {
  return assertion(view, method, numberIs(name, input, method), options, describeValue(toNumberMatcher(input, method)));
}

/** The getter of the first of a property's names. */
export function firstGetter(
  view: ViewBase,
  method: string,
  name: 'error' | 'source',
  options: CallOptions | undefined,
): Promise<string | null> {
  return callForValue(view, method, '', options, async (call) => {
    const [first = null] = (await call.read({ query: call.query, name })) as string[];
    return first;
  });
}

export function demandBoolean(who: string, value: boolean): void {
  demand(typeof value === 'boolean', who, 'true or false', value);
}

/** Tells a call's options from an argument that may come before them. */
export function isOptions(input: unknown): input is CallOptions {
  if (Object.prototype.toString.call(input) !== '[object Object]' || isNode(input)) return false;
  return !isMatcherInput(input);
}
