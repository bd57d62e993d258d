// The part of the agent that has to be in the page before the app's first line. It is small, and an entry of its own,
// because a browser runs it in every new document.
import type { PageSettings } from '../../protocol/device';
import type { PageWindow } from '../host';
import { watchDialogs } from './dialogs';
import type { FetchInterceptor } from './fetch-hook';
import { watchIntents } from './intents';
import { overrideLanguage } from './language';
import type { TestLink } from './link';
import { isStubbed } from './match-intent';
import { type Undo, undoAll } from './replace';
import { stubBeacon } from './stubs/beacon';
import { stubFetch } from './stubs/fetch';
import { StubGate } from './stubs/gate';
import { stubXhr } from './stubs/xhr';
import { watchWork, type WorkWatcher } from './watch-work';
import type { Work } from './work';

export { watchCopies } from './copies';
export { type FetchHook, hookFetch } from './fetch-hook';
export { hookBrowser } from './watch-work';

export interface PageWatcher {
  configure(settings: PageSettings): void;
  readonly work: WorkWatcher;
  readonly gate: StubGate;
  /** The driver puts this beneath wherever the page gets `fetch` from. */
  readonly onSend: FetchInterceptor;
  /** Names the pending work of one kind. */
  pending(kind: Work['kind']): string[];
  /** Leaves the window as it was found. */
  dispose(): void;
}

/** Reports and stubs the page's navigations, requests and dialogs, follows its work, and keeps its language. */
export function watchPage(window: PageWindow, link: TestLink): PageWatcher {
  let settings: PageSettings = { stubs: [] };
  let restoreLanguage: Undo | undefined;
  const gate = new StubGate(window, link);
  // The tracker's hooks go over these, so that a request which waits for a stub is pending.
  const stopStubbing = undoAll([stubXhr(gate), stubBeacon(gate)]);
  const stopAnswering = watchDialogs(window, link);
  const work = watchWork(window);
  work.requests.onRefused = (method, address) => gate.admit(method, address);
  const stopWatching = watchIntents(window, (intent) => {
    link.onIntent(intent);
    return !isStubbed(intent, settings.stubs);
  });
  return {
    work,
    gate,
    onSend: stubFetch(gate),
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
      gate.close();
      work.dispose();
      stopStubbing();
      stopAnswering();
      stopWatching();
      restoreLanguage?.();
    },
  };
}
