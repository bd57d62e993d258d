import { createDevice } from '../device/create-device';
import type { Device } from '../device/device';
import { readStubs, startStubs } from '../device/stubs';
import { controlsOf, openCore, type SessionControls, type SessionOptions } from '../session/controls';
import type { Driver } from '../session/driver';
import { runtime } from '../session/runtime';
import { bindersOf, type OnScreen, type OnView } from './on-screen';

/** One page under test, from `launch` or `attach`. */
export interface Session extends SessionControls {
  /** As `onScreen`, in this session whichever is current. */
  readonly screen: OnScreen;
  /** As `onView`, in this session whichever is current. */
  readonly view: OnView;
  /** As `device`, in this session whichever is current. */
  readonly device: Device;
}

/**
 * Opens a session on a driver, and makes it current until it closes or another opens. `launch` and `attach` call this.
 *
 * @example
 * const app = openSession(new MyDriver(), { timeout: 5_000 });
 */
export function openSession(driver: Driver, options: SessionOptions = {}): Session {
  const expose: Parameters<typeof openCore>[2] = (core) =>
    Object.assign(
      controlsOf(core),
      bindersOf(() => core),
      { device: createDevice(() => core) },
    );
  const stubs = readStubs(options.stubs, driver);
  const core = openCore(driver, options, expose);
  startStubs(core, stubs);
  return core.session as Session;
}

/**
 * The session that `onScreen` would use, if one is open.
 *
 * @example
 * const evidence = await currentSession()?.capture();
 */
export function currentSession(): Session | undefined {
  return runtime.sessions.at(-1)?.session as Session | undefined;
}
