// A site's timers, microtasks and promises are Node's. Here they get a browser's manners.
import { dispatch } from '../dom/events/dispatch';
import { guarded } from '../dom/page';
import type { PageWindow } from '../page-window';
import type { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';
import { nodeGlobal } from './realm';

/** Apps keep a timer's handle in their state, and so need it to be a number. */
function numberedTimers(): object {
  const handles = new Map<number, unknown>();
  let last = 0;
  // They are looked up at each call, so that fake timers reach the page.
  const starter =
    (name: 'setTimeout' | 'setInterval') =>
    (...args: unknown[]): number => {
      handles.set(++last, Reflect.apply(globalThis[name], globalThis, args));
      return last;
    };
  const clearer =
    (name: 'clearTimeout' | 'clearInterval') =>
    (id: unknown): void => {
      const handle = handles.get(Number(id));
      if (handles.delete(Number(id))) globalThis[name](handle as number);
    };
  return {
    setTimeout: starter('setTimeout'),
    setInterval: starter('setInterval'),
    clearTimeout: clearer('clearTimeout'),
    clearInterval: clearer('clearInterval'),
  };
}

/** A listener for Node's event would share it with the runner's, which would fail the test even if the page handles it. */
function catchRejections(tab: Tab, patches: Patches): void {
  const { window } = tab;
  const { prototype } = window.Promise;
  patches.wrap(nodeGlobal.process, 'emit', (emit, process, args) => {
    const [type, reason, promise] = args;
    const isOwn = (it: unknown): boolean => Object.prototype.isPrototypeOf.call(prototype, it as object);
    if (type === 'rejectionHandled' && isOwn(reason)) return true;
    if (type !== 'unhandledRejection' || !isOwn(promise)) return Reflect.apply(emit, process, args);
    const event = Object.assign(new window.Event('unhandledrejection', { cancelable: true }), { reason, promise });
    if (tab.run(() => dispatch(window, event as never))) tab.addError(reason);
    return true;
  });
}

export function adoptTasks(tab: Tab, patches: Patches): void {
  const { window, own } = tab;
  const queueMicrotask: PageWindow['queueMicrotask'] = (callback) =>
    globalThis.queueMicrotask(() => guarded(own!.page, callback));
  Object.assign(window, numberedTimers(), { queueMicrotask });
  catchRejections(tab, patches);
}
