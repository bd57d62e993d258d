import { currentEventOf } from '../dom/events/dispatch';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import type { Page } from '../dom/page';
import { queueTask } from '../real-time';

const IDLE_PERIOD_MS = 50;

export class Navigator {
  // In lower case, because React advertises its browser extension to whatever calls itself Chrome.
  userAgent = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) chrome/140.0.0.0 kscreen';
  appName = 'Netscape';
  appVersion = this.userAgent.slice('Mozilla/'.length);
  product = 'Gecko';
  platform = 'Linux x86_64';
  vendor = 'Google Inc.';
  language = 'en-US';
  languages = ['en-US'];
  onLine = true;
  cookieEnabled = true;
  webdriver = true;
  hardwareConcurrency = 4;
  maxTouchPoints = 0;
}

/** Tells the page's `error` listeners of an exception. */
export function announceError(window: object, error: unknown): void {
  const message = String((error as Error | undefined)?.message ?? error);
  fire(window, 'error', { cancelable: true, error, message }, 'ErrorEvent');
}

/** A window's small methods and properties. They are bound, because scripts call them bare. */
export function windowMembers(page: Page): object {
  const { window } = page;
  const { addEventListener, removeEventListener, dispatchEvent } = EventTarget.prototype;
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
    navigator: new Navigator(),
    get origin(): string {
      return page.url.origin;
    },
    get event(): unknown {
      return currentEventOf(page);
    },
    set event(_: unknown) {},
    addEventListener: addEventListener.bind(window),
    removeEventListener: removeEventListener.bind(window),
    dispatchEvent: dispatchEvent.bind(window),
    reportError: (error: unknown) => page.reportError(error),
    getSelection: () => window.document.getSelection(),
    postMessage(data: unknown): void {
      queueTask(() => fire(window, 'message', { data, origin: page.url.origin, source: window }, 'MessageEvent'));
    },
    requestIdleCallback: (callback: IdleRequestCallback) =>
      window.setTimeout(() => callback({ didTimeout: false, timeRemaining: () => IDLE_PERIOD_MS }), 1),
    cancelIdleCallback: (handle: number) => window.clearTimeout(handle),
    // Dialogs are dismissed, as Playwright dismisses those that no test handles.
    alert: nothing,
    confirm: () => false,
    prompt: () => null,
    open: () => null,
    close: nothing,
    focus: nothing,
    blur: nothing,
    print: nothing,
    stop: nothing,
  };
}
