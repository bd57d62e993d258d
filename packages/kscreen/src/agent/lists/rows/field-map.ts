import type { ListSpec } from '../../../protocol/lists';
import { childrenOf, parentOf } from '../../dom/tree';
import { findAll } from '../../matching/evaluate';
import type { Look } from '../../matching/look';
import { outermost } from './kinds';

/** Where the item classes' fields are found in a list, at one moment. */
export class FieldMap {
  /** Whether the item classes have any fields. */
  readonly isDeclared: boolean;
  readonly isEmpty: boolean;
  readonly #matches: ReadonlySet<Element>;
  readonly #roots: ReadonlySet<Element>;
  /** For each field, how many of its matches lie inside each element. */
  readonly #tallies: readonly Map<Element, number>[];

  constructor(list: Element, { kinds }: ListSpec, look: Look) {
    const found = kinds.flatMap(({ fields }) => fields.map(({ matcher, prefer }) => findAll(matcher, look, prefer)));
    const roots = kinds.flatMap(({ root }) => root ?? []);
    this.isDeclared = found.length > 0;
    this.#matches = new Set(found.flat());
    this.#roots = new Set(roots.length > 0 ? outermost(childrenOf(list), roots, look) : []);
    this.isEmpty = this.#matches.size === 0;
    this.#tallies = found.map((matches) => {
      const tally = new Map<Element, number>();
      for (const match of matches) {
        for (let up = parentOf(match); up && up !== list; up = parentOf(up)) tally.set(up, (tally.get(up) ?? 0) + 1);
      }
      return tally;
    });
  }

  isField(element: Element): boolean {
    return this.#matches.has(element);
  }

  /** Whether it matches the root of one of the classes. */
  isRoot(element: Element): boolean {
    return this.#roots.has(element);
  }

  /** The fields inside it, by their order in the classes. */
  fieldsIn(element: Element): number[] {
    return this.#tallies.flatMap((tally, field) => (tally.has(element) ? field : []));
  }

  /** How many rows' fields are inside it. A row has each of its fields once at most. */
  rowsIn(element: Element): number {
    const counts = this.#tallies.flatMap((tally) => tally.get(element) ?? []);
    const repeated = counts.filter((count) => count > 1);
    // One field found once may be optional, but if most are, the rest are only ambiguous.
    return repeated.length * 2 > counts.length ? Math.min(...repeated) : Math.sign(counts.length);
  }

  /** Whether some field is in the element both inside `inner` and outside it, as in a tree. */
  isRepeatedIn(element: Element, inner: readonly Element[]): boolean {
    return this.#tallies.some((tally) => {
      const within = inner.reduce((sum, one) => sum + (tally.get(one) ?? 0), 0);
      return within > 0 && within < (tally.get(element) ?? 0);
    });
  }
}
