import type { CallInfo } from 'kscreen';
import { now } from '../clock';
import type { Watcher } from '../run/watchers';
import { printable } from './text';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[2K';

/** Keeps one line of a terminal up to date during a long sweep, and wipes it afterwards. */
export function sweepProgress(): Watcher {
  const due = new Map<CallInfo, number>();
  let shown: CallInfo | undefined;
  return {
    onCallStart: (call) => void due.set(call, now() + QUIET_MS),
    onProgress(call, rows) {
      if (now() < (due.get(call) ?? Infinity)) return;
      due.set(call, now() + REDRAW_MS);
      shown = call;
      const line = `${rows.toLocaleString('en')} rows seen by ${printable(call.title)}`;
      // A line that wrapped could not be wiped.
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    },
    onCallEnd(call) {
      due.delete(call);
      if (shown === call) process.stderr.write(CLEAR_LINE);
    },
  };
}
