// Has the page settled? This says what could still change a list, by the rules of `agent/settling`.
import { onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { closest, containsDeep } from '../dom/tree';
import { tagOf } from '../explaining/element';
import { loadersAround } from '../settling/loaders';
import { Wait } from '../settling/outwait';
import { endsSoon, IdleLoops, longestWait, type Pending, pendingWork, toPending, waitedFor } from '../settling/pending';
import type { Probe } from '../settling/wait';
import type { Cause } from '../watcher/work';
import type { ListAtHand } from './list-view';
import { hasContent } from './rows/markup';

const HINT = "If that never ends and brings no rows, set the list's endWait to the time that rows may take.";

/** Is different when rows have come or gone, and stays the same when a clock ticks in one. */
function stateOf({ list, memory }: ListAtHand): string {
  const { track } = memory.finder;
  return `${dom.querySelectorAll(list, '*').length} ${dom.childElementCount(track)} ${dom.scrollHeight(track)} ${dom.scrollWidth(track)}`;
}

function rowsOf({ memory, context }: ListAtHand): Element[] {
  return memory.finder.find(context).items.flatMap(({ slot, row }) => (row && hasContent(slot) ? slot : []));
}

/** The requests, timers and frames of these causes that could still change the list. */
function workOn(at: ListAtHand, causes: readonly Cause[], longestTimer?: number): Pending[] {
  const { context, memory, spec } = at;
  const all = pendingWork(context, causes, longestTimer);
  if (all.length === 0) return [];
  const state = stateOf(at);
  const hasRows = all.some(({ kind }) => kind === 'request') && rowsOf(at).length > 0;
  return all.flatMap((work) => {
    // Once the load has brought rows, a request that it left open is most likely a long poll.
    const isBackground = work.origin.cause === 'load' && hasRows;
    const mayBeIdle = work.kind !== 'request' || isBackground;
    if (mayBeIdle && !memory.of(IdleLoops).counts(work, state)) return [];
    return toPending(work, context, isBackground || spec.endWait !== undefined);
  });
}

/** A loader that is not surely the list's is waited for once, and may then stay. */
function toLoading(loader: Element, isVital: boolean, at: ListAtHand): Pending | [] {
  const { context } = at;
  if (!isVital && waitedFor(loader, context) >= longestWait(context)) return [];
  return { name: `the loader ${tagOf(loader, at)} to go`, isVital };
}

function busyMark(at: ListAtHand): Pending[] {
  const busy = closest(at.memory.finder.track, '[aria-busy=true]');
  return busy ? [{ name: `${tagOf(busy, at)} to lose aria-busy`, isVital: true }] : [];
}

function loadersOf(at: ListAtHand): Pending[] {
  const { inside, beside } = loadersAround(at.list);
  if (inside.length + beside.length === 0) return [];
  const rows = rowsOf(at);
  // A spinner in a row is that row's own business. One that is scrolled out of sight waits at an end of a feed.
  const isScrolledAway = (loader: Element): boolean =>
    rows.length > 0 && typeof onScreenPart(loader).cutBy === 'object';
  const own = inside.filter((loader) => !rows.some((row) => containsDeep(row, loader)) && !isScrolledAway(loader));
  return [
    ...own.flatMap((one) => toLoading(one, true, at)),
    ...beside.flatMap((one) => toLoading(one, rows.length === 0, at)),
  ];
}

/** Rows may be on their way in or out. */
function animationsOf({ list }: ListAtHand): Pending[] {
  return dom.getAnimations(list, { subtree: true }).some(endsSoon) ? [{ name: 'an animation' }] : [];
}

/** Waits until nothing is pending, or the probe sees a change, which it tells. */
async function outwait(at: ListAtHand, wait: Wait, probe: Probe<true>, least: number = 0): Promise<boolean> {
  const { host } = at.context;
  const until = host.now() + least;
  if (await at.pace.until(probe, () => wait.goesOn() || host.now() < until)) return true;
  at.memory.of(IdleLoops).confirm(stateOf(at));
  wait.demandEnded(HINT);
  return false;
}

/** At an end of a list: waits for what scrolling there has caused, for the `loader` that shows there, and for `endWait`. */
export function outwaitScrolling(at: ListAtHand, probe: Probe<true>, loader?: Element): Promise<boolean> {
  const { context, spec, list } = at;
  const signs = (): Pending[] =>
    loader && dom.isConnected(loader) && spec.endWait === undefined
      ? [toLoading(loader, containsDeep(list, loader), at)].flat()
      : [];
  const wait = new Wait(context, () => [...workOn(at, ['scroll'], longestWait(context)), ...signs(), ...busyMark(at)]);
  return outwait(at, wait, probe, spec.endWait);
}

/** For an answer that rests on absence: waits for what the load and actions have caused, for loaders and animations. */
export class Settling {
  readonly #wait: Wait;

  constructor(private readonly at: ListAtHand) {
    const { context, spec } = at;
    this.#wait = new Wait(context, () => {
      // With `endWait` the test has said how long rows may take.
      if (spec.endWait !== undefined) return [];
      const loaders = loadersOf(at);
      if (context.instant) return loaders.filter(({ isVital }) => isVital);
      return [...workOn(at, ['load', 'action']), ...loaders, ...animationsOf(at)];
    });
  }

  /** Whether requests or timers are pending. It is cheap to ask. */
  get hasWork(): boolean {
    return pendingWork(this.at.context, ['load', 'action']).some(({ series }) => !series.isLoop) && !this.#wait.isOver;
  }

  /** Tells whether the list changed meanwhile. It returns at the first change if it `stopsAtChange`. */
  async settle(stopsAtChange: boolean): Promise<boolean> {
    const { at } = this;
    if (!this.#wait.goesOn()) {
      this.#wait.demandEnded(HINT);
      return false;
    }
    const { work } = at.context.host;
    const [state, revision] = [stateOf(at), work.revision];
    const hasChanged = (): boolean => work.revision !== revision || stateOf(at) !== state;
    const probe = (): true | undefined => !dom.isConnected(at.list) || (stopsAtChange && hasChanged()) || undefined;
    return (await outwait(at, this.#wait, probe)) || hasChanged();
  }
}
