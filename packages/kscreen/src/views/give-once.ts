import type { Outcome } from '../protocol/failure';
import type { Call } from '../session/call';

export type Step = () => Promise<Outcome<unknown>>;

/**
 * Waits until the page is `ready`, and has the agent `send` it a value. A value that has made the page leave has been
 * given, and must not be given again. `after` runs only if the page has stayed.
 */
export function giveOnce(call: Call, ready: Step, send: Step, after?: () => Promise<void>): Promise<null> {
  return call.retry(async () => {
    const before = await ready();
    const done = before.ok ? await send() : before;
    if (!done.ok && !(before.ok && done.failure.code === 'PAGE_NAVIGATING')) return done;
    call.noteAction();
    if (done.ok) await after?.();
    return { ok: true, value: null };
  });
}
