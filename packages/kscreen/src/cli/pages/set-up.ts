import type { Session } from '../../index';
import { causeOf, InputError } from '../input-error';

/** Runs the `--setup` module on the open page: its top-level code, and then the function that it exports. */
export async function setUp(file: string, session: Session): Promise<void> {
  let calls = 0;
  const stopCounting = session.watch({ onCallStart: () => void calls++ });
  const exports = await (await import('../files/load-module')).loadModule(file);
  const main = [exports, exports.default, exports.setup].find((each) => typeof each === 'function');
  if (!main && calls === 0) {
    throw new InputError('It does nothing. Export a function: export default async (app) => { … }', { file });
  }
  try {
    await (main as ((app: Session) => unknown) | undefined)?.(session);
    session.verify();
  } catch (error) {
    throw new InputError(`The set-up failed. ${causeOf(error)}`, { file });
  } finally {
    stopCounting();
  }
}
