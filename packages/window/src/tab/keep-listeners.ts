// A library listens on the document once, and remembers that it has: in its own state, or in a note on the node. So a
// listener stays if its owner outlives the test, and a note stays or goes with the listeners that came with it.
import { isSlot } from '../dom/members';
import { microtask } from '../dom/page';
import { currentCaller } from './caller';
import { scopedPage } from './page-scope';
import type { Patches } from './patches';

/** The listeners that one run of code added to a node. */
interface Turn {
  allLast: boolean;
  /** Takes away those of libraries. */
  readonly removals: (() => void)[];
}

class Notes {
  readonly #node: object;
  readonly #known: Set<PropertyKey>;
  readonly #undos: (() => void)[] = [];
  #turn: Turn | undefined;

  constructor(node: object) {
    this.#node = node;
    this.#known = new Set(Reflect.ownKeys(node));
  }

  get turn(): Turn {
    if (!this.#turn) microtask(() => this.#endTurn());
    return (this.#turn ??= { allLast: true, removals: [] });
  }

  undo(): void {
    this.#endTurn();
    for (const undo of this.#undos) undo();
  }

  /** If any of a turn's listeners goes, a note may be its owner's. So the notes go, and all that they might stand for. */
  #endTurn(): void {
    const [node, turn] = [this.#node, this.#turn];
    this.#turn = undefined;
    // What `defineProperty` hides, such as a stand-in for `visibilityState`, is no note.
    const added = Reflect.ownKeys(node).filter(
      (key) => !this.#known.has(key) && !isSlot(key) && Object.prototype.propertyIsEnumerable.call(node, key),
    );
    for (const key of added) this.#known.add(key);
    // Nor is a test's stand-in for a member, which always goes.
    const isNote = (key: PropertyKey): boolean => !(key in Object.getPrototypeOf(node));
    const going = added.filter((key) => !turn?.allLast || !isNote(key));
    this.#undos.push(...going.map((key) => () => void Reflect.deleteProperty(node, key)));
    if (turn && going.some(isNote)) this.#undos.push(...turn.removals);
  }
}

/** Arranges for `patches` to take away the listeners that a test or its app adds to `target`. */
export function keepListeners(target: EventTarget, patches: Patches): void {
  const notes = 'nodeType' in target ? new Notes(target) : undefined;
  patches.onUndo(() => notes?.undo());
  const isInherited = !Object.hasOwn(target, 'addEventListener');
  patches.wrap(target, 'addEventListener', (original, self, args) => {
    // A library may have wrapped the prototype's since, as zone.js does.
    const add = isInherited ? (Object.getPrototypeOf(target) as EventTarget).addEventListener : original;
    const [caller, turn] = [currentCaller(), notes?.turn];
    const remove = (): void => target.removeEventListener(...(args as Parameters<EventTarget['removeEventListener']>));
    // A launched app is closed whole, with what its libraries do for it.
    if (caller === 'library' && !scopedPage()) turn?.removals.push(remove);
    else if (caller !== 'module') {
      if (turn) turn.allLast = false;
      patches.onUndo(remove);
    }
    return Reflect.apply(add, self, args);
  });
}
