// The agent as a browser driver injects it: with a host made of the browser's own frames and timers.
import type { AgentRequest, Pulse } from '../protocol/commands';
import { dom } from './dom/standard';
import type { AgentHost, PageWindow } from './host';
import { createAgent } from './agent';
import { RealTime } from './real-time';
import { trackerOf } from './watcher/watch-work';

/** What the driver calls in the page. Requests and outcomes travel as JSON text, which is the quickest form. */
interface Bridge {
  run(request: string, functions?: ReadonlyMap<string, unknown>): Promise<string>;
  pause(maxMs: number): Promise<void>;
  lastFrame(): Element | undefined;
  /** How many rows the running sweep has seen. */
  rows: number;
  /** The driver calls this while it waits for an answer. It ends any wait that the page's own timers have not. */
  beat(): Pulse;
}

function browserHost(window: PageWindow, time: RealTime, progress: (rows: number) => void): AgentHost {
  return {
    window,
    get work() {
      return trackerOf(window);
    },
    now: () => time.now(),
    task: () => time.task(),
    progress,
    frame: () => time.frame(),
    idle: (maxMs) =>
      time.until(maxMs, (done) => {
        const observer = new window.MutationObserver(done);
        observer.observe(window.document, { subtree: true, childList: true, attributes: true, characterData: true });
        return () => observer.disconnect();
      }),
  };
}

export function createBridge(window: PageWindow): Bridge {
  const time = new RealTime(window);
  let reports = 0;
  const host = browserHost(window, time, (rows) => {
    bridge.rows = rows;
    reports++;
  });
  const agent = createAgent(host);
  const bridge: Bridge = {
    rows: 0,
    async run(request, functions) {
      bridge.rows = 0;
      if (dom.readyState(window.document) === 'loading') {
        // In a page that is half parsed, anything would seem absent.
        return JSON.stringify({
          ok: false,
          failure: { code: 'PAGE_NAVIGATING', summary: 'The page is still loading.' },
        });
      }
      return JSON.stringify(await agent.run(JSON.parse(request) as AgentRequest, functions));
    },
    beat() {
      time.tick();
      return { rows: bridge.rows, steps: reports + time.waitsEnded, hasTimers: time.hasTimers };
    },
    pause: host.idle,
    lastFrame: agent.lastFrame,
  };
  return bridge;
}
