import type { Frame, Page } from 'playwright-core';
import type { AgentRequest, CommandArgs, FrameView, Needs, Target } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import type { Point } from '../protocol/input';
import type { Query } from '../protocol/query';
import { BRIDGE, NAVIGATING, unlessNavigated } from './bridge';
import { runWatched } from './pulse';

const TICKETS_KEPT = 64;

type Progress = ((rows: number) => void) | undefined;

/** Sends each command to the agent of the frame that its query ends in, whatever that frame's origin. */
export class FrameRouter {
  /** The frame whose agent can explain each recent failure. */
  readonly #tickets = new Map<number, Frame>();
  #guarded: Frame;

  constructor(private readonly page: Page) {
    this.#guarded = page.mainFrame();
  }

  run(request: AgentRequest, onProgress: Progress): Promise<Outcome> {
    const main = this.page.mainFrame();
    if (request.name === 'release') return this.#runIn(this.#guarded, request);
    if (request.name !== 'explain') return this.#route(main, request, onProgress);
    return runWatched(this.#tickets.get((request.args as CommandArgs<'explain'>).ticket) ?? main, request);
  }

  async #route(frame: Frame, request: AgentRequest, onProgress: Progress): Promise<Outcome> {
    const { query = [], other } = request.args as { query?: Query; other?: Query };
    const depth = query.findIndex((step) => step.kind === 'frame') + 1;
    if (depth === 0) return this.#runIn(frame, request, onProgress);

    const toFrame = query
      .slice(0, depth)
      .map((step) => (step.kind === 'frame' ? { ...step, kind: 'view' as const } : step));
    const wayOf = (steps: Query): string =>
      JSON.stringify(steps.slice(0, depth).map((step) => ({ ...step, path: '' })));
    if (other && wayOf(other) !== wayOf(query)) {
      return { ok: false, failure: { code: 'UNSUPPORTED', summary: 'The two views are in different frames.' } };
    }
    const find = (point?: Point): Promise<Outcome> =>
      this.#runIn(frame, { ...request, name: 'findFrame', args: { query: toFrame, point } });

    const found = await find();
    if (!found.ok) {
      if (found.failure.code === 'PAGE_UNRESPONSIVE') return found;
      // The agent knows what a missing frame means for this command. It refuses only if the frame has just come.
      const outcome = await this.#runIn(frame, request);
      return !outcome.ok && outcome.failure.code === 'UNSUPPORTED' ? NAVIGATING : outcome;
    }
    const inner = await unlessNavigated(lastFrameOf(frame), null);
    if (!inner) {
      return {
        ok: false,
        failure: { code: 'VIEW_NOT_FOUND', summary: `${toFrame.at(-1)?.path}.frame is not an iframe.` },
      };
    }
    const args = { ...request.args, query: query.slice(depth), ...(other && { other: other.slice(depth) }) };
    const view = found.value as FrameView;
    // Scrolling inside the frame moves the frame too, so for these the part of it on screen is not yet known.
    const scrolls = request.name === 'scrollIntoView' || (request.args as { needs?: Needs }).needs?.pointer;
    const outer = scrolls ? { ...view, onScreen: undefined } : view;
    const outcome = await this.#route(inner, { ...request, args, frame: outer }, onProgress);
    if (!outcome.ok || !scrolls) return outcome;

    const target = outcome.value as Target;
    const reached = await find(target.point);
    if (reached.ok) return { ok: true, value: shifted(target, (reached.value as FrameView).origin) };
    await this.#runIn(this.#guarded, { ...request, name: 'release', args: {} });
    return reached;
  }

  async #runIn(frame: Frame, request: AgentRequest, onProgress?: Progress): Promise<Outcome> {
    if (request.name === 'prepare') this.#guarded = frame;
    const outcome = await runWatched(frame, request, onProgress);
    if (!outcome.ok && outcome.failure.ticket !== undefined) {
      this.#tickets.set(outcome.failure.ticket, frame);
      if (this.#tickets.size > TICKETS_KEPT) this.#tickets.delete(this.#tickets.keys().next().value as number);
    }
    return outcome;
  }
}

async function lastFrameOf(frame: Frame): Promise<Frame | null> {
  const handle = await frame.evaluateHandle<Element>(`${BRIDGE}?.lastFrame()`);
  try {
    return (await handle.asElement()?.contentFrame()) ?? null;
  } finally {
    await handle.dispose();
  }
}

function shifted(target: Target, by: Point): Target {
  const move = <Place extends Point>(place: Place): Place => ({ ...place, x: place.x + by.x, y: place.y + by.y });
  return { ...target, point: move(target.point), box: move(target.box) };
}
