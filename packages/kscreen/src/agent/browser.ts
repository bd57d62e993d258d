// The agent as a browser driver injects it: with a host made of the browser's own frames and timers.
import type { AgentRequest } from '../protocol/commands';
import type { AgentHost, PageWindow } from './host';
import { createAgent } from './agent';
import { untracked } from './watcher/timers';
import { trackerOf } from './watcher/watch-work';

/** A hidden tab or frame gets no animation frames. */
const MAX_FRAME_MS = 250;

/** What the driver calls in the page. Requests and outcomes travel as JSON text, which is the quickest form. */
export interface Bridge {
  run(request: string, functions?: ReadonlyMap<string, unknown>): Promise<string>;
  pause(maxMs: number): Promise<void>;
  lastFrame(): Element | undefined;
  /** How many rows the running sweep has seen. */
  rows: number;
}

type Clocks = Pick<PageWindow, 'setTimeout' | 'clearTimeout' | 'requestAnimationFrame' | 'performance'>;

function browserHost(window: PageWindow, progress: (rows: number) => void): AgentHost {
  // Playwright's `page.clock` fakes the window's timers, and keeps the real ones here.
  const real = (Reflect.get(window, '__pwClock') as { builtins?: Clocks } | undefined)?.builtins ?? window;
  const { setTimeout, clearTimeout, requestAnimationFrame, performance } = real;
  const channel = new window.MessageChannel();
  const waiting: (() => void)[] = [];
  channel.port1.onmessage = () => waiting.shift()?.();

  const task = (): Promise<void> =>
    new Promise((resolve) => {
      waiting.push(resolve);
      channel.port2.postMessage(null);
    });

  async function until(maxMs: number, listen: (done: () => void) => void): Promise<void> {
    let timer: number | undefined;
    await new Promise<void>((resolve) => {
      timer = setTimeout(untracked(resolve), maxMs);
      listen(resolve);
    });
    clearTimeout(timer);
    // After an animation callback this waits out the frame's layout and observers; after a mutation, its task.
    await task();
  }

  return {
    window,
    get work() {
      return trackerOf(window);
    },
    now: performance.now.bind(performance),
    task,
    progress,
    frame: () => until(MAX_FRAME_MS, (done) => requestAnimationFrame(done)),
    async idle(maxMs) {
      let observer: MutationObserver | undefined;
      await until(maxMs, (done) => {
        observer = new window.MutationObserver(done);
        observer.observe(window.document, { subtree: true, childList: true, attributes: true, characterData: true });
      });
      observer?.disconnect();
    },
  };
}

export function createBridge(window: PageWindow): Bridge {
  const host = browserHost(window, (rows) => (bridge.rows = rows));
  const agent = createAgent(host);
  const bridge: Bridge = {
    rows: 0,
    async run(request, functions) {
      bridge.rows = 0;
      if (window.document.readyState === 'loading') {
        // In a page that is half parsed, anything would seem absent.
        return JSON.stringify({
          ok: false,
          failure: { code: 'PAGE_NAVIGATING', summary: 'The page is still loading.' },
        });
      }
      return JSON.stringify(await agent.run(JSON.parse(request) as AgentRequest, functions));
    },
    pause: host.idle,
    lastFrame: agent.lastFrame,
  };
  return bridge;
}
