import type { KindSpec, ListSpec } from '../../../protocol/lists';
import type { Matcher } from '../../../protocol/matcher';
import { childrenOf, parentOf } from '../../dom/tree';
import { findAll, matches } from '../../matching/evaluate';
import type { Look } from '../../matching/look';
import { isChrome } from './traits';

/** The item classes' roots, if every class has one. Only then do they say which elements are rows. */
export function rootsOf({ kinds }: ListSpec): Matcher[] | undefined {
  const roots = kinds.flatMap(({ root }) => root ?? []);
  return roots.length === kinds.length ? roots : undefined;
}

/** The first kind that the row is of. A kind with a root is tried before one with none. */
export function kindOf(row: Element, kinds: readonly KindSpec[], look: Look): KindSpec | undefined {
  return (
    kinds.find(({ root }) => root && matches(row, root, look)) ??
    kinds.find(({ root }) => root && outermost(childrenOf(row), [root], look).length > 0) ??
    kinds.find(({ root }) => !root)
  );
}

/** The elements that match, at or under `from`, leaving out those inside another. */
export function outermost(from: Element[], matchers: Matcher[], look: Look): Element[] {
  return from.flatMap((element) =>
    matchers.some((matcher) => matches(element, matcher, look))
      ? [element]
      : outermost(childrenOf(element), matchers, look),
  );
}

/** What the item classes tell about where the rows are, at one moment. */
export class Hints {
  /** Roots name the rows. Fields only suggest them. */
  readonly isExact: boolean;
  readonly isEmpty: boolean;
  readonly #found: Set<Element>;
  /** For each root set or field, how many of its matches each element holds. */
  readonly #tallies: Map<Element, number>[];

  constructor(list: Element, spec: ListSpec, look: Look) {
    const roots = rootsOf(spec);
    const groups = roots
      ? [outermost(childrenOf(list), roots, look).filter((row) => !isChrome(row))]
      : spec.kinds.flatMap(({ fields }) => fields.map(({ matcher, prefer }) => findAll(matcher, look, prefer)));
    this.isExact = roots !== undefined;
    this.#found = new Set(groups.flat());
    this.isEmpty = this.#found.size === 0;
    this.#tallies = groups.map((group) => {
      const tally = new Map<Element, number>();
      for (const element of group) {
        for (let up: Element | null = element; up && up !== list; up = parentOf(up))
          tally.set(up, (tally.get(up) ?? 0) + 1);
      }
      return tally;
    });
  }

  isMatch(element: Element): boolean {
    return this.#found.has(element);
  }

  /** How many rows the element seems to be or to hold. A row has each of its fields once at most. */
  rowsIn(element: Element): number {
    const counts = this.#tallies.flatMap((tally) => tally.get(element) ?? []);
    if (counts.length === 0) return 0;
    const repeated = counts.filter((one) => one > 1);
    // One field found once may be optional, but if most are, the rest are only ambiguous.
    return repeated.length * 2 > counts.length ? Math.min(...repeated) : 1;
  }
}
