import { format } from 'node:util';
import { timestamp } from '../clock';
import { printLog } from '../reports/terminal';
import { addEntry, currentContext, redact } from './context';
import type { LogRecord } from './records';
import { tell } from './watchers';

type Log = (...parts: unknown[]) => void;

function logAt(level: LogRecord['level']): Log {
  return (...parts) => {
    const context = currentContext();
    const log: LogRecord = { kind: 'log', level, name: redact(context.run, format(...parts)), start: timestamp() };
    if (!context.run) return printLog(log);
    addEntry(context, log);
    void tell(context.run, (watcher) => watcher.onLog?.(log));
  };
}

/**
 * Writes a message under the current step, in the terminal's tree and in reports, with secrets masked.
 * It takes what `console.log` takes. Outside a run it prints at once.
 *
 * @example
 * testLogger.info('The list has %d rows', size);
 */
export const testLogger: Readonly<Record<LogRecord['level'], Log>> = {
  debug: logAt('debug'),
  info: logAt('info'),
  warn: logAt('warn'),
  error: logAt('error'),
};
