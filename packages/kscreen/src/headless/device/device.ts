import { clipboardOf, copyTo, Patches, type Tab } from '@kscreen/window';
import { type FetchHook, hookFetch, type PageWatcher, watchPage } from '../../agent/watcher';
import type { WorkTracker } from '../../agent/watcher/work';
import type { DeviceDriver } from '../../index';
import { type Intent, type PageSettings, type Size, WAITING_FRAME } from '../../protocol/device';
import type { DialogAnswer, ShownDialog } from '../../protocol/dialogs';
import type { PageRequest, RequestStubs } from '../../protocol/network';
import { announceJsdomNavigations, jsdomHistoryIndex } from './jsdom-navigation';
import { hooksOf, outsidePage, shareFetch } from './shared-fetch';
import { StubEchoes } from './stub-echoes';

/** jsdom goes back after a timer, which the page's own timers may hold up. */
const MAX_BACK_WAITS = 100;

/** `device` on a linkedom or jsdom window. Undoing `patches` takes it off again. */
export class HeadlessDevice implements DeviceDriver {
  readonly work: WorkTracker;
  readonly #intents: Intent[] = [];
  readonly #requests: PageRequest[] = [];
  readonly #dialogAnswers: DialogAnswer[] = [];
  readonly #watcher: PageWatcher;
  readonly #hooks: FetchHook[];
  readonly #offline = new Patches();
  /** The entries before this one are those of earlier sessions. */
  readonly #firstEntry: number;
  #isOffline = false;
  #stubs: RequestStubs | undefined;

  readonly network = {
    stub: async (stubs: RequestStubs): Promise<void> => {
      this.#stubs = stubs;
      this.#watcher.gate.addresses = stubs.addresses;
    },
    requests: async (): Promise<readonly PageRequest[]> => this.#requests,
  };

  readonly dialogs = {
    answerNext: (answer: DialogAnswer): void => void this.#dialogAnswers.push(answer),
    shown: [] as ShownDialog[],
  };

  readonly clipboard = {
    read: async (): Promise<string> => String(clipboardOf(this.tab.window).get('text/plain') ?? ''),
    write: async (text: string): Promise<void> => copyTo(this.tab.window, [['text/plain', text]]),
  };

  constructor(
    private readonly tab: Tab,
    private readonly settle: () => Promise<void>,
    patches: Patches,
  ) {
    const { window } = tab;
    const echoes = new StubEchoes();
    const watcher = (this.#watcher = watchPage(window, {
      onIntent: (intent) => this.#intents.push(intent),
      onRequest: (request) => this.#requests.push(request),
      onDialog: (dialog) => this.dialogs.shown.push(dialog),
      askStubs: async (request) =>
        echoes.hear((await outsidePage(() => this.#stubs?.answer(request))) ?? { kind: 'pass' }),
      takeDialogAnswer: () => this.#dialogAnswers.shift(),
    }));
    const own =
      window === (globalThis as object)
        ? []
        : [
            hookFetch(
              window,
              hooksOf(() => watcher),
            ),
          ];
    this.#hooks = [shareFetch(tab, watcher), ...own];
    this.work = watcher.work.tracker;
    patches.set(tab, 'timerSpy', watcher.work.timers);
    this.#firstEntry = tab.own ? 0 : jsdomHistoryIndex(window);
    if (!tab.own) announceJsdomNavigations(window, patches);
    patches.onUndo(() => {
      this.#offline.undo();
      for (const part of [...this.#hooks, watcher, echoes]) part.dispose();
    });
  }

  /** Call before the page runs, since the test may have spied on `fetch` meanwhile. */
  renewHooks(): void {
    for (const hook of this.#hooks) hook.renew();
  }

  async pendingWork(): Promise<string[]> {
    return [...this.#watcher.pending('request'), ...(this.tab.rendering.needsFrame() ? [WAITING_FRAME] : [])];
  }

  async intents(): Promise<readonly Intent[]> {
    return this.#intents;
  }

  configure(settings: PageSettings): Promise<void> {
    const { window } = this.tab;
    const { offline = false } = settings;
    return this.#change(() => {
      this.#watcher.configure(settings);
      if (offline === this.#isOffline) return;
      this.#isOffline = offline;
      if (offline) this.#offline.set(window.navigator, 'onLine', false);
      else this.#offline.undo();
      window.dispatchEvent(new window.Event(offline ? 'offline' : 'online'));
    });
  }

  async goBack(): Promise<boolean> {
    const { window, own } = this.tab;
    const index = (): number => own?.navigation.index ?? jsdomHistoryIndex(window);
    const before = index();
    if (before <= this.#firstEntry) return false;
    await this.#change(async () => {
      window.history.back();
      for (let waits = 0; index() === before && waits < MAX_BACK_WAITS; waits++) await this.tab.wait(1);
    });
    return true;
  }

  async viewport(): Promise<Size> {
    return { width: this.tab.window.innerWidth, height: this.tab.window.innerHeight };
  }

  resize(size: Size): Promise<void> {
    return this.#change(() => this.tab.rendering.setViewport(size));
  }

  #change(work: () => void | Promise<void>): Promise<void> {
    this.renewHooks();
    return this.tab.run(async () => {
      await work();
      await this.settle();
    });
  }
}
