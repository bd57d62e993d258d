import type { CallSite } from '../errors/call-site';
import { errorOf } from '../errors/errors';
import { count } from '../protocol/text';

const MAX_LISTED = 10;

export interface PendingSource<Value> {
  readonly title: () => string;
  readonly site: CallSite;
  /** Each set holds the call until it is awaited. */
  readonly ledgers: readonly Set<Pending<unknown>>[];
  /** The call's outcome. It is asked for only when the call is awaited. */
  readonly outcome: () => Promise<Value>;
  /** What a call chained to this one waits for, if not the outcome. */
  readonly prerequisite?: () => Promise<unknown> | undefined;
}

/** A promise that knows whether anyone awaited it. */
export class Pending<Value> implements Promise<Value> {
  readonly [Symbol.toStringTag] = 'Promise';
  readonly #source: PendingSource<Value>;

  constructor(source: PendingSource<Value>) {
    this.#source = source;
    for (const ledger of source.ledgers) ledger.add(this);
  }

  get origin(): Pick<PendingSource<Value>, 'title' | 'site'> {
    return this.#source;
  }

  /** Stops reporting this call as never awaited. */
  excuse(): void {
    for (const ledger of this.#source.ledgers) ledger.delete(this);
  }

  /** Passes the duty of being awaited to a later call, which must first wait for the promise returned. */
  handOn(): Promise<unknown> | undefined {
    this.excuse();
    return (this.#source.prerequisite ?? this.#source.outcome)();
  }

  #awaited(): Promise<Value> {
    this.excuse();
    return this.#source.outcome();
  }

  then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this.#awaited().then(onFulfilled, onRejected);
  }

  catch<Rejected = never>(
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Value | Rejected> {
    return this.#awaited().catch(onRejected);
  }

  finally(onSettled?: (() => void) | null): Promise<Value> {
    return this.#awaited().finally(onSettled);
  }
}

/** Empties the ledger, and gives the error for the calls that were in it, if any. */
export function takeNeverAwaited(ledger: Set<Pending<unknown>>, stepPath: readonly string[] = []): Error | undefined {
  const calls = [...ledger];
  for (const call of calls) call.excuse();
  if (!calls[0]) return undefined;
  const lines = [
    `${count(calls.length, 'call')} ${calls.length === 1 ? 'was' : 'were'} never awaited, so a failure would go unseen:`,
    // Not "at file:line", which a runner would take for a stack frame.
    ...calls.slice(0, MAX_LISTED).map(({ origin }) => `  ${origin.title()}, in ${origin.site.location}`),
    ...(calls.length > MAX_LISTED ? [`  … and ${calls.length - MAX_LISTED} more`] : []),
    '',
    'Hint: put `await` before the call, or return it.',
    ...(stepPath.length > 0 ? ['', `Step: ${stepPath.join(' > ')}`] : []),
  ];
  return calls[0].origin.site.stamp(errorOf('NOT_AWAITED', lines.join('\n'), { stepPath }));
}
