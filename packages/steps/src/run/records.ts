import type { Capture } from 'kscreen';

/**
 * `running` in a finished run means that the run did not wait for it.
 *
 * @example
 * const failed = result.steps.filter(({ status }) => status === 'failed');
 */
export type Status = 'running' | 'passed' | 'failed';

/** Something that takes time. */
export interface Timed {
  readonly status: Status;
  /** Milliseconds since 1970, in real time. */
  readonly start: number;
  /** In milliseconds. */
  readonly duration: number;
  readonly error?: unknown;
}

/** A run or a step. */
export interface Parent extends Timed {
  readonly name: string;
  /** All that happened directly in it, in order. */
  readonly entries: readonly Entry[];
  /** The entries that are steps. */
  readonly steps: readonly StepRecord[];
  /** How many passing calls were left out of a long `entries`. */
  readonly omittedCalls: number;
}

/**
 * One run, as watchers and reports see it.
 *
 * @example
 * watch({ onTestEnd: (test) => console.log(test.name, test.status) });
 */
export interface TestRecord extends Parent {
  /** The test file, relative to the working directory. */
  readonly file: string;
  /** The host of the last session that it used, once it has ended. */
  readonly host?: string;
  /** Where its artefacts were saved, if it has any. */
  readonly artefactFolder?: string;
}

/**
 * One step, with its result and duration.
 *
 * @example
 * for (const { number, name, status, duration } of result.steps) console.log(number, name, status, duration);
 */
export interface StepRecord extends Parent {
  readonly kind: 'step';
  /** `1`, `1.1`, `2`. */
  readonly number: string;
  /** The name of the scenario that it came from. */
  readonly scenario?: string;
}

/**
 * One call on a view.
 *
 * @example
 * const calls = step.entries.filter((entry) => entry.kind === 'call');
 */
export interface CallRecord extends Timed {
  readonly kind: 'call';
  /** `NoteListScreen.add.click()`. */
  readonly name: string;
  /** The caller's `file:line:column`. */
  readonly location: string;
}

/**
 * One message of `testLogger`.
 *
 * @example
 * watch({ onLog: ({ level, name }) => console.log(level, name) });
 */
export interface LogRecord {
  readonly kind: 'log';
  readonly level: 'debug' | 'info' | 'warn' | 'error';
  /** The message. */
  readonly name: string;
  readonly start: number;
}

/**
 * The page at one moment: a picture, the view hierarchy and the console.
 *
 * @example
 * const pictures = step.entries.flatMap((entry) => (entry.kind === 'artefact' ? [entry.picture] : []));
 */
export interface ArtefactRecord extends Capture {
  readonly kind: 'artefact';
  readonly name: string;
  readonly start: number;
}

/**
 * Anything that a run or a step holds.
 *
 * @example
 * const names = result.entries.map((entry) => `${entry.kind}: ${entry.name}`);
 */
export type Entry = StepRecord | CallRecord | LogRecord | ArtefactRecord;

/** A record as the runner sees it while it fills it in. */
export type Draft<Record> = { -readonly [Key in keyof Record]: Record[Key] };

/** Every entry under a run or a step, each step before what it holds. */
export function descendants({ entries }: Parent): Entry[] {
  return entries.flatMap((entry) => (entry.kind === 'step' ? [entry, ...descendants(entry)] : [entry]));
}

export const titleOf = ({ number, name }: StepRecord): string => `${number} ${name}`;
