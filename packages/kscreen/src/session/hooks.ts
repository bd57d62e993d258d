import type { Capture, SessionControls } from './controls';

/** One call on a view, as interceptors and watchers see it. */
export interface CallInfo {
  /** The field: `NoteListScreen.notes[9000].text`. */
  readonly path: string;
  /** The method: `hasText`. */
  readonly name: string;
  /** The whole call, with secrets masked: `NoteListScreen.add.hasText("Add")`. */
  readonly title: string;
  /** The caller's `file:line:column`. */
  readonly location: string;
  readonly stepPath: readonly string[];
  readonly session: SessionControls;
}

/**
 * Wraps calls. It sees the result or the error of `next()`, and what it returns is the call's result.
 *
 * @example
 * app.intercept(async (call, next) => {
 *   await dismissCookieBanner();
 *   return next();
 * });
 */
export type Interceptor = (call: CallInfo, next: () => Promise<unknown>) => Promise<unknown>;

export type CallResult = { readonly duration: number } & (
  { readonly passed: true } | { readonly passed: false; readonly error: unknown }
);

/**
 * Observes calls, and cannot change their outcome.
 *
 * @example
 * app.watch({ onCallEnd: (call, { duration }) => console.log(call.title, duration) });
 */
export interface CallWatcher {
  onCallStart?(call: CallInfo): void;
  /** The call has pressed, typed or changed something in the page. Scrolling and hovering do not count. */
  onAction?(call: CallInfo): void;
  /** A long sweep has seen this many rows. */
  onProgress?(call: CallInfo, rows: number): void;
  /** `device.screenshots.take` has captured the page. */
  onScreenshot?(call: CallInfo, name: string, capture: Capture): void;
  onCallEnd?(call: CallInfo, result: CallResult): void;
}

export function notify(watchers: readonly CallWatcher[], tell: (watcher: CallWatcher) => void): void {
  for (const watcher of watchers) {
    try {
      tell(watcher);
    } catch (error) {
      process.emitWarning(`A kscreen watcher threw, and was ignored: ${String(error)}`);
    }
  }
}
