import { distance } from 'fastest-levenshtein';
import { clausesOf, type Matcher } from '../../protocol/matcher';
import { properties } from '../../protocol/properties';
import { selfAndAncestors } from '../dom/tree';
import { matches, readProperty } from '../matching/evaluate';
import type { Look } from '../matching/look';

const MAX_COMPARED = 200;
const MIN_LIKENESS = 0.5;

/** From 0 for texts with nothing in common, up to but never 1. */
export function likeness(expected: string, actual: string): number {
  const [a, b] = [expected, actual].map((text) => text.slice(0, MAX_COMPARED).toLowerCase()) as [string, string];
  if (a === '' || b === '') return 0;
  const longer = Math.max(a.length, b.length);
  const byEdits = 1 - distance(a, b) / longer;
  const isPart = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
  return 0.99 * Math.max(byEdits, isPart ? MIN_LIKENESS + 0.01 + byEdits / 3 : 0);
}

function closeness(element: Element, clause: Matcher, look: Look): number {
  if (matches(element, clause, look)) return 1;
  const wanted = clause.$match === 'property' && 'value' in clause.value ? clause.value.value : undefined;
  if (clause.$match !== 'property' || typeof wanted !== 'string') return 0;
  const values = [readProperty(element, clause, look)].flat();
  const best = Math.max(0, ...values.map((value) => (typeof value === 'string' ? likeness(wanted, value) : 0)));
  return best >= MIN_LIKENESS ? best : 0;
}

export interface NearMiss {
  readonly element: Element;
  /** The first clause that it fails. */
  readonly clause: Matcher;
}

/** The candidates that come closest to fitting the matcher, best first. */
export function nearestMisses(candidates: Element[], matcher: Matcher, look: Look, limit: number = 3): NearMiss[] {
  const clauses = clausesOf(matcher);
  const table = candidates.map((element) => ({
    element,
    scores: clauses.map((clause) => closeness(element, clause, look)),
  }));
  // A state, or any clause that most elements fit, says little about which one was meant.
  const weights = clauses.map((clause, index) => {
    const isState = clause.$match === 'property' && properties[clause.name].type === 'flag';
    return (isState ? 0.01 : 1) / Math.log2(2 + table.filter(({ scores }) => scores[index] === 1).length);
  });
  const ranked = table
    .map((row) => ({ ...row, total: row.scores.reduce((sum, score, index) => sum + score * (weights[index] ?? 0), 0) }))
    .filter(({ total, scores }) => total > 0 && scores.some((score) => score < 1))
    .sort((a, b) => b.total - a.total)
    .slice(0, 50);
  const best = ranked[0]?.total ?? 0;
  const wrappers = new Set(
    ranked.flatMap(({ element, total }) =>
      selfAndAncestors(element)
        .slice(1)
        .filter((up) => ranked.some((row) => row.element === up && row.total <= total)),
    ),
  );
  return ranked
    .filter(({ element, total }) => !wrappers.has(element) && total > best * 0.7)
    .slice(0, limit)
    .map(({ element, scores }) => ({ element, clause: clauses[scores.findIndex((score) => score < 1)] ?? matcher }));
}
