import { runInScope, UsageError, type ScopeOptions } from 'kscreen';
import { captureFailure } from '../artefacts/capture';
import { nameStep, placeAt, redactError } from '../errors';
import { currentContext, enter, redact, type Context } from './context';
import { titleOf } from './records';

export type Body<Result> = () => Result | PromiseLike<Result>;

/** Runs a step's body or a part of a run. Its failure leaves with the path in it, and with the page captured. */
export function runSection<Result>(
  changes: Partial<Context>,
  scope: ScopeOptions,
  site: Error,
  body: Body<Result>,
): Promise<Result> {
  return enter(changes, async () => {
    const context = currentContext();
    const earlier = new Set(context.parent?.steps);
    try {
      const result = await runInScope({ ...scope, stepPath: context.path }, body);
      // Such a step was awaited, but by a function that nobody waited for, as in `forEach(async …)`.
      const left = context.parent?.steps.find((step) => step.status === 'running' && !earlier.has(step));
      if (!left) return result;
      const message = `Step "${titleOf(left)}" was never awaited: it was still running when the code around it ended.`;
      throw placeAt(site, new UsageError('NOT_AWAITED', `${message}\n\nHint: await the function that runs it.`));
    } catch (thrown) {
      const error = nameStep(thrown, context.path);
      redactError(error, (text) => redact(context.run, text));
      // An attempt that will be made again is not worth a picture.
      if (context.attempts.length === 0) await captureFailure(context, error);
      throw error;
    }
  });
}
