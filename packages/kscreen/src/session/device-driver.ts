import type { Intent, PageSettings, Size } from '../protocol/device';

/**
 * The part of a driver that `device`, `intended` and `intending` need.
 *
 * @example
 * const driver: Driver = { ...myDriver, device: myDeviceDriver };
 */
export interface DeviceDriver {
  /** Names the requests in flight, and a frame that the page has asked for. */
  pendingWork(): Promise<string[]>;
  /** Every navigation that the page has asked for, in order. */
  intents(): Promise<readonly Intent[]>;
  configure(settings: PageSettings): Promise<void>;
  /** Resolves to false if the history has no earlier entry. */
  goBack(): Promise<boolean>;
  viewport(): Promise<Size>;
  resize(size: Size): Promise<void>;
}
