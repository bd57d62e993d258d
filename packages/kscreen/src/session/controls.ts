import { demand, demandTimeout } from '../errors/arguments';
import { misuse } from '../errors/call-site';
import type { Box } from '../protocol/input';
import { SessionCore } from './core';
import type { Driver, Picture } from './driver';
import type { CallWatcher, Interceptor } from './hooks';
import { takeNeverAwaited } from './pending';
import { runtime } from './runtime';
import type { Stubs } from './stubs';

export interface SessionOptions {
  /** How long calls wait, in milliseconds: 3,000 headless and 10,000 in a browser. */
  readonly timeout?: number;
  /** The attribute that `withId` reads beside `id`: `data-testid`. */
  readonly testIdAttribute?: string;
  /** Answers to requests, in place before the first one: `{ '/api/user': () => Response.json(user) }`. */
  readonly stubs?: Stubs;
}

/** The page as evidence, with secrets masked in all its text. */
export interface Capture {
  readonly picture: Picture;
  readonly hierarchy: string;
  readonly console: string;
}

/** What a session does apart from binding screens. */
export interface SessionControls {
  /** `linkedom`, `jsdom` or the browser's name. */
  readonly host: string;
  /** How long its calls wait unless told otherwise, in milliseconds. */
  readonly timeout: number;
  readonly isClosed: boolean;
  /** Wraps every call in this session. Returns the function that undoes it. */
  intercept(interceptor: Interceptor): () => void;
  /** Observes every call in this session. Returns the function that undoes it. */
  watch(watcher: CallWatcher): () => void;
  /** Keeps this text out of messages, logs and text artefacts. */
  markSecret(text: string): void;
  /** Masks the session's secrets in a text. */
  redact(text: string): string;
  /** Lets the page run, under fake timers too, until its DOM changes or `maxMs` is over. */
  pause(maxMs: number): Promise<void>;
  /** Takes a picture, the view hierarchy and the console. `mark` is outlined in a headless drawing. */
  capture(mark?: Box): Promise<Capture>;
  /** Throws if, since the last check, a call was never awaited or the page threw an uncaught error. */
  verify(): void;
  /** Ends the session, then fails as `verify` does. A second close does nothing. */
  close(): Promise<void>;
}

function subscribe<Entry>(entries: Entry[], entry: Entry): () => void {
  entries.push(entry);
  return () => {
    if (entries.includes(entry)) entries.splice(entries.indexOf(entry), 1);
  };
}

async function capture(core: SessionCore, mark?: Box): Promise<Capture> {
  const { driver, secrets } = core;
  if (core.isClosed) throw misuse('SESSION_CLOSED', 'A closed session has no page to capture.');
  const tree = await core.send('hierarchy', {});
  const picture = await driver.picture(mark, (text) => secrets.redact(text) !== text);
  return {
    picture: picture.type === 'image/png' ? picture : { ...picture, data: redactDrawing(picture.data, core) },
    hierarchy: secrets.redact(tree.ok ? tree.value : tree.failure.summary),
    console: secrets.redactLog(driver.readConsole().join('\n')),
  };
}

/** Only the text between tags is the page's; a secret such as "12" must not change a coordinate. */
function redactDrawing(svg: string, { secrets }: SessionCore): string {
  return svg.replace(/(?<=>)[^<]+/g, (text) => secrets.redact(text));
}

export function controlsOf(core: SessionCore): SessionControls {
  const { driver } = core;
  const verify = (): void => {
    const neverAwaited = takeNeverAwaited(core.ledger);
    const error = core.takePageError() ?? neverAwaited;
    if (error) throw error;
  };
  return {
    host: driver.host,
    timeout: core.timeout,
    get isClosed() {
      return core.isClosed;
    },
    intercept: (interceptor) => subscribe(core.interceptors, interceptor),
    watch: (watcher) => subscribe(core.watchers, watcher),
    markSecret: (text) => core.secrets.add(text),
    redact: (text) => core.secrets.redact(text),
    pause: (maxMs) => driver.pause(maxMs),
    capture: (mark) => capture(core, mark),
    verify,
    async close() {
      if (core.isClosed) return;
      core.isClosed = true;
      runtime.sessions.splice(runtime.sessions.indexOf(core), 1);
      await driver.close();
      verify();
    },
  };
}

/** Makes a session's core, and makes it current. */
export function openCore(driver: Driver, options: SessionOptions, expose: SessionExposer): SessionCore {
  const { timeout = driver.defaultTimeout, testIdAttribute = 'data-testid' } = options;
  demandTimeout(timeout);
  demand(/^[^\s"'=<>/]+$/.test(testIdAttribute), 'testIdAttribute', "an attribute's name", testIdAttribute);
  const core = new SessionCore(driver, timeout, testIdAttribute, expose);
  runtime.sessions.push(core);
  return core;
}

type SessionExposer = ConstructorParameters<typeof SessionCore>[3];

/** The current session's core. `who` names the caller in the error when there is none. */
export function currentCore(who: string): SessionCore {
  const core = runtime.sessions.at(-1);
  if (core) return core;
  throw misuse(
    'NO_SESSION',
    `${who} needs a session, and none is open. First \`await launch(…)\` from 'kscreen/headless', ` +
      "or `await attach(page)` from 'kscreen/playwright'.",
  );
}
