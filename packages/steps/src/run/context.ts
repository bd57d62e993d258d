import { AsyncLocalStorage } from 'node:async_hooks';
import { currentSession, type Session } from 'kscreen';
import type { Draft, Entry, Parent } from './records';
import type { Watcher } from './watchers';

export type KnownSession = Pick<Session, 'host' | 'timeout' | 'isClosed' | 'redact' | 'pause' | 'capture'>;

/** What all the steps of one run share. */
export interface RunState {
  readonly record: Parent;
  readonly watchers: readonly Watcher[];
  /** The sessions that it has used, the latest last. */
  readonly sessions: Set<KnownSession>;
  /** The errors for which the page has been captured. */
  readonly captured: Set<unknown>;
  /** The session in which each failed call ran. */
  readonly failedIn: Map<unknown, KnownSession>;
  /** The number before its first step's. */
  readonly stepsBefore: number;
  readonly picturesEveryStep: boolean;
}

/** Where the running code is. Each async branch has its own, so concurrent runs never meet. */
export interface Context {
  readonly run?: RunState;
  /** The innermost step, or else the run. */
  readonly parent?: Draft<Parent> & { readonly number?: string };
  readonly path: readonly string[];
  readonly scenario?: string;
  /** For each enclosing attempt of a repeated block, how to take back what it has recorded. */
  readonly attempts: readonly (() => void)[][];
  /** No block is tried again after this reading of the clock. */
  readonly deadline: number;
}

interface Shared {
  readonly contexts: AsyncLocalStorage<Context>;
  open: number;
  readonly watchers: Watcher[];
  /** How often each test has been seen, to tell its runs apart. */
  readonly counts: Map<string, number>;
}

const holder = globalThis as { [key: symbol]: Shared | undefined };

/** It lives on the global object, so that a scenario from a library with its own copy of this package joins the run. */
export const shared: Shared = (holder[Symbol.for('kscreen.steps')] ??= {
  contexts: new AsyncLocalStorage(),
  open: 0,
  watchers: [],
  counts: new Map(),
});

const OUTERMOST: Context = { path: [], attempts: [], deadline: Infinity };

export function currentContext(): Context {
  const context = shared.contexts.getStore();
  return !context || (context.run && context.run.record.status !== 'running') ? OUTERMOST : context;
}

export async function enter<Result>(changes: Partial<Context>, body: () => PromiseLike<Result>): Promise<Result> {
  shared.open++;
  try {
    return await shared.contexts.run({ ...currentContext(), ...changes }, body);
  } finally {
    // Node slows every promise while a storage is enabled.
    if (--shared.open === 0) shared.contexts.disable();
  }
}

/** Adds an entry to the context's step. */
export function addEntry({ parent, attempts }: Context, entry: Entry): void {
  if (!parent) return;
  const { entries } = parent as unknown as { entries: Entry[] };
  entries.push(entry);
  for (const undo of attempts) undo.push(() => entries.includes(entry) && entries.splice(entries.indexOf(entry), 1));
}

/** The open session that a run used last, or else the current one. */
export function activeSession(run: RunState | undefined): KnownSession | undefined {
  return [...(run?.sessions ?? [])].findLast(({ isClosed }) => !isClosed) ?? currentSession();
}

/** Masks the secrets of the current session and of each that the run has used. */
export function redact(run: RunState | undefined, text: string): string {
  return [...(run?.sessions ?? []), currentSession()].reduce((rest, session) => session?.redact(rest) ?? rest, text);
}
