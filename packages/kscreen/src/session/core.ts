import { errorOf, type KScreenError } from '../errors/errors';
import { Secrets } from '../errors/secrets';
import type { CommandArgs, CommandName, CommandResult } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import type { Driver } from './driver';
import type { CallWatcher, Interceptor } from './hooks';
import { pageFunctionsFor } from './page-functions';
import type { Pending } from './pending';
import type { SessionControls } from './controls';

const MAX_NOTES = 5;

/** A session as calls see it. Users hold its `session`. */
export class SessionCore {
  readonly interceptors: Interceptor[] = [];
  readonly watchers: CallWatcher[] = [];
  readonly ledger = new Set<Pending<unknown>>();
  readonly secrets = new Secrets();
  /** What went wrong in the test's own stubs. Each is reported once, by the next call or on closing. */
  readonly faults: KScreenError[] = [];
  readonly session: SessionControls;
  isClosed = false;
  readonly #reportedFaults: string[] = [];
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly driver: Driver,
    readonly timeout: number,
    readonly testIdAttribute: string,
    expose: (core: SessionCore) => SessionControls,
  ) {
    this.session = expose(this);
  }

  /** Gives `work` the page to itself, so that concurrent calls never scroll or type in the middle of each other. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  /** Runs one command in the page, once. */
  send<Name extends CommandName>(
    name: Name,
    args: CommandArgs<Name>,
    timeout: number = this.timeout,
    onProgress?: (rows: number) => void,
    instant?: boolean,
  ): Promise<Outcome<CommandResult<Name>>> {
    const request = {
      name,
      args,
      timeout,
      instant,
      testIdAttribute: this.testIdAttribute,
      functions: pageFunctionsFor(args),
    };
    return this.driver.run(request, onProgress) as Promise<Outcome<CommandResult<Name>>>;
  }

  /** The latest things that the page asked for and did not get. */
  get notes(): string[] {
    return [...(this.driver.notes ?? [])].slice(-MAX_NOTES);
  }

  /** The error for what a stub or the page threw since this was last called, if one did. */
  takePageError(): KScreenError | undefined {
    const faults = this.faults.splice(0);
    this.#reportedFaults.push(...faults.map(({ message }) => message));
    if (faults[0]) return faults[0];
    // The request of a faulty stub fails in the page too, and says why.
    const isEcho = (error: unknown): boolean => this.#reportedFaults.some((fault) => String(error).includes(fault));
    const errors = this.driver.takeErrors().filter((error) => !isEcho(error));
    if (errors.length === 0) return undefined;
    const [first] = errors;
    const { stack = '' } = Object(first) as Partial<Error>;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    const message = [`The page threw an uncaught error${more}: ${String(first)}`, ...this.notes].join('\n');
    // Runners print a cause as it is, so one that shows a secret is left out.
    const shown = `${message}${String(stack)}`;
    const cause = this.secrets.redact(shown) === shown ? first : undefined;
    return errorOf('PAGE_ERROR', this.secrets.redact(message), { cause });
  }
}
