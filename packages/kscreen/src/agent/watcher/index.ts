// The part of the agent that has to be in the page before the app's first line. It is small, and an entry of its own,
// because a browser runs it in every new document.
import type { Intent, PageSettings } from '../../protocol/device';
import type { PageWindow } from '../host';
import type { FetchInterceptor } from './fetch-hook';
import { watchIntents } from './intents';
import { overrideLanguage } from './language';
import { isStubbed } from './match-intent';
import { replace, type Undo, undoAll } from './replace';
import { RequestWatcher } from './requests';

export { type FetchHook, hookFetch } from './fetch-hook';

export interface PageWatcher {
  configure(settings: PageSettings): void;
  /** Names the requests in flight. */
  requests(): string[];
  /** For `hookFetch`, which the driver applies to whichever object the page gets `fetch` from. */
  readonly onFetch: FetchInterceptor;
  /** Leaves the window as it was found. */
  dispose(): void;
}

/** Reports and stubs the page's navigations, counts its requests, and keeps its language. */
export function watchPage(window: PageWindow, report: (intent: Intent) => void): PageWatcher {
  let settings: PageSettings = { stubs: [] };
  let restoreLanguage: Undo | undefined;
  const requests = new RequestWatcher(window);
  const stopWatching = watchIntents(window, (intent) => {
    report(intent);
    return !isStubbed(intent, settings.stubs);
  });
  return {
    requests: () => requests.inFlight(),
    onFetch: requests.onFetch,
    configure(next) {
      requests.offline = next.offline ?? false;
      const { language } = next;
      const isNewLanguage = language !== undefined && language !== settings.language;
      settings = next;
      if (!isNewLanguage) return;
      restoreLanguage?.();
      restoreLanguage = overrideLanguage(window, language);
    },
    dispose() {
      settings = { stubs: [] };
      requests.dispose();
      stopWatching();
      restoreLanguage?.();
    },
  };
}

/** For a browser, which does not tell whether the page waits for an animation frame. */
export function watchFrames(window: PageWindow): { isWaiting(): boolean; dispose: Undo } {
  const waiting = new Set<number>();
  const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
  const undo = [
    replace(window, 'requestAnimationFrame', (callback: FrameRequestCallback) => {
      const id = request((time) => {
        waiting.delete(id);
        callback(time);
      });
      waiting.add(id);
      return id;
    }),
    replace(window, 'cancelAnimationFrame', (id: number) => {
      waiting.delete(id);
      cancel(id);
    }),
  ];
  return { isWaiting: () => waiting.size > 0, dispose: undoAll(undo) };
}
