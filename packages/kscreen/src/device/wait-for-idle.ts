import { clearTimeout, setTimeout } from 'node:timers';
import { demand } from '../errors/arguments';
import { testValue } from '../agent/matching/values';
import { contains, type TextInput, toTextMatcher } from '../matchers/values';
import { WAITING_FRAME } from '../protocol/device';
import { quote } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { type CoreSource, deviceCall, deviceDriverOf, deviceStateOf, listed } from './device-call';
import type { IdlingResource } from './idling-resource';

export interface IdleOptions extends CallOptions {
  /** Work that never ends, such as a long poll or a spinner: a part of its line in the timeout's message, or a RegExp. */
  readonly ignore?: readonly TextInput[];
}

const MAX_LISTED = 7;
/** The least time that an asynchronous `isIdle` gets to answer. */
const ANSWER_MS = 1_000;
// Taken now, because some fake timers replace the module's exports later.
const timers = { setTimeout, clearTimeout };

async function describeIfBusy(resource: IdlingResource, timeout: number): Promise<string[]> {
  const name = `the idling resource ${quote(resource.name)}`;
  const silence = Symbol();
  let timer: NodeJS.Timeout | undefined;
  const answer = await Promise.race([
    resource.isIdle(),
    new Promise((resolve) => (timer = timers.setTimeout(resolve, Math.max(timeout, ANSWER_MS), silence))),
  ]).finally(() => timers.clearTimeout(timer));
  if (answer === silence) return [`${name}, whose isIdle() does not answer`];
  demand(typeof answer === 'boolean', `isIdle() of ${name}`, 'to give true or false', answer);
  return answer ? [] : [name];
}

async function pendingWork(call: Call): Promise<string[]> {
  const resources = [...deviceStateOf(call.core).resources].map((resource) => describeIfBusy(resource, call.timeout));
  return (await Promise.all([...resources, deviceDriverOf(call).pendingWork()])).flat();
}

export function waitForIdle(coreFor: CoreSource, options?: IdleOptions): Promise<void> {
  const ignore = options?.ignore ?? [];
  demand(Array.isArray(ignore), 'ignore', 'an array of texts or RegExps', ignore);
  const ignored = (ignore as TextInput[]).map((input) =>
    toTextMatcher(typeof input === 'string' ? contains(input) : input, 'ignore'),
  );
  const body = (call: Call): Promise<void> =>
    call.retry(async () => {
      // Work that ends during the look may start more, so the app must be idle from before it until after it.
      const before = await pendingWork(call);
      const motion = await call.send('findMotion', {});
      if (!motion.ok) return motion;
      const all = new Set([
        ...(await pendingWork(call)),
        ...motion.value,
        ...before.filter((work) => work !== WAITING_FRAME),
      ]);
      const busy = [...all].filter((work) => !ignored.some((matcher) => testValue(matcher, work)));
      if (busy.length === 0) return { ok: true, value: undefined };
      return {
        ok: false,
        failure: { code: 'NOT_IDLE', summary: `The app is still busy with:${listed(busy, MAX_LISTED)}` },
      };
    });
  return deviceCall(coreFor, { name: 'waitForIdle', options, body });
}
