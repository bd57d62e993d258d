import type { AgentHost } from '../host';

/** Gives what it looks for, or undefined if that is not there yet. */
export type Probe<Result> = () => Result | undefined;

/** A framework's scheduler takes a task or two. Observers and the effects that follow them take a frame each. */
const TASKS = 2;
const FRAMES = 2;
const POLL_MS = 25;

const idleTimes = new WeakMap<AgentHost, number>();

/** How long the agent has been idle in all its waits on this page, in milliseconds. */
export const idleTimeOf = (host: AgentHost): number => idleTimes.get(host) ?? 0;

/** Probes over a few tasks and frames, which is the work that no tracker can see. */
export async function briefly<Result>(host: AgentHost, probe: Probe<Result>): Promise<Result | undefined> {
  let result = probe();
  for (let round = 0; result === undefined && round < TASKS + FRAMES; round++) {
    if (round >= TASKS) await host.frame();
    await host.task();
    result = probe();
  }
  return result;
}

/** Probes briefly, and then for as long as `goesOn`. */
export async function waitWhile<Result>(
  host: AgentHost,
  probe: Probe<Result>,
  goesOn: () => boolean,
): Promise<Result | undefined> {
  let result: Result | undefined = await briefly(host, probe);
  while (result === undefined && goesOn()) {
    const started = host.now();
    await host.idle(POLL_MS);
    idleTimes.set(host, idleTimeOf(host) + host.now() - started);
    // What the last timer did may take a task or a frame to show, and may start more work.
    result = goesOn() ? probe() : await briefly(host, probe);
  }
  return result;
}
