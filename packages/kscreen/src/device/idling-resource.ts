import { demand } from '../errors/arguments';
import { misuse } from '../errors/call-site';
import { quote } from '../protocol/text';

/**
 * Work that `device.waitForIdle()` cannot see for itself, such as a timer or a worker.
 *
 * @example
 * device.registerIdlingResource({ name: 'outbox', isIdle: () => outbox.length === 0 });
 */
export interface IdlingResource {
  /** What a timeout calls it. */
  readonly name: string;
  isIdle(): boolean | PromiseLike<boolean>;
}

/**
 * An idling resource that is busy while more work has begun than ended.
 *
 * @example
 * const saves = new CountingIdlingResource('saves');
 * device.registerIdlingResource(saves);
 * saves.increment();
 * void save().finally(() => saves.decrement());
 */
export class CountingIdlingResource implements IdlingResource {
  #count = 0;

  constructor(readonly name: string) {
    demand(typeof name === 'string' && name !== '', 'CountingIdlingResource', 'a name', name);
  }

  increment(): void {
    this.#count++;
  }

  /** Throws below zero, because a count that was too low would have let a test go on too early. */
  decrement(): void {
    if (this.#count === 0) {
      throw misuse(
        'INVALID_ARGUMENT',
        `The idling resource ${quote(this.name)} was decremented more often than incremented.`,
      );
    }
    this.#count--;
  }

  isIdle(): boolean {
    return this.#count === 0;
  }
}
