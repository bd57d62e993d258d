import { KScreenError, type Capture } from 'kscreen';
import { timestamp, within } from '../clock';
import { demand } from '../errors';
import { activeSession, addEntry, type Context } from '../run/context';
import { orWarn } from '../run/watchers';
import { artefactRoot } from './files';

/** A page that has hung must not hold the test's own failure back for long. */
const CAPTURE_MS = 10_000;

const WHEN = ['failed', 'always'];

/** What the environment asks for. It is read at the start of each run. */
export function picturesEveryStep(): boolean {
  const when = process.env.KSCREEN_PICTURES || 'failed';
  demand(WHEN.includes(when), 'KSCREEN_PICTURES', `one of ${WHEN.join(', ')}`, when);
  return when === 'always';
}

/** Adds a capture of the page to the context's step. */
export function addArtefact(context: Context, name: string, capture: Capture): void {
  addEntry(context, { kind: 'artefact', name, start: timestamp(), ...capture });
}

/** Captures the page once for an error, in the innermost step, before any clean-up can change it. */
export async function captureFailure(context: Context, error: unknown): Promise<void> {
  const { run } = context;
  if (!run || run.captured.has(error) || artefactRoot() === undefined) return;
  run.captured.add(error);
  const session = run.failedIn.get(error) ?? activeSession(run);
  if (!session || session.isClosed) return;
  const mark = error instanceof KScreenError ? error.box : undefined;
  await orWarn('to capture the page', async () => {
    addArtefact(context, 'failure', await within(CAPTURE_MS, session.capture(mark)));
  });
}

/** Captures the page as a step has left it, unless the step's failure has just done that. */
export async function captureStep(context: Context): Promise<void> {
  const session = activeSession(context.run);
  const { status, entries, number } = context.parent!;
  if (!session || session.isClosed || (status === 'failed' && entries.at(-1)?.kind === 'artefact')) return;
  await orWarn('to capture the page', async () => {
    addArtefact(context, `after step ${number}`, await within(CAPTURE_MS, session.capture()));
  });
}
