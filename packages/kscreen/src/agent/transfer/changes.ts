// Tells what a drag changes in the page from what changes by itself meanwhile, as a clock or a poll does.
import type { Context } from '../context';
import { descendantsOf, isElement, parentOf } from '../dom/tree';
import { listen, type Undo, undoAll } from '../watcher/replace';

const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

function elementsOf({ target, addedNodes, removedNodes }: MutationRecord): Element[] {
  const owner = isElement(target) ? target : parentOf(target as Text);
  const trees = [...addedNodes, ...removedNodes].filter(isElement);
  return [...(owner ? [owner] : []), ...trees.flatMap((root) => [root, ...descendantsOf(root)])];
}

export class Changes {
  readonly stop: Undo;
  /** The press has changed the page since this was last cleared. */
  hasChanged = false;
  /** For each element that has changed, whether the press had a part in that. */
  readonly #changed = new WeakMap<Element, boolean>();

  constructor({ host: { window, work } }: Context) {
    const observer = new window.MutationObserver((records) => {
      const isOwn = work.followsPress;
      this.hasChanged ||= isOwn;
      for (const element of records.flatMap(elementsOf))
        this.#changed.set(element, isOwn || this.#changed.get(element) === true);
    });
    observer.observe(window.document, EVERY_CHANGE);
    this.stop = undoAll([
      () => observer.disconnect(),
      // Outside a drag, a move is no action.
      ...['pointermove', 'dragover', 'dragend'].map((type) =>
        listen(window, type, (event) => work.provoke('action', event.composedPath())),
      ),
    ]);
  }

  isRestless(element: Element): boolean {
    return this.#changed.get(element) === false;
  }
}
