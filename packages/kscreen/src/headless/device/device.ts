import { Patches, type Tab } from '@kscreen/window';
import { type FetchHook, hookFetch, type PageWatcher, watchPage } from '../../agent/watcher';
import type { WorkTracker } from '../../agent/watcher/work';
import type { DeviceDriver } from '../../index';
import { type Intent, type PageSettings, type Size, WAITING_FRAME } from '../../protocol/device';
import { announceJsdomNavigations, jsdomHistoryIndex } from './jsdom-navigation';
import { shareFetch } from './shared-fetch';

/** jsdom goes back after a timer, which the page's own timers may hold up. */
const MAX_BACK_WAITS = 100;

/** `device` on a linkedom or jsdom window. Undoing `patches` takes it off again. */
export class HeadlessDevice implements DeviceDriver {
  readonly work: WorkTracker;
  readonly #intents: Intent[] = [];
  readonly #watcher: PageWatcher;
  readonly #hooks: FetchHook[];
  readonly #offline = new Patches();
  /** The entries before this one are those of earlier sessions. */
  readonly #firstEntry: number;
  #isOffline = false;

  constructor(
    private readonly tab: Tab,
    private readonly settle: () => Promise<void>,
    patches: Patches,
  ) {
    const { window } = tab;
    const watcher = (this.#watcher = watchPage(window, (intent) => this.#intents.push(intent)));
    const own = window === (globalThis as object) ? [] : [hookFetch(window, watcher.work.requests.onFetch)];
    this.#hooks = [shareFetch(tab, watcher), ...own];
    this.work = watcher.work.tracker;
    patches.set(tab, 'timerSpy', watcher.work.timers);
    this.#firstEntry = tab.own ? 0 : jsdomHistoryIndex(window);
    if (!tab.own) announceJsdomNavigations(window, patches);
    patches.onUndo(() => {
      this.#offline.undo();
      for (const part of [...this.#hooks, watcher]) part.dispose();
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
