import type { Context } from '../../context';
import { patienceOf, pendingWork } from '../../settling/pending';
import { briefly, type Probe, waitWhile } from '../../settling/wait';
import { type Scroller, unsnap } from './scroller';

const PROGRESS_EVERY = 250;
/** A timer this short, in milliseconds, stands in for a frame. */
const DRAWING_DELAY = 50;

/** Scrolls a list, and lets the page answer for just as long as it needs: first tasks, then frames, and only then time. */
export class Pace {
  readonly #unsnapped = new Map<Element, (() => void) | undefined>();
  /** What must pass before the page can have answered the last scroll. */
  #owed: 'task' | 'frame' | undefined;
  #reported: number;

  constructor(readonly context: Context) {
    this.#reported = context.host.now();
  }

  /** Whether work that a scroll caused is still to come. */
  get isPageBusy(): boolean {
    return pendingWork(this.context, ['scroll']).some(({ kind, series }) => kind !== 'message' && !series.isLoop);
  }

  /** Whether a request that a scroll caused is still unanswered. */
  get isFetching(): boolean {
    return pendingWork(this.context, ['scroll']).some(({ kind }) => kind === 'request');
  }

  /** Whether the page has yet to be given its turn after the last scroll. */
  get isOwed(): boolean {
    return this.#owed !== undefined;
  }

  /** Does something that scrolls, so that the work which the page starts is put down to that. */
  provoke(action: () => void): void {
    this.context.host.work.provoke('scroll');
    this.#owed ??= 'task';
    action();
  }

  scroll(scroller: Scroller, offset: number): void {
    const { element } = scroller;
    // A virtual list has snap points only where rows are drawn, so snapping would undo any longer scroll.
    if (!this.#unsnapped.has(element)) this.#unsnapped.set(element, unsnap(element));
    this.provoke(() => scroller.scrollTo(offset));
    // A turn of the wheel is relative. One that has not been applied yet would be made again, and both would count.
    if (scroller.read().range === Infinity) this.#owed = 'frame';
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
    for (const restore of this.#unsnapped.values()) restore?.();
  }

  /** Probes over a few tasks and frames. */
  async briefly<Result>(probe: Probe<Result>): Promise<Result | undefined> {
    await this.#letAnswer();
    return briefly(this.context.host, probe);
  }

  /** Probes until the page has finished the work that scrolling caused. */
  whileBusy<Result>(probe: Probe<Result>): Promise<Result | undefined> {
    return this.#probeWhile(probe, () => this.isPageBusy);
  }

  /** Probes for as long as the caller would wait. The wait begins anew each time, so a sweep that moves never runs out. */
  patiently<Result>(probe: Probe<Result>): Promise<Result | undefined> {
    return this.#probeWhile(probe, () => !this.context.instant || this.isPageBusy);
  }

  /** Probes briefly, and then for as long as `goesOn`. */
  async until<Result>(probe: Probe<Result>, goesOn: () => boolean): Promise<Result | undefined> {
    await this.#letAnswer();
    return waitWhile(this.context.host, probe, goesOn);
  }

  #probeWhile<Result>(probe: Probe<Result>, goesOn: () => boolean): Promise<Result | undefined> {
    const { host } = this.context;
    const deadline = host.now() + patienceOf(this.context);
    return this.until(probe, () => host.now() < deadline && goesOn());
  }

  async #letAnswer(): Promise<void> {
    const { host } = this.context;
    const owed = this.#owed;
    this.#owed = undefined;
    // A page that draws in microtasks would otherwise do so between a probe and the use of what it found.
    if (owed) await host.task();
    if (owed !== 'frame') return;
    const deadline = host.now() + patienceOf(this.context);
    const isDrawing = (): boolean =>
      pendingWork(this.context, ['scroll'], DRAWING_DELAY).some(
        ({ kind, series }) => /timer|frame/.test(kind) && !series.isLoop,
      );
    while (isDrawing() && host.now() < deadline) await host.frame().then(() => host.idle(1));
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
