// Which item class a row is of.
import type { KindSpec, ListSpec } from '../../../protocol/lists';
import type { Matcher } from '../../../protocol/matcher';
import { childrenOf } from '../../dom/tree';
import { matches } from '../../matching/evaluate';
import type { Look } from '../../matching/look';

/** The item classes' roots, if every class has one. Only then do they say which elements are rows. */
export function rootsOf({ kinds }: ListSpec): Matcher[] | undefined {
  return kinds.every(({ root }) => root) ? kinds.map(({ root }) => root as Matcher) : undefined;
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
  const found: Element[] = [];
  const visit = (element: Element): void => {
    if (matchers.some((matcher) => matches(element, matcher, look))) found.push(element);
    else childrenOf(element).forEach(visit);
  };
  from.forEach(visit);
  return found;
}
