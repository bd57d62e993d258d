import { demand } from '../errors/arguments';
import { CallSite } from '../errors/call-site';
import type { TextInput } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import type { SessionCore } from '../session/core';
import type { Driver } from '../session/driver';
import type { StubHandler, Stubs } from '../session/stubs';
import { toRequestAddress } from './addresses';
import { answer, type Stub } from './answer-request';
import { type CoreSource, deviceSetting, deviceStateOf, partOf } from './device-call';

function toStub(address: TextInput, handler: StubHandler, who: string): Stub {
  const matcher = toRequestAddress(address, who);
  const needs = `a function for ${describeValue(matcher)}, such as () => Response.json(data)`;
  demand(typeof handler === 'function', who, needs, handler);
  return { address: matcher, handler, site: new CallSite() };
}

function add(core: SessionCore, more: readonly Stub[]): Promise<void> {
  const state = deviceStateOf(core);
  const stubs = (state.stubs = [...more.toReversed(), ...(state.stubs ?? [])]);
  return partOf(core.driver, 'network').stub({
    addresses: stubs.map(({ address }) => address),
    answer: (request) => answer(request, stubs, core),
  });
}

export function stub(coreFor: CoreSource, address: TextInput, handler: StubHandler): Promise<void> {
  const made = toStub(address, handler, 'network.stub');
  return deviceSetting(coreFor, 'network.stub', describeValue(made.address), (call) => add(call.core, [made]));
}

/** Checks a session's `stubs` option, before the session opens. */
export function readStubs(stubs: Stubs | undefined, driver: Driver): Stub[] {
  if (stubs === undefined) return [];
  const needs = 'an object of handlers by address, or [address, handler] pairs';
  demand(typeof stubs === 'object' && stubs !== null, 'stubs', needs, stubs);
  partOf(driver, 'network');
  return (Symbol.iterator in stubs ? [...stubs] : Object.entries(stubs)).map((pair) => {
    demand(Array.isArray(pair), 'stubs', needs, pair);
    return toStub(pair[0], pair[1], 'stubs');
  });
}

/** The driver has them at once. One that takes time to tell its page is awaited by whoever opened the session. */
export function startStubs(core: SessionCore, stubs: readonly Stub[]): void {
  if (stubs.length > 0) add(core, stubs).catch(() => undefined);
}
