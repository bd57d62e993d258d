import { demand } from '../errors/arguments';
import type { InputStep } from '../protocol/input';
import { quote } from '../protocol/text';
import type { Call } from '../session/call';
import { type Capture, currentCore } from '../session/controls';
import { markCalls } from '../session/uncalled';
import { createClipboard } from './clipboard';
import type { Device, Orientation } from './device';
import {
  changeSettings,
  type CoreSource,
  deviceAction,
  deviceCall,
  deviceDriverOf,
  deviceStateOf,
} from './device-call';
import { createDialogs } from './dialogs';
import { intended as assertIntent, intending as stubIntent } from './intents';
import { wasRequested } from './requests';
import { stub } from './stubs';
import { waitForIdle } from './wait-for-idle';

const isFilled = (text: unknown): boolean => typeof text === 'string' && text !== '';

function canonicalLanguage(tag: string): string | undefined {
  try {
    return typeof tag === 'string' ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

async function goBack(call: Call): Promise<void> {
  if (await deviceDriverOf(call).goBack()) return;
  throw call.fail({
    code: 'NOT_ACTIONABLE',
    summary: 'The history has no earlier entry, so Back would leave the app.',
  });
}

async function rotate(call: Call, wanted: Orientation | undefined): Promise<void> {
  const driver = deviceDriverOf(call);
  const { width, height } = await driver.viewport();
  if (wanted !== (width > height ? 'landscape' : 'portrait')) await driver.resize({ width: height, height: width });
}

async function takeScreenshot(call: Call, name: string): Promise<Capture> {
  const capture = await call.retry(async () => ({ ok: true, value: await call.core.session.capture() }));
  call.tell((watcher) => watcher.onScreenshot?.(call.info, call.core.secrets.redact(name), capture));
  return capture;
}

/** The device of the session that `coreFor` gives at each call. */
export function createDevice(coreFor: CoreSource): Device {
  const sendKeys = (name: string, shown: string, step: InputStep): Promise<void> =>
    deviceAction(coreFor, `keyboard.${name}`, shown, (call) => call.core.driver.input([step]));
  const setNetwork = (state: 'on' | 'off'): Promise<void> =>
    deviceAction(coreFor, `network.${state}`, '', (call) => changeSettings(call, () => ({ offline: state === 'off' })));

  const made: Device = {
    waitForIdle: (options) => waitForIdle(coreFor, options),
    registerIdlingResource(resource) {
      const isResource = isFilled(resource?.name) && typeof resource.isIdle === 'function';
      demand(isResource, 'registerIdlingResource', 'an object with a name and an isIdle method', resource);
      const { resources } = deviceStateOf(coreFor('device.registerIdlingResource'));
      resources.add(resource);
      return () => void resources.delete(resource);
    },
    pressBack: () => deviceAction(coreFor, 'pressBack', '', goBack),
    rotate(orientation) {
      demand(
        [undefined, 'portrait', 'landscape'].includes(orientation),
        'rotate',
        "'portrait' or 'landscape'",
        orientation,
      );
      return deviceAction(coreFor, 'rotate', orientation ? quote(orientation) : '', (call) =>
        rotate(call, orientation),
      );
    },
    keyboard: {
      pressKey(key) {
        demand(isFilled(key), 'pressKey', "a key's name", key);
        return sendKeys('pressKey', quote(key), { type: 'press', key });
      },
      typeText(text) {
        demand(typeof text === 'string', 'typeText', 'a string', typeof text);
        return sendKeys('typeText', '…', { type: 'type', text });
      },
    },
    language: {
      set(tag) {
        const language = canonicalLanguage(tag);
        demand(language !== undefined, 'language.set', "a language tag such as 'fr-FR'", tag);
        return deviceAction(coreFor, 'language.set', quote(tag), (call) => changeSettings(call, () => ({ language })));
      },
    },
    network: {
      on: () => setNetwork('on'),
      off: () => setNetwork('off'),
      stub: (address, handler) => stub(coreFor, address, handler),
      wasRequested: (address, options) => wasRequested(coreFor, address, options),
    },
    clipboard: createClipboard(coreFor),
    dialogs: createDialogs(coreFor),
    screenshots: {
      take(name) {
        demand(isFilled(name), 'screenshots.take', 'a name', name);
        return deviceCall(coreFor, {
          name: 'screenshots.take',
          shown: quote(name),
          body: (call) => takeScreenshot(call, name),
        });
      },
    },
    intended: (intent, options) => assertIntent(coreFor, intent, options),
    intending: (...intent) => stubIntent(coreFor, ...intent),
  };
  for (const part of [made, ...Object.values(made)]) markCalls(part as object);
  return made;
}

/**
 * The device of the current session. `app.device` names the session.
 *
 * @example
 * await device.waitForIdle();
 */
export const device: Device = createDevice(currentCore);

/**
 * Asserts that the current session's page has asked for this navigation, once unless `times` says otherwise.
 *
 * @example
 * await intended({ url: '/help', target: '_blank' });
 */
export const intended: Device['intended'] = device.intended;

/**
 * Stubs the matching navigations: they are recorded, and do not happen. With no argument, it stubs all that would leave
 * the document.
 *
 * @example
 * await intending(startsWith('https://pay.example.com/'));
 */
export const intending: Device['intending'] = device.intending;
