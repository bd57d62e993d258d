import type { Context } from '../context';
import { Miss } from '../miss';
import { LATENESS, longestWait, patienceOf, type Pending } from './pending';

/** One question's wait for what could still change its answer. */
export class Wait {
  #started: number | undefined;

  constructor(
    private readonly context: Context,
    private readonly pending: () => Pending[],
  ) {}

  /** Whether there is something to wait for, and time to. */
  readonly goesOn = (): boolean => {
    const { context } = this;
    const pending = this.pending();
    if (pending.length === 0) return false;
    const waited = context.host.now() - (this.#started ??= context.host.now());
    if (pending.some(({ isVital }) => isVital)) return !context.instant && waited < patienceOf(context);
    return !this.isOver;
  };

  get isOver(): boolean {
    const { context } = this;
    return context.host.now() - (this.#started ?? Infinity) >= longestWait(context) + LATENESS;
  }

  /** Throws if something is left that no answer may pass over. */
  demandEnded(hint: string): void {
    const { host, deadline } = this.context;
    const names = this.pending().flatMap(({ name, isVital }) => (isVital ? name : []));
    if (names.length === 0) return;
    const summary = `The list is not ready. It is still waiting for ${[...new Set(names)].slice(0, 3).join(', and ')}.`;
    throw new Miss('LIST_NOT_READY', summary, () => ({ hint }), host.now() >= deadline);
  }
}
