import type { Context } from '../../context';
import { PageWork } from './page-work';
import { type Scroller, unsnap } from './scroller';

const TASKS = 2;
const FRAMES = 2;
const SLICE = 25;
/** Even a call with no time to wait lets a list draw. */
const LEAST_PATIENCE = 600;

const PROGRESS_EVERY = 250;

type Probe<Result> = () => Result | undefined;

const makeWork = (): PageWork => new PageWork();

/** Lets the page run for just as long as it needs: first tasks, then frames, and only then time. */
export class Pace {
  /** How long a list may show no progress. Progress renews it, so a long sweep does not use up the timeout. */
  readonly patience: number;
  readonly #work: PageWork;
  readonly #unsnapped = new Map<Element, (() => void) | undefined>();
  #isProvoked = false;
  #reported: number;

  constructor(readonly context: Context) {
    this.#reported = context.host.now();
    this.patience = Math.max(LEAST_PATIENCE, context.deadline - context.host.now());
    this.#work = context.keep(makeWork);
  }

  get isPageBusy(): boolean {
    return this.#work.isPending(this.context.host.now());
  }

  /** Does something to the page, and follows the work that the page starts from then on. */
  provoke(action: () => void): void {
    this.#work.watch(this.context.host);
    this.#isProvoked = true;
    action();
  }

  scroll(scroller: Scroller, offset: number): void {
    const { element } = scroller;
    // A virtual list has snap points only where rows are drawn, so snapping would undo any longer scroll.
    if (!this.#unsnapped.has(element)) this.#unsnapped.set(element, unsnap(element));
    this.provoke(() => scroller.scrollTo(offset));
  }

  /** Tells the host, now and then, how many rows a sweep has seen. */
  report(rows: number): void {
    const { host } = this.context;
    if (host.now() - this.#reported < PROGRESS_EVERY) return;
    host.progress?.(rows);
    this.#reported = host.now();
  }

  /** Must be called when the command is over. */
  finish(): void {
    this.#work.stop();
    for (const restore of this.#unsnapped.values()) restore?.();
  }

  /** Probes over a few tasks and frames. */
  async briefly<Result>(probe: Probe<Result>): Promise<Result | undefined> {
    const { host } = this.context;
    // A page that draws in microtasks would otherwise do so between a probe and the use of what it found.
    if (this.#isProvoked) await host.task();
    this.#isProvoked = false;
    let result = probe();
    for (let round = 0; result === undefined && round < TASKS + FRAMES; round++) {
      if (round >= TASKS) await host.frame();
      await host.task();
      result = probe();
    }
    return result;
  }

  /** Probes until the page has finished the work that it started, and for at least `least` milliseconds. */
  whileBusy<Result>(probe: Probe<Result>, least: number = 0): Promise<Result | undefined> {
    return this.#poll(probe, (waited) =>
      waited < least ? least - waited : this.isPageBusy ? this.patience - waited : 0,
    );
  }

  /** Probes for as long as the caller would wait. */
  patiently<Result>(probe: Probe<Result>): Promise<Result | undefined> {
    return this.#poll(probe, (waited) => this.patience - waited);
  }

  async #poll<Result>(probe: Probe<Result>, timeLeft: (waited: number) => number): Promise<Result | undefined> {
    const { host } = this.context;
    const started = host.now();
    const left = (): number => timeLeft(host.now() - started);
    let result: Result | undefined = await this.briefly(probe);
    while (result === undefined && left() > 0) {
      await host.idle(Math.min(SLICE, left()));
      // What the last timer did may take a task or a frame to show, and may start more work.
      result = left() > 0 ? probe() : await this.briefly(probe);
    }
    return result;
  }
}

/** Runs work that may scroll a list. */
export async function withPace<Result>(context: Context, work: (pace: Pace) => Promise<Result>): Promise<Result> {
  const pace = new Pace(context);
  try {
    return await work(pace);
  } finally {
    pace.finish();
  }
}
