import type { StubAnswer } from '../../protocol/network';

/**
 * The request of a faulty stub fails in the page. If the app does not catch that, plain Node would end the process before
 * the next call could fail with the stub's own error.
 */
export class StubEchoes {
  readonly #faults = new Set<string>();
  #isDisposed = false;

  hear(answer: StubAnswer): StubAnswer {
    if (answer.kind !== 'error' || answer.why === undefined || this.#isDisposed) return answer;
    if (this.#faults.size === 0) process.on('unhandledRejection', this.#onRejection);
    this.#faults.add(answer.why);
    return answer;
  }

  dispose(): void {
    this.#isDisposed = true;
    process.off('unhandledRejection', this.#onRejection);
  }

  readonly #onRejection = (reason: unknown): void => {
    const isEcho = [...this.#faults].some((why) => String(reason).includes(why));
    // Any other rejection does what it would with nobody listening.
    if (!isEcho && process.listenerCount('unhandledRejection') === 1) throw reason;
  };
}
