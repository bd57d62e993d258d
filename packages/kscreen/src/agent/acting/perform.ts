import { MAX_SILENCE_MS } from '../../protocol/commands';
import type { CustomReference } from '../../protocol/matcher';
import { type Context, customCode, customCodeMiss } from '../context';
import { Miss } from '../miss';

const POLL_MS = 10;

/** Runs a user's action. The page runs while its promise is pending, and one that never settles is given up on. */
export async function runAction(element: Element, action: CustomReference, context: Context): Promise<void> {
  const { host } = context;
  const act = customCode(context, action) as (element: Element, ...args: unknown[]) => unknown;
  const started = host.now();
  let outcome: Miss | 'done' | undefined;
  void (async () => act(element, ...action.args))().then(
    () => (outcome = 'done'),
    (error: unknown) => (outcome = customCodeMiss(action, error)),
  );
  await host.task();
  while (!outcome && host.now() < Math.max(context.deadline, started + MAX_SILENCE_MS)) await host.idle(POLL_MS);
  if (outcome === 'done') return host.frame();
  const waited = Math.round(host.now() - started);
  throw (
    outcome ?? new Miss('CUSTOM_CODE_FAILED', `The promise of "${action.name}" had not settled after ${waited} ms.`)
  );
}
