// A matcher answers yes, no, or that it cannot say. A check passes only on yes, and its opposite only on no.

/** Why a matcher cannot say. */
export interface Doubt {
  /**
   * `no state` and `no number` are true of most of a page, so a search may pass over them. `unclear` may hide a match,
   * and is never passed over.
   */
  readonly cause: 'no state' | 'no number' | 'unclear';
  /** A clause for a message: `"Free" is not a number`. It is worded only if it is shown. */
  why(): string;
  readonly hint?: string;
}

export type Answer = boolean | Doubt;

export const isDoubt = (answer: Answer | undefined): answer is Doubt => typeof answer === 'object';

export const doubtOf = (answer: Answer): Doubt | undefined => (isDoubt(answer) ? answer : undefined);

export const opposite = (answer: Answer): Answer => (isDoubt(answer) ? answer : !answer);

function combine<Entry>(entries: readonly Entry[], ask: (entry: Entry) => Answer, decisive: boolean): Answer {
  let doubt: Doubt | undefined;
  for (const entry of entries) {
    const answer = ask(entry);
    if (answer === decisive) return decisive;
    if (isDoubt(answer) && (!doubt || answer.cause === 'unclear')) doubt = answer;
  }
  return doubt ?? !decisive;
}

/** No if any says no. Otherwise it cannot say if any cannot. */
export const every = <Entry>(entries: readonly Entry[], ask: (entry: Entry) => Answer): Answer =>
  combine(entries, ask, false);

/** Yes if any says yes. Otherwise it cannot say if any cannot. */
export const some = <Entry>(entries: readonly Entry[], ask: (entry: Entry) => Answer): Answer =>
  combine(entries, ask, true);
