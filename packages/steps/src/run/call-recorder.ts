import type { CallInfo, CallWatcher } from 'kscreen';
import { addArtefact } from '../artefacts/capture';
import { addEntry, currentContext, redact, type Context, type RunState } from './context';
import type { CallRecord, Draft } from './records';
import { finish, startTimed } from './timing';

/** A loop over ten thousand rows should not make a report of ten thousand lines. */
const MAX_ENTRIES = 200;

function recordOf(run: RunState, call: CallInfo): Draft<CallRecord> {
  return {
    kind: 'call',
    ...startTimed(),
    // Read late: a line is costly to work out, and a secret may be marked after the call.
    get name() {
      return redact(run, call.title);
    },
    get location() {
      return call.location;
    },
  };
}

/** Files each of a run's calls under the step that made it. */
export function callRecorder(run: RunState): CallWatcher {
  const open = new Map<CallInfo, { record: Draft<CallRecord>; context: Context; isOmitted: boolean }>();
  return {
    onCallStart(call) {
      const context = currentContext();
      if (context.run !== run) return;
      run.sessions.delete(call.session);
      run.sessions.add(call.session);
      const record = recordOf(run, call);
      const isOmitted = context.parent!.entries.length >= MAX_ENTRIES;
      if (!isOmitted) addEntry(context, record);
      open.set(call, { record, context, isOmitted });
    },
    onScreenshot(call, name, capture) {
      const context = open.get(call)?.context;
      if (context) addArtefact(context, name, capture);
    },
    onCallEnd(call, result) {
      const started = open.get(call);
      if (!started) return;
      open.delete(call);
      const { record, context, isOmitted } = started;
      finish(record, result.passed ? undefined : result);
      // A block's call fails with the error of the call inside it, which knows better where that happened.
      if (!result.passed && !run.failedIn.has(result.error)) run.failedIn.set(result.error, call.session);
      if (isOmitted && result.passed) context.parent!.omittedCalls++;
      else if (isOmitted) addEntry(context, record);
    },
  };
}
