// Connects a tracker to a window. This is all that is hooked to learn whether a page has settled.
import { dom } from '../dom/standard';
import type { PageWindow } from '../host';
import { type FetchInterceptor, hookFetch } from './fetch-hook';
import { intercept, listen, replace, type Undo, undoAll } from './replace';
import { RequestWatcher } from './requests';
import { CallbackWatcher } from './timers';
import { type Work, WorkTracker } from './work';

const ACTIONS = 'pointerdown pointerup click keydown keyup input change drop popstate resize online offline'.split(' ');

/** Where an answer may come from that is neither a request's nor a timer's. */
const MESSENGERS = {
  Worker: 'postMessage',
  WebSocket: 'send',
  IDBFactory: 'open',
  IDBDatabase: 'transaction',
};
const CHANNELS = ['Worker', 'WebSocket', 'EventSource'];

const TRACKER = Symbol.for('kscreen.work');

export interface WorkWatcher {
  readonly tracker: WorkTracker;
  /** The driver applies these two to wherever the page gets `fetch` and its timers from. */
  readonly requests: RequestWatcher;
  readonly timers: CallbackWatcher;
  dispose(): void;
}

function watchMessages(window: PageWindow, expect: () => void): Undo[] {
  const hook = (owner: object | undefined, name: string): Undo =>
    intercept(owner, name, (args, call) => (expect(), call(args)));
  const prototypeOf = (type: string): object | undefined =>
    (Reflect.get(window, type) as { prototype?: object } | undefined)?.prototype;
  return [
    ...Object.entries(MESSENGERS).map(([type, method]) => hook(prototypeOf(type), method)),
    ...CHANNELS.map((type) => hook(window, type)),
  ];
}

export function watchWork(window: PageWindow): WorkWatcher {
  const tracker = new WorkTracker();
  const requests = new RequestWatcher(window, tracker);
  let message: Work | undefined;
  const expectMessage = (): void => {
    if (message) tracker.pending.delete(message);
    message = tracker.begin('message', 'a message');
  };
  // What a page began before it was watched is as unknown as the answer to a message.
  if (dom.firstElementChild(dom.body(window.document))) expectMessage();
  const undo = [
    new CallbackWatcher(tracker, 'frame').hook(window, 'requestAnimationFrame', 'cancelAnimationFrame'),
    ...watchMessages(window, expectMessage),
    ...['pointerdown', 'keydown'].map((type) => listen(window, type, () => tracker.presses++)),
    ...ACTIONS.map((type) => listen(window, type, (event) => tracker.provoke('action', event.composedPath()))),
    listen(window, 'scroll', () => tracker.provoke('scroll')),
    () => requests.dispose(),
  ];
  return { tracker, requests, timers: new CallbackWatcher(tracker, 'timer'), dispose: undoAll(undo) };
}

/** In a browser all is on the window, and the agent, which comes later, finds the tracker there. */
export function hookBrowser(
  window: PageWindow,
  { tracker, requests, timers }: WorkWatcher,
  onSend?: FetchInterceptor,
): Undo {
  return undoAll([
    hookFetch(window, { onFetch: requests.onFetch, onSend }).dispose,
    timers.hook(window, 'setTimeout', 'clearTimeout'),
    timers.hook(window, 'setInterval', 'clearInterval'),
    replace(window, TRACKER, tracker),
  ]);
}

/** A browser window's tracker. If its driver has set none up, one starts now. */
export function trackerOf(window: PageWindow): WorkTracker {
  if (!(TRACKER in window)) hookBrowser(window, watchWork(window));
  return Reflect.get(window, TRACKER) as WorkTracker;
}
