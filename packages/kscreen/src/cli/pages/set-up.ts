import type { Session } from '../../index';
import { causeOf, InputError } from '../input-error';

/** What a `--setup` module asks for. */
export interface SetUp {
  /** Options for the session, which must be in place before the page's first request. */
  readonly options: object;
  run(session: Session): Promise<void>;
}

export async function loadSetUp(file: string): Promise<SetUp> {
  const exports = await (await import('../files/load-module')).loadModule(file);
  const main = [exports.default, exports].find((each) => typeof each === 'function');
  const { stubs } = exports;
  if (!main && !stubs) {
    throw new InputError('It exports no function. Write: export default async (app) => { … }', { file });
  }
  return {
    options: stubs ? { stubs } : {},
    async run(session) {
      try {
        await (main as ((app: Session) => unknown) | undefined)?.(session);
        session.verify();
      } catch (error) {
        throw new InputError(`The set-up failed. ${causeOf(error)}`, { file });
      }
    },
  };
}
