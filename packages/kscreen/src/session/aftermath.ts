// An action's effect may take time to show. A block that is repeated must wait for it, or it would act again too soon.
import type { Query } from '../protocol/query';
import { now } from './clock';
import type { SessionCore } from './core';

/** The page is looked at this often while it settles. */
const LOOK_MS = 50;

/** Where a block has acted: each session, with the way to the iframe if it was in one. */
export type Scenes = Map<SessionCore, Query>;

/** What a block with `timeoutAfterAction` knows of its own actions. */
export interface Aftermath {
  readonly timeout: number;
  readonly scenes: Scenes;
}

export const frameOf = (query: Query): Query => query.slice(0, query.findLastIndex(({ kind }) => kind === 'frame') + 1);

async function isSettlingAt(core: SessionCore, query: Query): Promise<boolean> {
  // A page that the action has closed has nothing more to do. Any other call on it says why.
  const outcome = await core.exclusively(() => core.send('isSettling', { query }, LOOK_MS)).catch(() => undefined);
  if (outcome?.ok !== false) return outcome?.value ?? false;
  if (outcome.failure.code !== 'PAGE_NAVIGATING') return false;
  await core.driver.pause(LOOK_MS).catch(() => undefined);
  return true;
}

async function isSettling(scenes: Scenes): Promise<boolean> {
  for (const [core, frame] of scenes) {
    if ((frame.length > 0 && (await isSettlingAt(core, frame))) || (await isSettlingAt(core, []))) return true;
  }
  return false;
}

/** Lets the pages settle, until the deadline at most. `isDone` is asked after each moment, the last included, and can end it. */
export async function settle(scenes: Scenes, deadline: number, isDone?: () => Promise<boolean>): Promise<void> {
  for (let isBusy = scenes.size > 0; isBusy && now() < deadline;) {
    isBusy = await isSettling(scenes);
    if (await isDone?.()) return;
  }
}

/** How long a block may wait for its pages to settle: to its deadline, or with none, as long as a call would. */
export function settlingDeadline(deadline: number, scenes: Scenes): number {
  return Number.isFinite(deadline)
    ? deadline
    : now() + Math.max(0, ...[...scenes.keys()].map(({ timeout }) => timeout));
}
