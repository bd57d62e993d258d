import type { Page } from '../page';
import { installedFor } from '../pages';
import { typeError } from '../../dom/type-error';

/** What an observer does for one page in a frame. */
export interface Watcher {
  /** Looks at the page's targets deeper than `depth`, and returns a delivery when any has changed. */
  gather(page: Page, depth: number): { depth: number; deliver(): void } | undefined;
  forgetDetached(): void;
}

/** The observers that have targets in one page, in the order of their first target. */
export class Watchers {
  readonly resize = new Set<Watcher>();
  readonly intersection = new Set<Watcher>();
  /** Whether a target has been added since the last frame. */
  fresh = false;
}

/** An observer's targets with what it last reported of each. It enrols the observer with each target's own page. */
export class Targets<State> extends Map<Element, State> {
  readonly #watcher: Watcher;
  readonly #kind: 'resize' | 'intersection';
  readonly #enrolled = new Set<Set<Watcher>>();

  constructor(gather: Watcher['gather'], kind: 'resize' | 'intersection') {
    super();
    const forgetDetached = (): void => this.forEach((_, target) => target.isConnected || this.unobserve(target));
    this.#watcher = { gather, forgetDetached };
    this.#kind = kind;
  }

  observe(target: Element, state: State): void {
    if ((target as Element | null)?.nodeType !== 1)
      throw typeError("Failed to execute 'observe': parameter 1 is not of type 'Element'.");
    this.set(target, state);
    const found = installedFor(target);
    if (!found) return;
    this.#enrolled.add(found.watchers[this.#kind].add(this.#watcher));
    found.watchers.fresh = true;
    found.page.requestFrame();
  }

  unobserve(target: Element): void {
    this.delete(target);
    if (this.size === 0) this.disconnect();
  }

  disconnect(): void {
    this.clear();
    for (const watchers of this.#enrolled) watchers.delete(this.#watcher);
    this.#enrolled.clear();
  }

  in(page: Page): [Element, State][] {
    const { document } = page.window;
    return [...this].filter(([target]) => target.ownerDocument === document);
  }
}

export function checkCallback<Callback>(callback: Callback, observer: string): Callback {
  if (typeof callback !== 'function')
    throw typeError(`Failed to construct '${observer}': parameter 1 is not a function.`);
  return callback;
}
