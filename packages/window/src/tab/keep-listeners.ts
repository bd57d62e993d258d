// A library listens on the document once, and remembers that it has: in its own state, or in a note on the node. So a
// listener stays if its owner outlives the test, and a note stays or goes with the listeners that came with it.
import { isSlot } from '../dom/members';
import { microtask } from '../dom/page';
import { currentCaller } from './caller';
import { scopedPage } from './page-scope';
import type { Patches } from './patches';

class Notes {
  readonly #node: object;
  readonly #lasting: Set<PropertyKey>;
  readonly #passing = new Set<PropertyKey>();
  /** Whether all the listeners of the code that is running last. Unset while it has added none. */
  #lasts: boolean | undefined;

  constructor(node: object) {
    this.#node = node;
    this.#lasting = new Set(Reflect.ownKeys(node));
  }

  listened(lasts: boolean): void {
    if (this.#lasts === undefined) microtask(() => this.#sort());
    this.#lasts = lasts && this.#lasts !== false;
  }

  dropPassing(): void {
    this.#sort();
    for (const key of this.#passing) if (!isSlot(key)) Reflect.deleteProperty(this.#node, key);
  }

  #sort(): void {
    for (const key of Reflect.ownKeys(this.#node)) {
      // What `defineProperty` hides, such as a stand-in for `visibilityState`, is no note.
      if (this.#lasting.has(key) || !Object.prototype.propertyIsEnumerable.call(this.#node, key)) continue;
      if (!this.#passing.has(key)) (this.#lasts ? this.#lasting : this.#passing).add(key);
    }
    this.#lasts = undefined;
  }
}

/** Arranges for `patches` to take away the listeners that a test or its app adds to `target`. */
export function keepListeners(target: EventTarget, patches: Patches): void {
  const notes = 'nodeType' in target ? new Notes(target) : undefined;
  patches.onUndo(() => notes?.dropPassing());
  patches.wrap(target, 'addEventListener', (add, self, args) => {
    const caller = currentCaller();
    // A launched app is closed whole, with what its libraries do for it.
    const isApp = scopedPage() !== undefined;
    const lasts = caller === 'module' || (caller === 'library' && !isApp);
    if (lasts || isApp) notes?.listened(lasts);
    if (!lasts)
      patches.onUndo(() => target.removeEventListener(...(args as Parameters<EventTarget['removeEventListener']>)));
    return Reflect.apply(add, self, args);
  });
}
