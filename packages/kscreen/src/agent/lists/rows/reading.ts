import type { Explanation } from '../../../protocol/failure';

/** Two ways to read a list that give different rows. It holds no part of the page. */
export interface Ambiguity extends Explanation {
  readonly summary: string;
  /** The element is a row in both readings, or part of one, so a search may find it. Only its position is unsure. */
  readonly isOfGrouping: boolean;
}

/** Something that takes up room in a list: a row, or furniture. */
export interface Item {
  /** The row, or the wrapper that the list places. */
  readonly slot: Element;
  /** Missing for furniture. */
  readonly row?: Element;
  /** The rows inside it, in a tree. */
  readonly nested?: readonly Element[];
  readonly ambiguity?: Ambiguity;
}

/** One way to divide all that a list shows into rows and furniture. */
export interface Reading {
  /** In document order. */
  readonly items: readonly Item[];
  /** The elements around the items: wrappers, scrollers and sections, and the list itself. */
  readonly holders: ReadonlySet<Element>;
}
