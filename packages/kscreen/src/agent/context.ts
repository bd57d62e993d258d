import type { CommandName } from '../protocol/commands';
import type { CustomReference } from '../protocol/matcher';
import type { AgentHost } from './host';
import { Miss } from './miss';

/** What one command runs with. */
export interface Context {
  readonly host: AgentHost;
  readonly testIdAttribute: string;
  /** How long the caller would wait, in milliseconds. */
  readonly timeout: number;
  /** The command's name. */
  readonly command: CommandName;
  /** When the caller's wait is over, by `host.now()`. It never cuts off work that is making progress. */
  readonly deadline: number;
  /** The answer is to be about the page as it is now, so a state of loading is not waited out. */
  readonly instant?: boolean;
  /** Milliseconds spent on the way to a row that was then found. The caller's wait is that much longer. */
  searchTime: number;
  /** The users' page functions that the command names. */
  readonly functions: ReadonlyMap<string, unknown>;
  /** State that lasts as long as the page, made on first use. */
  keep<State>(make: () => State): State;
}

/** The user's code that a reference names. */
export function customCode(context: Context, { name }: CustomReference): unknown {
  if (context.functions.has(name)) return context.functions.get(name);
  throw new Miss('INVALID_MATCHER', `"${name}" is not defined. Import the module that defines it before using it.`);
}

/** The miss for what a user's page function threw. */
export function customCodeMiss({ name }: CustomReference, error: unknown): Miss {
  const hint = 'It runs in the page, so it can use no variable from around it. Pass such values as arguments.';
  const isClosure = (error as Error | null)?.name === 'ReferenceError';
  return new Miss('CUSTOM_CODE_FAILED', `"${name}" threw ${String(error)}.`, () => (isClosure ? { hint } : {}));
}
