import { misuse } from '../errors/call-site';
import { PageError } from '../errors/errors';
import type { PageSettings } from '../protocol/device';
import type { Call } from '../session/call';
import type { SessionCore } from '../session/core';
import type { DeviceDriver } from '../session/device-driver';
import type { Driver } from '../session/driver';
import { type CallRequest, startCall } from '../session/start-call';
import type { Stub } from './answer-request';
import type { IdlingResource } from './idling-resource';

/** Gives the session that a call is for. `who` names the caller in the error when there is none. */
export type CoreSource = (who: string) => SessionCore;

/** What a test has told one session's device. */
interface DeviceState {
  readonly resources: Set<IdlingResource>;
  settings: PageSettings;
  /** For requests, the newest first. */
  stubs?: readonly Stub[];
}

/** It is kept on the session, so that every loaded copy of kscreen finds it. */
export function deviceStateOf(core: SessionCore): DeviceState {
  const holder = core as unknown as Record<symbol, DeviceState | undefined>;
  return (holder[Symbol.for('kscreen.device')] ??= { resources: new Set(), settings: { stubs: [] } });
}

/** Starts a call that is tracked, watched and intercepted as a view's is. */
export function deviceCall<Value>(coreFor: CoreSource, request: CallRequest<Value>): Promise<Value> {
  return startCall({ core: coreFor(`device.${request.name}`), query: [], path: 'device', interceptors: [] }, request);
}

export function deviceDriverOf({ core: { driver } }: Call): DeviceDriver {
  if (driver.device) return driver.device;
  throw misuse('UNSUPPORTED', `The ${driver.host} driver has no device.`);
}

/** The part of the driver that a call needs. */
export function partOf<Name extends 'network' | 'dialogs' | 'clipboard'>(
  driver: Driver,
  name: Name,
): NonNullable<DeviceDriver[Name]> {
  const part = driver.device?.[name];
  if (part) return part;
  throw misuse('UNSUPPORTED', `The ${driver.host} driver has no device.${name}.`);
}

/** Sets something up for what comes later. It does nothing to the page, and so is no action. */
export function deviceSetting(
  coreFor: CoreSource,
  name: string,
  shown: string,
  set: (call: Call) => unknown,
): Promise<void> {
  const body = (call: Call): Promise<void> => call.retry(async () => ({ ok: true, value: void (await set(call)) }));
  return deviceCall(coreFor, { name, shown, body });
}

/** Does something to the page once, with the page to itself, and lets the page react. */
export function deviceAction(
  coreFor: CoreSource,
  name: string,
  shown: string,
  action: (call: Call) => Promise<unknown>,
): Promise<void> {
  const body = (call: Call): Promise<void> =>
    call.retry(async () => {
      await action(call);
      // A stub is set for what comes later, and does nothing to the page.
      if (name !== 'intending') call.noteAction();
      await call.core.driver.pause(0).catch((error: unknown) => {
        // A key may have closed the page.
        if (!(error instanceof PageError) || call.core.isClosed) throw error;
      });
      return { ok: true, value: undefined };
    });
  return deviceCall(coreFor, { name, shown, body });
}

export function changeSettings(call: Call, change: (settings: PageSettings) => Partial<PageSettings>): Promise<void> {
  const state = deviceStateOf(call.core);
  state.settings = { ...state.settings, ...change(state.settings) };
  return deviceDriverOf(call).configure(state.settings);
}

/** A summary's lines for a list of any length. */
export function listed(entries: readonly string[], max: number): string {
  const shown =
    entries.length > max ? [...entries.slice(0, max - 1), `… and ${entries.length - max + 1} more`] : entries;
  return shown.map((entry) => `\n  ${entry}`).join('');
}
