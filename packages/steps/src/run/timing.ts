import { timestamp } from '../clock';
import type { Draft, Entry, Parent, Timed } from './records';

export function startTimed(): Draft<Timed> {
  return { status: 'running', start: timestamp(), duration: 0 };
}

/** Opens the record of a run or a step. */
export function startParent<More extends { name: string }>(more: More): Draft<Parent> & More {
  const entries: Entry[] = [];
  return {
    ...more,
    ...startTimed(),
    entries,
    omittedCalls: 0,
    get steps() {
      return entries.filter((entry) => entry.kind === 'step');
    },
  };
}

export function finish(record: Draft<Timed>, failure?: { readonly error: unknown }): void {
  record.duration = timestamp() - record.start;
  record.status = failure ? 'failed' : 'passed';
  if (failure) record.error = failure.error;
}
