import type { Intent, PageSettings, Size } from '../protocol/device';
import type { DialogAnswer, ShownDialog } from '../protocol/dialogs';
import type { PageRequest, RequestStubs } from '../protocol/network';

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
  /** Without one of these three parts, the calls that need it fail as unsupported. */
  readonly network?: {
    /** Replaces the stubs. */
    stub(stubs: RequestStubs): Promise<void>;
    /** Every request that the page has made, in order. */
    requests(): Promise<readonly PageRequest[]>;
  };
  readonly dialogs?: {
    /** Queues the answer to a dialog that is still to come. */
    answerNext(answer: DialogAnswer): void;
    /** Those that have been heard of so far, in order. */
    readonly shown: readonly ShownDialog[];
  };
  readonly clipboard?: { read(): Promise<string>; write(text: string): Promise<void> };
}
