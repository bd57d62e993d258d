import type { WorkTracker } from './watcher/work';

export type PageWindow = Window & typeof globalThis;

/** What a driver lends the page agent: the window, and ways to let the page run. Fake timers stall none of them. */
export interface AgentHost {
  readonly window: PageWindow;
  /** What the page has started and not finished. */
  readonly work: WorkTracker;
  /** Real time in milliseconds. */
  now(): number;
  /** Lets the page's queued tasks run, such as a framework's scheduled render. Far cheaper than a frame. */
  task(): Promise<void>;
  /** Lets one frame pass: scroll events, animation callbacks, layout and observers. */
  frame(): Promise<void>;
  /** Lets time pass, with its timers and frames, until the DOM changes or `maxMs` is over. */
  idle(maxMs: number): Promise<void>;
  /** Hears how many rows a long sweep has seen. */
  progress?(rows: number): void;
  /** Names the CSS that bears on this element's box and that the host does not model. */
  unmodelled?(element: Element): string[];
  /** Hears of a check that passed on the strength of this element's box, so that it can warn of such CSS. */
  reliedOn?(element: Element): void;
}
