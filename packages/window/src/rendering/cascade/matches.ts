import type { Entry } from './rule-set';
import type { Style } from './style';

/** Where a rule comes from, from weakest to strongest. `!important` reverses the order. */
export const Origin = { UserAgent: 0, ShadowHost: 1, Slotted: 2, OwnTree: 3, Part: 4 } as const;

export interface Match {
  readonly entry: Entry;
  readonly origin: number;
}

/** The rules that match an element or a pseudo-element. */
export interface Matches {
  /** From weakest to strongest. */
  readonly list: readonly Match[];
  readonly hints: string;
  /** The same for elements to which the same applies, whatever rules come and go for others, as under CSS-in-JS. */
  readonly key: string;
  readonly before?: Matches;
  readonly after?: Matches;
  /** The conditions, not evaluated, under which further rules would match. */
  readonly unmodelled?: readonly string[];
  /** The style that these rules last gave, which the next row of a list is likely to have too. */
  last?: { readonly parent: Style; readonly inline: string; readonly style: Style };
}

const byRank = ({ entry: a, origin }: Match, { entry: b, origin: other }: Match): number =>
  origin - other || a.layer - b.layer || a.selector.specificity - b.selector.specificity || a.id - b.id;

function ranked(list: Match[], hints: string): Matches {
  const ids = list.sort(byRank).map(({ entry, origin }) => `${entry.rule.id * 8 + origin}.${entry.layer}`);
  return { list, hints, key: hints + ids.join() };
}

/** Puts rules in cascade order, those of the pseudo-elements apart. */
export function rank(found: readonly Match[], hints: string): Matches {
  const targetOf = ({ entry: { rule, selector } }: Match): string =>
    rule.unmodelled ? 'nothing' : selector.inner ? '' : selector.pseudoElement;
  const [own = [], before = [], after = []] = ['', 'before', 'after'].map((target) =>
    found.filter((match) => targetOf(match) === target),
  );
  // Resets match the pseudo-elements of every element, and give them no content.
  const generating = (list: Match[]): Matches | undefined =>
    list.some(({ entry }) => /(?<!\w-)content\s*:/.test(entry.rule.body)) ? ranked(list, '') : undefined;
  return {
    ...ranked(own, hints),
    before: generating(before),
    after: generating(after),
    unmodelled: found.flatMap(({ entry }) => entry.rule.unmodelled ?? []),
    last: undefined,
  };
}
