// The part of the agent that has to be in the page before the app's first line. It is small, and an entry of its own,
// because a browser runs it in every new document.
import type { Intent, PageSettings } from '../../protocol/device';
import type { PageWindow } from '../host';
import { watchIntents } from './intents';
import { overrideLanguage } from './language';
import { isStubbed } from './match-intent';
import type { Undo } from './replace';
import { watchWork, type WorkWatcher } from './watch-work';
import type { Work } from './work';

export { type FetchHook, hookFetch } from './fetch-hook';
export { hookBrowser } from './watch-work';

export interface PageWatcher {
  configure(settings: PageSettings): void;
  readonly work: WorkWatcher;
  /** Names the pending work of one kind. */
  pending(kind: Work['kind']): string[];
  /** Leaves the window as it was found. */
  dispose(): void;
}

/** Reports and stubs the page's navigations, follows its work, and keeps its language. */
export function watchPage(window: PageWindow, report: (intent: Intent) => void): PageWatcher {
  let settings: PageSettings = { stubs: [] };
  let restoreLanguage: Undo | undefined;
  const work = watchWork(window);
  const stopWatching = watchIntents(window, (intent) => {
    report(intent);
    return !isStubbed(intent, settings.stubs);
  });
  return {
    work,
    pending: (kind) => [...work.tracker.pending].filter((one) => one.kind === kind).map(({ name }) => name),
    configure(next) {
      work.requests.offline = next.offline ?? false;
      const { language } = next;
      const isNewLanguage = language !== undefined && language !== settings.language;
      settings = next;
      if (!isNewLanguage) return;
      restoreLanguage?.();
      restoreLanguage = overrideLanguage(window, language);
    },
    dispose() {
      settings = { stubs: [] };
      work.dispose();
      stopWatching();
      restoreLanguage?.();
    },
  };
}
