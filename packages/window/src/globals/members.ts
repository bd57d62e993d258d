import { currentEventOf, dispatch } from '../dom/events/dispatch';
import { FLIGHT } from '../dom/events/event';
import { eventClasses } from '../dom/events/event-classes';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import type { Page } from '../dom/page';
import { queueTaskInOrder } from '../real-time';
import { messageOf } from './message-channel';
import { Navigator } from './navigator';

const IDLE_PERIOD_MS = 50;

/** Dialogs are dismissed, as Playwright dismisses those that no test handles. */
export const DISMISSALS = { alert: (): void => undefined, confirm: (): boolean => false, prompt: (): null => null };

/** Tells the page's `error` listeners of an exception, and returns the event. */
export function announceError(window: object, error: unknown): object {
  const message = String((error as Error | undefined)?.message ?? error);
  const event = new eventClasses.ErrorEvent('error', { cancelable: true, error, message });
  event[FLIGHT].trusted = true;
  dispatch(window as globalThis.EventTarget, event);
  return event;
}

function postMessage(
  { window, url }: Page,
  data: unknown,
  target?: string | WindowPostMessageOptions,
  transfer?: unknown[],
): void {
  const options = typeof target === 'object' ? target : { targetOrigin: target, transfer };
  const origin = options?.targetOrigin ?? '/';
  const isAny = origin === '*' || origin === '/';
  if (!isAny && !URL.canParse(origin))
    throw new DOMException(`'${origin}' is not a valid target origin.`, 'SyntaxError');
  const message = messageOf(data, options?.transfer);
  if (isAny || new URL(origin).origin === url.origin)
    queueTaskInOrder(() => fire(window, 'message', { ...message, origin: url.origin, source: window }, 'MessageEvent'));
}

/** A window's small methods and properties. They are bound, because scripts call them bare. */
export function windowMembers(page: Page): object {
  const { window } = page;
  // Looked up at each call, since libraries wrap these on the prototype.
  const inherited =
    (name: keyof EventTarget) =>
    (...args: unknown[]): unknown =>
      Reflect.apply(EventTarget.prototype[name], window, args);
  const nothing = (): void => undefined;
  return {
    window,
    self: window,
    top: window,
    parent: window,
    frames: window,
    opener: null,
    frameElement: null,
    name: '',
    closed: false,
    isSecureContext: true,
    navigator: new Navigator(window),
    get origin(): string {
      return page.url.origin;
    },
    get event(): unknown {
      return currentEventOf(page);
    },
    set event(_: unknown) {},
    addEventListener: inherited('addEventListener'),
    removeEventListener: inherited('removeEventListener'),
    dispatchEvent: inherited('dispatchEvent'),
    reportError: (error: unknown) => void page.reportError(error),
    getSelection: () => window.document.getSelection(),
    postMessage: (data: unknown, target?: string, transfer?: unknown[]) => postMessage(page, data, target, transfer),
    requestIdleCallback: (callback: IdleRequestCallback) =>
      window.setTimeout(() => callback({ didTimeout: false, timeRemaining: () => IDLE_PERIOD_MS }), 1),
    cancelIdleCallback: (handle: number) => window.clearTimeout(handle),
    ...DISMISSALS,
    open: () => null,
    close: nothing,
    focus: nothing,
    blur: nothing,
    print: nothing,
    stop: nothing,
  };
}
