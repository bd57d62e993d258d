import type { CallSite } from '../errors/call-site';
import { errorOf, KScreenError } from '../errors/errors';
import { formatMessage } from '../errors/message';
import type { CommandArgs, CommandName, CommandResult, Needs, Target } from '../protocol/commands';
import { errorCodes, type Explanation, type Failure, type Outcome } from '../protocol/failure';
import type { InputStep } from '../protocol/input';
import type { Query } from '../protocol/query';
import { now } from './clock';
import type { SessionCore } from './core';
import { hasChoices, makeChoices } from './data-choices';
import { type CallInfo, type CallWatcher, notify } from './hooks';
import { runBlock, type Scope, type ScopeOptions } from './scope';

/** A change that the DOM does not show, such as a control's value, is seen within this time. */
const POLL_MS = 50;

/** The options that every call takes. */
export interface CallOptions {
  /** How long this call waits, in milliseconds. At 0 it makes one attempt. */
  readonly timeout?: number;
}

export interface CallSetup {
  readonly core: SessionCore;
  readonly query: Query;
  readonly path: string;
  readonly name: string;
  readonly timeout: number;
  readonly scope: Scope;
  readonly site: CallSite;
}

/** One call while it runs: its way to the page, the one retry loop, and its failure. */
export class Call {
  readonly core: SessionCore;
  readonly query: Query;
  readonly timeout: number;
  readonly info: CallInfo;
  /** The call's arguments as messages show them. */
  shownArguments = '';
  readonly #setup: CallSetup;
  #deadline = 0;
  #hasBegun = false;

  constructor(setup: CallSetup) {
    const { core, query, path, name, timeout, scope, site } = (this.#setup = setup);
    const title = (): string => core.secrets.redact(`${path}.${name}(${this.shownArguments})`);
    this.core = core;
    this.query = query;
    this.timeout = timeout;
    this.info = {
      name,
      stepPath: scope.stepPath,
      session: core.session,
      get path() {
        return core.secrets.redact(path);
      },
      get title() {
        return title();
      },
      get location() {
        return site.location;
      },
    };
  }

  tell(event: (watcher: CallWatcher) => void): void {
    notify(this.#watchers(), event);
  }

  #watchers(): CallWatcher[] {
    return [...this.core.watchers, ...this.#setup.scope.watchers];
  }

  /** Runs one command once. Use it inside `retry`. */
  async send<Name extends CommandName>(name: Name, args: CommandArgs<Name>): Promise<Outcome<CommandResult<Name>>> {
    if (!hasChoices(args as object)) return this.#send(name, args);
    const made = await makeChoices(args as object, (list) => this.#send('listData', list));
    return made.ok ? this.#send(name, made.value as CommandArgs<Name>) : made;
  }

  #send<Name extends CommandName>(name: Name, args: CommandArgs<Name>): Promise<Outcome<CommandResult<Name>>> {
    const onProgress = (rows: number): void => this.tell((watcher) => watcher.onProgress?.(this.info, rows));
    const isHeard = this.#watchers().some((watcher) => watcher.onProgress);
    return this.core.send(name, args, Math.max(0, this.#deadline - now()), isHeard ? onProgress : undefined);
  }

  /** Runs a command until it succeeds. */
  ask<Name extends CommandName>(name: Name, args: CommandArgs<Name>): Promise<CommandResult<Name>> {
    return this.retry(() => this.send(name, args));
  }

  /** Waits until the view is ready, then sends the input once. */
  act(needs: Needs, gesture: (target: Target) => readonly InputStep[], query: Query = this.query): Promise<Target> {
    return this.retry(async () => {
      const ready = await this.send('prepare', { query, needs });
      if (!ready.ok) return ready;
      try {
        await this.core.driver.input(gesture(ready.value));
      } catch (error) {
        if (needs.guard) await this.send('release', {}).catch(() => undefined);
        throw error;
      }
      if (!needs.guard) return ready;
      // Only a press that the guard held back is tried again. Any other failure here means that the page moved on.
      const released = await this.send('release', {});
      return !released.ok && released.failure.code === 'NOT_ACTIONABLE' ? released : ready;
    });
  }

  /** The one retry loop. Each attempt has the page to itself. What an attempt throws is never retried. */
  async retry<Value>(attempt: () => Promise<Outcome<Value>>, timeout: number = this.timeout): Promise<Value> {
    const started = now();
    const deadline = Math.min(started + timeout, this.#setup.scope.deadline);
    for (let attempts = 1; ; attempts++) {
      const outcome = await this.#watched(() =>
        this.core.exclusively(() => {
          this.#deadline = Math.max(deadline, now());
          return this.#watched(attempt);
        }),
      );
      if (outcome.ok) return outcome.value;
      const { failure } = outcome;
      // One slow attempt, such as a sweep, may use up the time. The page still gets its second look.
      const isOver = now() >= deadline && (attempts > 1 || deadline <= started);
      if (isOver || failure.final || errorCodes[failure.code] !== 'check') {
        const waited = isOver && deadline > started ? now() - started : undefined;
        throw this.fail(failure, await this.#explain(failure), waited);
      }
      await this.#watched(() => this.core.driver.pause(Math.max(0, Math.min(POLL_MS, deadline - now()))));
    }
  }

  /** Runs a user's block as part of this call. */
  runBlock<Result>(block: () => Result | PromiseLike<Result>, options: ScopeOptions = {}): Promise<Result> {
    return runBlock(this.#setup.scope, options, block);
  }

  /** Builds this call's error, to throw. */
  fail(failure: Failure, explanation: Explanation = {}, waited?: number, cause?: unknown): KScreenError {
    const { title, path, stepPath } = this.info;
    const redact = (text: string): string => this.core.secrets.redact(text);
    const { expected, actual, box } = explanation;
    const message = formatMessage({ ...explanation, title, summary: failure.summary, stepPath, waited });
    const facts = {
      path,
      stepPath,
      cause,
      box,
      expected: expected && redact(expected),
      actual: actual && redact(actual),
    };
    return this.#setup.site.stamp(errorOf(failure.code, redact(message), facts));
  }

  async #explain({ ticket }: Failure): Promise<Explanation> {
    if (ticket === undefined) return {};
    const outcome = await this.#watched(() => this.core.send('explain', { ticket }));
    return outcome.ok ? outcome.value : {};
  }

  /** Runs work on the page. A closed session, or an error that the page threw meanwhile, fails the call. */
  async #watched<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      if (this.core.isClosed) {
        throw errorOf('SESSION_CLOSED', 'Its session is closed. Call onScreen again after each launch or attach.');
      }
      this.#hasBegun = true;
      const result = await work();
      const pageError = this.core.takePageError();
      if (pageError) throw pageError;
      return result;
    } catch (error) {
      if (!(error instanceof KScreenError) || error.path !== undefined) throw error;
      if (this.core.isClosed && this.#hasBegun) {
        const hint =
          'The test did not wait for it. Look for an async helper or a forEach(async …) that nothing awaits.';
        throw this.fail({ code: 'SESSION_CLOSED', summary: 'Its session closed while it was running.' }, { hint });
      }
      throw this.fail({ code: error.code, summary: error.message }, {}, undefined, error.cause);
    }
  }
}
