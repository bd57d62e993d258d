import { testValue } from '../agent/matching/values';
import { matchesUrl } from '../agent/watcher/match-intent';
import { greaterThan, type NumberInput, type TextInput } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import type { Outcome } from '../protocol/failure';
import type { ValueMatcher } from '../protocol/matcher';
import type { PageRequest } from '../protocol/network';
import { count, revealInvisible } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { toRequestAddress, toTimes } from './addresses';
import { type CoreSource, deviceCall, listed, partOf } from './device-call';

export interface RequestedOptions extends CallOptions {
  /** How many requests must match: at least one by default. With an upper limit, the page first gets to settle. */
  readonly times?: NumberInput;
}

const MAX_LISTED = 6;

const describe = ({ method, url }: PageRequest): string => revealInvisible(`${method} ${url}`);

function miss(summary: string, final: boolean): Outcome<never> {
  return { ok: false, failure: { code: 'ASSERTION_FAILED', summary, final } };
}

function judge(all: readonly PageRequest[], address: ValueMatcher, expected: ValueMatcher): Outcome<void> {
  const matching = all.filter((request) => matchesUrl(address, request));
  if (!testValue(expected, matching.length)) {
    const heading = matching.length > 0 ? 'The matches, latest first:' : 'The page requested, latest first:';
    const latestFirst = (matching.length > 0 ? matching : all).map(describe).reverse();
    const summary =
      `Found ${count(matching.length, 'matching request')}, and expected ${describeValue(expected)}.\n` +
      (all.length === 0 ? 'The page has made no request.' : heading + listed(latestFirst, MAX_LISTED));
    // The log only grows, so a count that is too high stays so.
    return miss(summary, expected.$match === 'equalTo' && matching.length > Number(expected.value));
  }
  // "It was never requested" is a slip if it holds only because the address was written without its query.
  const isNear = ({ url, from }: PageRequest): boolean => matchesUrl(address, { url: url.replace(/\?.*/, ''), from });
  const near = matching.length === 0 && address.$match === 'equalTo' ? all.find(isNear) : undefined;
  if (!near) return { ok: true, value: undefined };
  const advice = 'An address includes its query: write that too, or use a RegExp.';
  return miss(`The page requested ${describe(near)}, which differs only in its query.\n${advice}`, true);
}

export function wasRequested(coreFor: CoreSource, input: TextInput, options?: RequestedOptions): Promise<void> {
  const address = toRequestAddress(input, 'network.wasRequested');
  const expected = toTimes(options?.times ?? greaterThan(0));
  const body = (call: Call): Promise<void> =>
    call.retry(async () => {
      const look = async (): Promise<Outcome<void>> =>
        judge(await partOf(call.core.driver, 'network').requests(), address, expected);
      const first = await look();
      if (!first.ok || expected.$match === 'greaterThan') return first;
      // One more request would make it wrong, and a debounce or an answer that is still to come may send one.
      const settled = await call.send('outwaitWork', {});
      return settled.ok ? look() : settled;
    });
  return deviceCall(coreFor, { name: 'network.wasRequested', shown: describeValue(address), options, body });
}
