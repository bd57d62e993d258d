import { AsyncLocalStorage } from 'node:async_hooks';
import type { Session } from '../index';

/** The runner's own object for a test. */
export type Test = object;

async function failuresOf(sessions: Session[], act: (session: Session) => unknown): Promise<unknown[]> {
  const failures = [];
  for (const session of sessions.reverse()) {
    try {
      await act(session);
    } catch (error) {
      failures.push(error);
    }
  }
  return failures;
}

/** Knows which test opened each session. One from `beforeAll` has no test. */
export class TestSessions {
  readonly #owners = new Map<Session, Test | undefined>();
  readonly #concurrent = new AsyncLocalStorage<Test>();
  readonly #running = new Set<Test>();
  readonly #finished = new WeakSet<Test>();

  adopt(session: Session): void {
    this.#owners.set(session, this.currentTest);
  }

  /** Concurrent tests overlap, so only the asynchronous scope tells whose a session is. */
  runAs<Result>(test: Test, body: () => Result): Result {
    return this.#concurrent.run(test, body);
  }

  /** As `runAs`, for all that follows, where the runner lets nothing be put around a test. */
  continueAs(test: Test): void {
    this.#concurrent.enterWith(test);
  }

  start(test: Test): void {
    this.#running.add(test);
    this.#finished.delete(test);
  }

  /** The concurrent test that the caller works for. The scope of `continueAs` may outlast its test. */
  get concurrentTest(): Test | undefined {
    const test = this.#concurrent.getStore();
    return test && !this.#finished.has(test) ? test : undefined;
  }

  get currentTest(): Test | undefined {
    return this.concurrentTest ?? [...this.#running].at(-1);
  }

  get isIdle(): boolean {
    return this.#running.size === 0;
  }

  /** Closes the test's sessions and checks those that it shares. Returns what they failed with. */
  async finish(test: Test): Promise<unknown[]> {
    const failures = await this.#close((owner) => owner === test);
    this.#running.delete(test);
    this.#finished.add(test);
    // A call that a test still running has yet to await is no fault.
    const shared = this.isIdle ? this.#ownedBy((owner) => owner === undefined).filter(({ isClosed }) => !isClosed) : [];
    return [...failures, ...(await failuresOf(shared, (session) => session.verify()))];
  }

  async closeAll(): Promise<unknown[]> {
    const failures = await this.#close(() => true);
    this.#concurrent.disable();
    return failures;
  }

  #ownedBy(test: (owner: Test | undefined) => boolean): Session[] {
    return [...this.#owners].filter(([, owner]) => test(owner)).map(([session]) => session);
  }

  #close(test: (owner: Test | undefined) => boolean): Promise<unknown[]> {
    const sessions = this.#ownedBy(test);
    for (const session of sessions) this.#owners.delete(session);
    return failuresOf(sessions, (session) => session.close());
  }
}
