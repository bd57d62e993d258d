// While the agent of a frame is at work, Node takes its pulse. That gives its progress, and keeps its waits moving.
import type { Frame } from 'playwright-core';
import type { AgentRequest, Pulse } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import { BRIDGE, pauseInFrame, runInFrame } from './bridge';
import { patiently, type Probed, SILENT, UNRESPONSIVE } from './patience';

/** How often watchers hear of a sweep. */
const PROGRESS_MS = 500;

function probeOf(frame: Frame, onProgress?: (rows: number) => void): () => Promise<Probed> {
  let steps: number | undefined;
  return async () => {
    const pulse = await frame.evaluate<Pulse | undefined>(`${BRIDGE}?.beat?.()`);
    if (pulse?.rows) onProgress?.(pulse.rows);
    const hasMoved = pulse?.steps !== steps;
    steps = pulse?.steps;
    // With no pulse, the agent is still on its way to the page.
    return { hasMoved, againIn: pulse?.hasTimers ? onProgress && PROGRESS_MS : 0 };
  };
}

/** Runs a command, and fails it if it outlives its timeout with no progress. */
export async function runWatched(
  frame: Frame,
  request: AgentRequest,
  onProgress?: (rows: number) => void,
): Promise<Outcome> {
  const { timeout } = request;
  const outcome = await patiently(runInFrame(frame, request), { timeout, probe: probeOf(frame, onProgress) });
  return outcome === SILENT ? { ok: false, failure: UNRESPONSIVE } : outcome;
}

/** A pause asks nothing of the page, so it just ends if the page is stuck. The next command says so. */
export async function pauseWatched(frame: Frame, maxMs: number): Promise<void> {
  await patiently(pauseInFrame(frame, maxMs), { timeout: maxMs, silence: 0, probe: probeOf(frame) });
}
