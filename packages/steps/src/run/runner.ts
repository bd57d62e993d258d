import { currentSession, runInScope, type Interceptor } from 'kscreen';
import { picturesEveryStep } from '../artefacts/capture';
import { saveArtefacts } from '../artefacts/files';
import { combine, redactError } from '../errors';
import { builtInReports } from '../reports/built-in';
import { countOf } from './attempts';
import { callRecorder } from './call-recorder';
import { currentContext, redact, shared, type RunState } from './context';
import { currentTest } from './identity';
import { descendants, type Draft, type Entry, type TestRecord } from './records';
import { runSection, type Body } from './section';
import { finish, startParent } from './timing';
import { orWarn, tell, type Watcher } from './watchers';

/**
 * Settings for one run.
 *
 * @example
 * await run({ name: 'Checkout', timeout: 20_000, watchers: [timings] }, body);
 */
export interface RunOptions {
  /** Its name in reports, after that of its test. */
  readonly name?: string;
  /** How long its calls wait, in milliseconds, unless they name their own timeout. */
  readonly timeout?: number;
  readonly watchers?: readonly Watcher[];
  readonly interceptors?: readonly Interceptor[];
}

/**
 * What a run that passed resolves to.
 *
 * @example
 * const { steps, duration, value } = await run(() => step('Count', () => notes.getSize()));
 */
export interface RunResult<Value = unknown> extends TestRecord {
  /** What the body returned. */
  readonly value: Value;
}

export interface Plan<Value> {
  /** Runs all but the clean-up. `part` runs one named part, or the body if the name is undefined. */
  readonly main: (part: <Result>(name: string | undefined, body: Body<Result>) => Promise<Result>) => Promise<Value>;
  readonly cleanUps?: readonly Body<unknown>[];
  readonly stepsBefore?: number;
}

function openRecord(site: Error, given: string | undefined): Draft<TestRecord> {
  const { file, test, line } = currentTest(site);
  const name = [...new Set([test, given])].filter(Boolean).join(': ') || line;
  // A report would take two runs of one name for a test and its retry, and show only the last.
  const count = countOf('run', file, name);
  return startParent({ file, name: redact(undefined, count > 1 ? `${name} (${count})` : name) });
}

/** A text can become a secret after it was recorded, as when a step is named after the password that it types. */
function redactRecords(run: RunState, test: Draft<TestRecord>): void {
  const mask = (text: string): string => redact(run, text);
  test.name = mask(test.name);
  redactError(test.error, mask);
  for (const entry of descendants(test) as Draft<Entry>[]) {
    if ('error' in entry) redactError(entry.error, mask);
    if (entry.kind !== 'call') entry.name = mask(entry.name);
    if (entry.kind === 'step' && entry.scenario) entry.scenario = mask(entry.scenario);
    if (entry.kind !== 'artefact') continue;
    entry.hierarchy = mask(entry.hierarchy);
    entry.console = mask(entry.console);
    const { picture } = entry;
    if (picture.type !== 'image/png') entry.picture = { ...picture, data: picture.data.replace(/(?<=>)[^<]+/g, mask) };
  }
}

/** Runs a plan as one test: keeps every error, always cleans up, and tells the watchers. */
export async function execute<Value>(site: Error, options: RunOptions, plan: Plan<Value>): Promise<RunResult<Value>> {
  const record = openRecord(site, options.name);
  const run: RunState = {
    record,
    watchers: [...builtInReports(), ...shared.watchers, ...(options.watchers ?? [])],
    sessions: new Set(),
    captured: new Set(),
    failedIn: new Map(),
    stepsBefore: plan.stepsBefore ?? 0,
    picturesEveryStep: picturesEveryStep(),
  };
  // A run inside another is heard by the outer one's watchers already.
  const heard = currentContext().run?.watchers ?? [];
  const watchers = [callRecorder(run), ...run.watchers.filter((watcher) => !heard.includes(watcher))];
  const errors: unknown[] = [];
  const part = <Result>(name: string | undefined, body: Body<Result>): Promise<Result> => {
    const session = currentSession();
    // It may close before the run ends, and its secrets must still be masked.
    if (session && run.sessions.size === 0) run.sessions.add(session);
    return runSection({ run, parent: record, path: name ? [name] : [], scenario: undefined }, {}, site, body);
  };

  let value: Value | undefined;
  await runInScope({ timeout: options.timeout, interceptors: options.interceptors, watchers }, async () => {
    void tell(run, (watcher) => watcher.onTestStart?.(record));
    try {
      value = await plan.main(part);
    } catch (error) {
      errors.push(error);
    }
    for (const cleanUp of plan.cleanUps ?? []) await part('after', cleanUp).catch((error) => errors.push(error));
  });

  finish(record, errors.length > 0 ? { error: combine(errors) } : undefined);
  record.host = [...run.sessions].at(-1)?.host;
  redactRecords(run, record);
  await orWarn('to save artefacts', () => (record.artefactFolder = saveArtefacts(record)));
  await tell(run, (watcher) => watcher.onTestEnd?.(record));
  if (record.status === 'failed') throw record.error;
  return Object.assign(record, { value: value as Value });
}
