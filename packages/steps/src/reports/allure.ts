import { createHash, randomUUID } from 'node:crypto';
import { stripVTControlCharacters } from 'node:util';
import type { Attachment, Stage, Status, StepResult, TestResult } from 'allure-js-commons';
import type { Writer } from 'allure-js-commons/sdk/reporter';
import { filesOf } from '../artefacts/files';
import { framesOf, isAssertionFailure, messageOf } from '../errors';
import { titleOf, type ArtefactRecord, type Entry, type Parent, type TestRecord, type Timed } from '../run/records';
import type { Watcher } from '../run/watchers';
import { shortLocation } from './text';

function resultOf(name: string, { status, start, duration, error }: Timed): StepResult {
  // Allure calls a fault in the test or the app "broken", and only an unmet expectation "failed".
  const verdict = status === 'passed' || (status === 'failed' && isAssertionFailure(error)) ? status : 'broken';
  const details = {
    message: stripVTControlCharacters(messageOf(error)),
    trace: framesOf(error).map(shortLocation).join('\n'),
  };
  return {
    name,
    status: verdict as Status,
    statusDetails: status === 'failed' ? details : status === 'running' ? { message: 'It had not finished.' } : {},
    stage: (status === 'running' ? 'interrupted' : 'finished') as Stage,
    start: Math.round(start),
    stop: Math.round(start + duration),
    steps: [],
    attachments: [],
    parameters: [],
  };
}

const noteOf = (name: string, start: number): StepResult => resultOf(name, { status: 'passed', start, duration: 0 });

function attach(writer: Writer, artefact: ArtefactRecord): Attachment[] {
  return filesOf(artefact).map(({ label, extension, type, content }) => {
    const source = `${randomUUID()}-attachment${extension}`;
    writer.writeAttachment(source, content);
    return { name: `${artefact.name}: ${label}`, type, source };
  });
}

function stepsOf(writer: Writer, entry: Entry, parent: Parent): StepResult[] {
  switch (entry.kind) {
    case 'step': {
      const parameters = entry.scenario ? [{ name: 'scenario', value: entry.scenario }] : [];
      return [{ ...parentOf(writer, titleOf(entry), entry), parameters }];
    }
    case 'call': {
      const parameters = [{ name: 'line', value: shortLocation(entry.location) }];
      const result = { ...resultOf(entry.name, entry), parameters };
      // The failure that ended the step is shown once, by the step.
      return [entry.status === 'failed' && entry.error === parent.error ? { ...result, statusDetails: {} } : result];
    }
    case 'log':
      return [noteOf(`${entry.level}: ${entry.name}`, entry.start)];
    case 'artefact':
      return [];
  }
}

function parentOf(writer: Writer, name: string, parent: Parent): StepResult {
  const { entries, omittedCalls, start, duration } = parent;
  const omitted = omittedCalls > 0 ? [noteOf(`Passing calls not listed: ${omittedCalls}`, start + duration)] : [];
  return {
    ...resultOf(name, parent),
    steps: [...entries.flatMap((entry) => stepsOf(writer, entry, parent)), ...omitted],
    attachments: entries.flatMap((entry) => (entry.kind === 'artefact' ? attach(writer, entry) : [])),
  };
}

const idOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

/** The same test on another host is another result, not a retry. */
const onHost = (result: TestResult, host: string | undefined): TestResult => ({
  ...result,
  historyId: idOf(`${result.fullName}#${host}`),
  parameters: host ? [{ name: 'host', value: host }] : [],
});

/** The results that failed before they had a session, by folder and name. A retry tells what their host would have been. */
const hostless = new Map<string, TestResult[]>();

async function write(resultsDir: string, test: TestRecord): Promise<void> {
  // It takes longer to load than most tests take to run, so only those who ask for results pay.
  const { createTestResult, FileSystemWriter } = await import('allure-js-commons/sdk/reporter');
  const writer = new FileSystemWriter({ resultsDir });
  const fullName = `${test.file}#${test.name}`;
  const result = {
    ...createTestResult(randomUUID()),
    ...parentOf(writer, test.name, test),
    fullName,
    testCaseId: idOf(fullName),
    titlePath: [test.file],
    labels: [
      { name: 'framework', value: 'kscreen' },
      { name: 'suite', value: test.file },
    ],
  };
  const key = JSON.stringify([resultsDir, fullName]);
  const attempts = [...(hostless.get(key) ?? []), result];
  for (const attempt of attempts) writer.writeResult(onHost(attempt, test.host));
  if (test.host === undefined && test.status === 'failed') hostless.set(key, attempts);
  else hostless.delete(key);
}

/** Writes each run as files with names of their own, so that workers and shards can share a folder. */
export function allureResults(resultsDir: string): Watcher {
  return { onTestEnd: (test) => write(resultsDir, test) };
}
