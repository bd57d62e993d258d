// While the agent of a frame is at work, Node takes its pulse. That gives its progress, and keeps its waits moving.
import type { Frame } from 'playwright-core';
import type { AgentRequest, Pulse } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import { BRIDGE, pauseInFrame, runInFrame } from './bridge';
import { patiently, SILENT, UNRESPONSIVE } from './patience';

/** Watchers hear of a sweep at every fifth beat. */
const BEATS_A_REPORT = 5;

function probeOf(frame: Frame, onProgress?: (rows: number) => void): () => Promise<boolean> {
  let steps: number | undefined;
  let beats = 0;
  return async () => {
    const pulse = await frame.evaluate<Pulse | undefined>(`${BRIDGE}?.beat?.()`);
    if (pulse?.rows && ++beats % BEATS_A_REPORT === 0) onProgress?.(pulse.rows);
    const hasMoved = pulse?.steps !== steps;
    steps = pulse?.steps;
    return hasMoved;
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
