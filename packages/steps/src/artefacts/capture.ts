import { KScreenError, type Capture } from 'kscreen';
import { timestamp, within } from '../clock';
import { activeSession, addEntry, type Context } from '../run/context';
import { orWarn } from '../run/watchers';
import { artefactRoot } from './files';

/** A page that has hung must not hold the test's own failure back for long. */
const CAPTURE_MS = 10_000;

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
