import { testValue } from '../agent/matching/values';
import { matchesIntent } from '../agent/watcher/match-intent';
import { invalidMatcher, isTree } from '../matchers/trees';
import { filled, type NumberInput, type TextInput } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import { type Intent, INTENT_KINDS, type IntentKind, type IntentMatcher } from '../protocol/device';
import { count, quote, revealInvisible } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { refusePathPattern, toAddress, toTimes } from './addresses';
import { changeSettings, type CoreSource, deviceAction, deviceCall, deviceDriverOf, listed } from './device-call';

/** An address, whole or relative to the page, a RegExp or a value matcher; or any of an intent's fields. */
export type IntentInput =
  TextInput | { readonly url?: TextInput; readonly kind?: IntentKind; readonly target?: string };

export interface IntendedOptions extends CallOptions {
  /** How many intents must match: exactly one by default. */
  readonly times?: NumberInput;
}

const MAX_LISTED = 6;

function toIntentMatcher(input: IntentInput, who: string): IntentMatcher {
  const hasFields = Object.prototype.toString.call(input) === '[object Object]' && !isTree(input);
  const fields = (hasFields ? input : { url: input }) as Exclude<IntentInput, TextInput>;
  const entries = Object.entries(fields);
  // A field that is misspelt or undefined would be no condition at all.
  if (
    entries.length === 0 ||
    entries.some(([name, value]) => !['url', 'kind', 'target'].includes(name) || value === undefined)
  ) {
    throw invalidMatcher(who, 'an address, a RegExp, a value matcher, or an object of url, kind or target', input);
  }
  const { url, kind, target } = fields;
  if (kind !== undefined && !INTENT_KINDS.includes(kind))
    throw invalidMatcher(who, `a kind among ${INTENT_KINDS.join(', ')}`, kind);
  return {
    kind,
    target: target === undefined ? undefined : filled(target, who),
    url: url === undefined ? undefined : toAddress(url, who),
  };
}

function describeMatcher({ url, kind, target }: IntentMatcher): string {
  const fields = [
    url && `url: ${describeValue(url)}`,
    kind && `kind: ${quote(kind)}`,
    target && `target: ${quote(target)}`,
  ];
  return url && !kind && !target ? describeValue(url) : `{ ${fields.filter(Boolean).join(', ')} }`;
}

const describeIntent = ({ kind, url, target }: Intent): string =>
  revealInvisible(`${kind} ${url}${target === '_self' ? '' : ` in ${target}`}`);

export function intended(coreFor: CoreSource, input: IntentInput, options?: IntendedOptions): Promise<void> {
  const matcher = toIntentMatcher(input, 'intended');
  const { times = 1 } = options ?? {};
  const expected = toTimes(times);
  // It would match no intent, and so could never fail.
  if (matcher.url && testValue(expected, 0)) refusePathPattern(matcher.url, 'intended');
  const body = (call: Call): Promise<void> =>
    call.retry(async () => {
      const all = await deviceDriverOf(call).intents();
      const matching = all.filter((intent) => matchesIntent(intent, matcher));
      if (testValue(expected, matching.length)) return { ok: true, value: undefined };
      const latestFirst = (matching.length > 0 ? matching : all).map(describeIntent).reverse();
      const heading = matching.length > 0 ? 'The matches, latest first:' : 'The page asked for, latest first:';
      const summary =
        `Found ${count(matching.length, 'matching intent')}, and expected ${describeValue(expected)}.\n` +
        (all.length === 0 ? 'The page has asked for no navigation.' : heading + listed(latestFirst, MAX_LISTED));
      // The log only grows, so a count that is too high stays so.
      return {
        ok: false,
        failure: { code: 'ASSERTION_FAILED', summary, final: typeof times === 'number' && matching.length > times },
      };
    });
  return deviceCall(coreFor, { name: 'intended', shown: describeMatcher(matcher), options, body });
}

export function intending(coreFor: CoreSource, ...input: [IntentInput?]): Promise<void> {
  const stub = input.length === 0 ? 'leaving' : toIntentMatcher(input[0] as IntentInput, 'intending');
  return deviceAction(coreFor, 'intending', stub === 'leaving' ? '' : describeMatcher(stub), (call) =>
    changeSettings(call, ({ stubs }) => ({ stubs: [...stubs, stub] })),
  );
}
