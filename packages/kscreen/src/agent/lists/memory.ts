import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import { RowFinder } from './rows/row-finder';

/** Something that one part of the code has learnt about a list. */
interface Fact {
  /** Called when the list may have changed other than by scrolling. A fact about its habits has no need of it. */
  forget?(): void;
}

/** What has been learnt about one list. Each fact is a class of the part that learns it, and is made on first use. */
export class ListMemory {
  readonly finder: RowFinder;
  readonly #facts = new Map<unknown, Fact>();

  constructor(list: Element, spec: ListSpec) {
    this.finder = new RowFinder(list, spec);
  }

  of<Kind extends object>(Class: new () => Kind): Kind {
    if (!this.#facts.has(Class)) this.#facts.set(Class, new Class());
    return this.#facts.get(Class) as Kind;
  }

  forget(): void {
    for (const fact of this.#facts.values()) fact.forget?.();
  }
}

const makeMemories = (): WeakMap<Element, Map<string, ListMemory>> => new WeakMap();

/** Positions from the end are other positions, so each direction has a memory of its own. */
export function memoryOf(list: Element, spec: ListSpec, isFromEnd: boolean, context: Context): ListMemory {
  const all = context.keep(makeMemories);
  const bySpec = all.get(list) ?? new Map<string, ListMemory>();
  const key = JSON.stringify([spec, isFromEnd]);
  const memory = bySpec.get(key) ?? new ListMemory(list, spec);
  all.set(list, bySpec.set(key, memory));
  return memory;
}

/** A map that keeps only its latest entries. */
export class Latest<Value> extends Map<string, Value> {
  constructor(private readonly limit: number) {
    super();
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    super.set(key, value);
    if (this.size > this.limit) this.delete(this.keys().next().value as string);
    return this;
  }
}
