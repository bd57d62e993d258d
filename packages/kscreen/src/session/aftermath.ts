// An action's effect may take time to show. A block that is repeated must wait for it, or it would act again too soon.
import type { CommandArgs } from '../protocol/commands';
import type { Query } from '../protocol/query';
import { now } from './clock';
import type { SessionCore } from './core';

/** The page is looked at this often while it settles. */
const LOOK_MS = 50;

/** Where a block has acted: each session, with the way to the iframe if it was in one. */
type Scenes = Map<SessionCore, Query>;

/** What a block with `timeoutAfterAction` knows of its own actions. */
export interface Aftermath {
  readonly timeout: number;
  readonly scenes: Scenes;
}

export const frameOf = (query: Query): Query => query.slice(0, query.findLastIndex(({ kind }) => kind === 'frame') + 1);

async function isSettlingAt(core: SessionCore, args: CommandArgs<'isSettling'>): Promise<boolean> {
  // A page that the action has closed has nothing more to do. Any other call on it says why.
  const outcome = await core.exclusively(() => core.send('isSettling', args, LOOK_MS)).catch(() => undefined);
  if (outcome?.ok !== false) return outcome?.value ?? false;
  if (outcome.failure.code !== 'PAGE_NAVIGATING') return false;
  await core.driver.pause(LOOK_MS).catch(() => undefined);
  return true;
}

async function isSettling(scenes: Scenes, slowestTimer: number): Promise<boolean> {
  for (const [core, frame] of scenes) {
    for (const query of frame.length > 0 ? [frame, []] : [[]]) {
      if (await isSettlingAt(core, { query, slowestTimer })) return true;
    }
  }
  return false;
}

/** Lets the pages settle, until the deadline at most. `isDone` is asked after each moment, the last included, and can end it. */
export async function settle(
  scenes: Scenes,
  deadline: number,
  isDone?: () => Promise<boolean>,
  slowestTimer: number = 0,
): Promise<void> {
  for (let isBusy = scenes.size > 0; isBusy && now() < deadline;) {
    isBusy = await isSettling(scenes, slowestTimer);
    if (await isDone?.()) return;
  }
}

/** Lets the pages that blocks have acted on settle: to the blocks' deadline, or with none, as long as a call would wait. */
export function settleBlock(
  aftermaths: readonly Aftermath[],
  deadline: number,
  isDone?: () => Promise<boolean>,
): Promise<void> {
  const scenes: Scenes = new Map(aftermaths.flatMap((aftermath) => [...aftermath.scenes]));
  const end = Number.isFinite(deadline)
    ? deadline
    : now() + Math.max(0, ...[...scenes.keys()].map(({ timeout }) => timeout));
  // A slow timer may bring the answer or only end a toast. It is waited for if that leaves as long again to repeat in.
  return settle(scenes, end, isDone, (end - now()) / 2);
}

/** How long a call waits, now that the innermost block may have acted. */
export function patienceIn(aftermaths: readonly Aftermath[], timeout: number): number {
  const aftermath = aftermaths.at(-1);
  return aftermath?.scenes.size ? Math.max(timeout, aftermath.timeout) : timeout;
}
