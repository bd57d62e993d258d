// React 18 catches errors without `try`, so that a debugger still stops at them: it listens for `error` on the window,
// runs the code as a listener of a loose element, and stops listening. What it then cannot handle, it throws again.
import { microtask, type Page } from '../page';
import { listenersOf } from './listeners';

const caught = new WeakSet<object>();

export const wasCaught = (event: object): boolean => caught.has(event);

/** Reports what a listener of a loose element threw. It counts as caught if a listener was there only to hear it. */
export function reportFromLooseElement(page: Page, error: unknown): void {
  const hearers = listenersOf(page.window, 'error').filter(({ once }) => !once);
  const event = page.reportError(error);
  microtask(() => event && hearers.some(({ removed }) => removed) && caught.add(event));
}
