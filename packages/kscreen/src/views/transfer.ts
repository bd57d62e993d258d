import { frameOf } from '../session/aftermath';
import type { Call } from '../session/call';

/** Runs the steps of a drag, a paste or a choice of files. However they end, the page is no longer followed. */
export async function transferring(call: Call, steps: () => Promise<void>): Promise<void> {
  const { core } = call;
  try {
    await steps();
  } finally {
    // A page that has closed has nothing to undo, and the steps or the next call say so.
    await core.exclusively(() => core.send('endTransfer', { query: frameOf(call.query) }, 0)).catch(() => undefined);
  }
}
