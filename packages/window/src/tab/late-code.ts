// A closed page's timers and frames end, but nothing can end its promises: an answer may still come, or a double resolve.
// In plain Node the globals have gone back by then, so they are lent again for each such callback.
import { createHook } from 'node:async_hooks';
import { realTimers } from '../real-time';
import { holdScope, pageOfScope, type ScopedPage } from './page-scope';

/** Watching callbacks slows every promise in the process, so it ends this long after the last page has closed. */
const GRACE_MS = 10_000;

type GiveBack = () => void;

const lenders = new WeakMap<ScopedPage, () => GiveBack>();
/** One for each callback that is running, the innermost last. */
const loans: (GiveBack | undefined)[] = [];
let stop: (() => void) | undefined;

const hook = createHook({
  before() {
    const page = pageOfScope();
    const lend = page && lenders.get(page);
    loans.push(lend && !('document' in globalThis) ? lend() : undefined);
  },
  after: () => loans.pop()?.(),
});

/** While a page is open, its globals are there for everyone. */
export function stopServingLateCode(): void {
  stop?.();
}

/** Call as the page closes. `lend` makes its window's properties the globals again. */
export function serveLateCode(page: ScopedPage, lend: () => GiveBack): void {
  const release = holdScope();
  stopServingLateCode();
  lenders.set(page, lend);
  hook.enable();
  const timer = realTimers.setTimeout(stopServingLateCode, GRACE_MS).unref();
  stop = () => {
    stop = undefined;
    realTimers.clearTimeout(timer);
    hook.disable();
    while (loans.length > 0) loans.pop()?.();
    release();
  };
}
