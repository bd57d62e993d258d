import type { AgentRequest } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import type { Box, InputStep } from '../protocol/input';
import type { DeviceDriver } from './device-driver';

/** A screenshot, or a drawing of the laid-out boxes. */
export type Picture =
  { readonly type: 'image/png'; readonly data: Uint8Array } | { readonly type: 'image/svg+xml'; readonly data: string };

/**
 * What a session needs of a host. A method throws a `PageError` with the code `PAGE_CLOSED` once the page is gone.
 * `docs/architecture.md` shows how to write one.
 */
export interface Driver {
  /** `linkedom`, `jsdom`, `chromium`. */
  readonly host: string;
  /** How long calls wait unless told otherwise, in milliseconds. */
  readonly defaultTimeout: number;
  /** Without it, `device`, `intended` and `intending` fail as unsupported. */
  readonly device?: DeviceDriver;
  /** What the page asked for and did not get. A failure mentions it, as it may be the cause. */
  readonly notes?: Iterable<string>;
  /** Hands one command to the page agent. `onProgress` hears how many rows a long sweep has seen. */
  run(request: AgentRequest, onProgress?: (rows: number) => void): Promise<Outcome>;
  /** Sends the input, and lets the page react to it. `timeout` is the time that the call has left. */
  input(steps: readonly InputStep[], timeout?: number): Promise<void>;
  /** Lets the page run, at least for a moment, until its DOM changes or `maxMs` of real time is over. */
  pause(maxMs: number): Promise<void>;
  /** The page's uncaught errors since this was last called. */
  takeErrors(): unknown[];
  /** What the page wrote to its console, a line an entry. */
  readConsole(): readonly string[];
  /** A driver that draws the page masks each text for which `holdsSecret` is true. */
  picture(mark?: Box, holdsSecret?: (text: string) => boolean): Promise<Picture>;
  close(): Promise<void>;
}
