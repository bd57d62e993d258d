import type { TextInput } from '../matchers/values';
import type { Capture } from '../session/controls';
import type { StubHandler } from '../session/stubs';
import type { DeviceClipboard } from './clipboard';
import type { DeviceDialogs } from './dialogs';
import type { IdlingResource } from './idling-resource';
import type { IntendedOptions, IntentInput } from './intents';
import type { RequestedOptions } from './requests';
import type { IdleOptions } from './wait-for-idle';

export type Orientation = 'portrait' | 'landscape';

/**
 * What surrounds the app: its history, viewport, keyboard, language, network, clipboard and native dialogs.
 *
 * @example
 * const goOffline = (device: Device) => device.network.off();
 */
export interface Device {
  /**
   * Waits until no request is in flight, no frame or animation is running, the DOM is still, and every idling resource
   * is idle. A timeout names what was busy.
   *
   * @example
   * await device.waitForIdle({ ignore: ['/long-poll'] });
   */
  waitForIdle(options?: IdleOptions): Promise<void>;
  /**
   * Makes `waitForIdle` wait for this resource too, until the session closes. Returns the function that undoes it.
   *
   * @example
   * device.registerIdlingResource({ name: 'outbox', isIdle: () => outbox.length === 0 });
   */
  registerIdlingResource(resource: IdlingResource): () => void;
  /**
   * Goes back one entry in the history. Fails if there is none.
   *
   * @example
   * await device.pressBack();
   */
  pressBack(): Promise<void>;
  /**
   * Swaps the viewport's width and height, unless it already has the orientation named.
   *
   * @example
   * await device.rotate('landscape');
   */
  rotate(orientation?: Orientation): Promise<void>;
  /**
   * Sends keys to whatever has the focus.
   *
   * @example
   * await device.keyboard.pressKey('Shift+Tab');
   */
  readonly keyboard: {
    pressKey(key: string): Promise<void>;
    /** Messages and logs never show the text, since the field may be a password's. */
    typeText(text: string): Promise<void>;
  };
  /**
   * Sets `navigator.language`, and sends `languagechange`.
   *
   * @example
   * await device.language.set('fr-FR');
   */
  readonly language: { set(tag: string): Promise<void> };
  /** The page's `fetch` and `XMLHttpRequest` calls. */
  readonly network: {
    on(): Promise<void>;
    /**
     * While it is off, `navigator.onLine` is false and every new request fails, stubbed or not.
     *
     * @example
     * await device.network.off();
     */
    off(): Promise<void>;
    /**
     * Answers the requests to an address, until the session closes. The newest stub is asked first.
     *
     * @example
     * await device.network.stub('/api/user', () => Response.json({ name: 'Ada' }));
     */
    stub(address: TextInput, handler: StubHandler): Promise<void>;
    /**
     * Asserts that the page has made a request to an address, stubbed or not.
     *
     * @example
     * await device.network.wasRequested('/api/orders', { times: 1 });
     */
    wasRequested(address: TextInput, options?: RequestedOptions): Promise<void>;
  };
  readonly clipboard: DeviceClipboard;
  readonly dialogs: DeviceDialogs;
  /**
   * Captures the page under a name, and hands the capture to the watchers. In a `run`, it is saved and attached.
   *
   * @example
   * const { picture } = await device.screenshots.take('empty cart');
   */
  readonly screenshots: { take(name: string): Promise<Capture> };
  /** As `intended`, in this device's session. */
  intended(this: void, intent: IntentInput, options?: IntendedOptions): Promise<void>;
  /** As `intending`, in this device's session. */
  intending(this: void, intent?: IntentInput): Promise<void>;
}
