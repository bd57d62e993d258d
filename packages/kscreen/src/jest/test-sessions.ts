import { AsyncLocalStorage } from 'node:async_hooks';
import type { Session } from '../index';

/** The part of a jest-circus test that is used here. */
export interface Test {
  readonly concurrent: boolean;
  readonly errors: unknown[];
  fn: (...args: unknown[]) => unknown;
}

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

  adopt(session: Session): void {
    this.#owners.set(session, this.#concurrent.getStore() ?? [...this.#running].at(-1));
  }

  /** Concurrent tests overlap, so only the asynchronous scope tells whose a session is. */
  track(test: Test): void {
    const apply = (body: Test['fn'], self: unknown, args: unknown[]): unknown =>
      this.#concurrent.run(test, () => body.apply(self, args));
    if (test.concurrent) test.fn = new Proxy(test.fn, { apply });
  }

  start(test: Test): void {
    this.#running.add(test);
  }

  get isConcurrent(): boolean {
    return this.#concurrent.getStore() !== undefined;
  }

  get isIdle(): boolean {
    return this.#running.size === 0;
  }

  /** Closes the test's sessions and checks those that it shares. Returns what they failed with. */
  async finish(test: Test): Promise<unknown[]> {
    const failures = await this.#close((owner) => owner === test);
    this.#running.delete(test);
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
