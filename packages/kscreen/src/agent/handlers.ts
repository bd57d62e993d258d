import type { Context } from './context';

/** The functions behind a set of commands. Each gives its result, or throws a `Miss`. */
export type Handlers<Set extends Record<keyof Set, { args: unknown; result: unknown }>> = {
  readonly [Name in keyof Set]: (
    args: Set[Name]['args'],
    context: Context,
  ) => Set[Name]['result'] | Promise<Set[Name]['result']>;
};
