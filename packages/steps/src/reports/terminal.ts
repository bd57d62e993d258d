import type { Entry, LogRecord, Parent, Status, TestRecord } from '../run/records';
import type { Watcher } from '../run/watchers';
import { printable, shortLocation } from './text';

const COLOURS = { dim: 2, red: 31, green: 32, yellow: 33 };

function paint(colour: keyof typeof COLOURS, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  // A runner's workers have no terminal, and learn from FORCE_COLOR that the runner has one.
  const isWanted =
    FORCE_COLOR === undefined ? process.stdout.isTTY && TERM !== 'dumb' : !/^(0|false)$/.test(FORCE_COLOR);
  return isWanted && !NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

function mark(status: Status): string {
  return status === 'passed' ? paint('green', '✓') : status === 'failed' ? paint('red', '✗') : paint('yellow', '…');
}

function heading({ status, duration }: Parent, title: string, note: string | undefined): string {
  const time = duration < 1_000 ? `${Math.round(duration)} ms` : `${(duration / 1_000).toFixed(1)} s`;
  const notes = [note, status === 'running' ? 'unfinished' : time].filter(Boolean).join(', ');
  return `${mark(status)} ${printable(title)} ${paint('dim', `(${printable(notes)})`)}`;
}

function logLine({ level, name }: LogRecord): string {
  return paint(level === 'error' ? 'red' : level === 'warn' ? 'yellow' : 'dim', `${level}: ${printable(name)}`);
}

function linesOf(entry: Entry, parent: Parent): string[] {
  if (entry.kind === 'log') return [logLine(entry)];
  if (entry.kind === 'step') return [heading(entry, `${entry.number} ${entry.name}`, entry.scenario), ...inside(entry)];
  if (entry.kind !== 'call' || entry.status !== 'failed') return [];
  // Of a block's call and the call inside it, the inner one; and none whose failure was caught.
  if (entry !== parent.entries.findLast((other) => 'error' in other && other.error === parent.error)) return [];
  return [`${mark('failed')} ${printable(entry.name)} ${paint('dim', printable(shortLocation(entry.location)))}`];
}

function inside(parent: Parent): string[] {
  return parent.entries.flatMap((entry) => linesOf(entry, parent)).map((line) => `  ${line}`);
}

function treeOf(test: TestRecord): string {
  const artefacts = test.artefactFolder ? [`  ${paint('dim', `Artefacts: ${printable(test.artefactFolder)}`)}`] : [];
  return [heading(test, test.name, test.host), ...inside(test), ...artefacts].join('\n');
}

export function printLog(log: LogRecord): void {
  process.stdout.write(`${logLine(log)}\n`);
}

/** Prints a run's steps in one write at its end, so that concurrent runs do not mix. The runner prints the error. */
export function stepTree(showsPassed: boolean): Watcher {
  return {
    onTestEnd(test) {
      if (showsPassed || test.status === 'failed') process.stdout.write(`${treeOf(test)}\n\n`);
    },
  };
}
