import type { CallSite } from '../errors/call-site';
import { errorOf, KScreenError, PageError } from '../errors/errors';
import { formatMessage } from '../errors/message';
import type { CommandArgs, CommandName, CommandResult, Needs, Target } from '../protocol/commands';
import { errorCodes, type Explanation, type Failure, type Outcome } from '../protocol/failure';
import type { InputStep } from '../protocol/input';
import type { Query } from '../protocol/query';
import { type Aftermath, frameOf, patienceIn, settle, settleBlock } from './aftermath';
import { now } from './clock';
import type { SessionCore } from './core';
import { hasChoices, makeChoices } from './data-choices';
import { type CallInfo, type CallWatcher, notify } from './hooks';
import { runBlock, type Scope, type ScopeOptions } from './scope';
import { unansweredNote } from './unanswered';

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
  /** The timeout was given to the call itself. */
  readonly hasOwnTimeout: boolean;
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
  /** Its input leaves the page as it was, as when it opens a popup to read it and closes it again. */
  onlyLooks = false;
  readonly #setup: CallSetup;
  #deadline = 0;
  /** The longest that one attempt took to reach its row. */
  #searchTime = 0;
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

  async #send<Name extends CommandName>(name: Name, args: CommandArgs<Name>): Promise<Outcome<CommandResult<Name>>> {
    const onProgress = (rows: number): void => this.tell((watcher) => watcher.onProgress?.(this.info, rows));
    const isHeard = this.#watchers().some((watcher) => watcher.onProgress);
    const outcome = await this.core.send(
      name,
      args,
      this.#timeLeft(),
      isHeard ? onProgress : undefined,
      this.#setup.scope.instant,
    );
    this.#searchTime = Math.max(this.#searchTime, outcome.searchTime ?? 0);
    return outcome;
  }

  #timeLeft(): number {
    return Math.max(0, this.#deadline - now());
  }

  /** Tells the blocks around, and watchers, that the page has been acted on. */
  noteAction(query: Query = this.query): void {
    if (this.onlyLooks) return;
    for (const { scenes } of this.#setup.scope.aftermaths ?? []) scenes.set(this.core, frameOf(query));
    this.tell((watcher) => watcher.onAction?.(this.info));
  }

  /** Lets the page settle after an action, unless `isDone` says sooner that there is no need. */
  settleUnless(isDone: () => Promise<boolean>): Promise<void> {
    const { deadline } = this.#setup.scope;
    if (this.#followsAction()) return settleBlock(this.#aftermaths(), deadline, isDone);
    // To act again too soon is worse than to outlast a short timeout.
    const end = Math.min(deadline, now() + Math.max(this.timeout, this.core.timeout));
    return settle(new Map([[this.core, frameOf(this.query)]]), end, isDone);
  }

  /** Those of the repeated blocks around the call. A call with a timeout of its own keeps to that. */
  #aftermaths(): readonly Aftermath[] {
    return (!this.#setup.hasOwnTimeout && this.#setup.scope.aftermaths) || [];
  }

  #followsAction(): boolean {
    return this.#aftermaths().some(({ scenes }) => scenes.size > 0);
  }

  /** Reads a value. After an action in a repeated block, that is the last one that the view has as the page settles. */
  async read(args: CommandArgs<'read'>): Promise<CommandResult<'read'>> {
    let value = await this.ask('read', args);
    if (!this.#followsAction()) return value;
    await this.settleUnless(async () => {
      const outcome = await this.#attempt(() => this.send('read', args), now());
      if (outcome.ok) value = outcome.value;
      return !outcome.ok;
    });
    return value;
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
      const steps = gesture(ready.value);
      try {
        await this.core.driver.input(steps, this.#timeLeft());
      } catch (error) {
        // A page that is stuck would not answer this either.
        if (needs.guard && !(error instanceof PageError)) await this.send('release', {}).catch(() => undefined);
        throw error;
      }
      const heldBack = needs.guard && (await this.#release());
      if (heldBack) return heldBack;
      if (steps.some(({ type }) => type !== 'mouseMove')) this.noteAction(query);
      return ready;
    });
  }

  /** Only a press that the guard held back is tried again. Any other failure means that the page moved on, or closed. */
  async #release(): Promise<Outcome<never> | undefined> {
    try {
      const released = await this.send('release', {});
      return !released.ok && released.failure.code === 'NOT_ACTIONABLE' ? released : undefined;
    } catch (error) {
      if (error instanceof PageError && !this.core.isClosed) return undefined;
      throw error;
    }
  }

  #attempt<Value>(attempt: () => Promise<Outcome<Value>>, deadline: number): Promise<Outcome<Value>> {
    return this.#watched(() =>
      this.core.exclusively(() => {
        this.#deadline = Math.max(deadline, now());
        return this.#watched(attempt);
      }),
    );
  }

  /** After an action in a repeated block, a check that has failed is made again for as long as the page is settling. */
  async #whileSettling<Value>(failed: Outcome<Value>, attempt: () => Promise<Outcome<Value>>): Promise<Outcome<Value>> {
    let outcome = failed;
    const isDecided = (): boolean => outcome.ok || errorCodes[outcome.failure.code] !== 'check';
    if (isDecided() || !this.#followsAction()) return outcome;
    await this.settleUnless(async () => {
      outcome = await this.#attempt(attempt, now());
      return isDecided();
    });
    return outcome;
  }

  /** The one retry loop. Each attempt has the page to itself. What an attempt throws is never retried. */
  async retry<Value>(attempt: () => Promise<Outcome<Value>>, timeout: number = this.timeout): Promise<Value> {
    const started = now();
    const patience = patienceIn(this.#aftermaths(), timeout);
    const deadlineNow = (): number =>
      Math.min(started + (patience && patience + this.#searchTime), this.#setup.scope.deadline);
    for (let attempts = 1; ; attempts++) {
      const outcome = await this.#attempt(attempt, deadlineNow());
      if (outcome.ok) return outcome.value;
      const deadline = deadlineNow();
      const { failure } = outcome;
      // One slow attempt, such as a sweep, may use up the time. The page still gets its second look.
      const isOver = now() >= deadline && (attempts > 1 || deadline <= started);
      if (isOver || failure.final || errorCodes[failure.code] !== 'check') {
        const last = await this.#whileSettling(outcome, attempt);
        if (last.ok) return last.value;
        const waited = isOver && deadline > started ? now() - started : undefined;
        throw this.fail(last.failure, await this.#explain(last.failure), waited);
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
    const details = [...unansweredNote(this.core), ...(explanation.details ?? [])];
    const message = formatMessage({ ...explanation, details, title, summary: failure.summary, stepPath, waited });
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
    const outcome = ticket === undefined ? undefined : await this.#watched(() => this.core.send('explain', { ticket }));
    const explanation = outcome?.ok ? outcome.value : {};
    return { ...explanation, details: [...this.core.notes, ...(explanation.details ?? [])] };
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
