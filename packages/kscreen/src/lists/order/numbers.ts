// Columns of one number a cell, with the same currency, unit or words around each.
import { type Amount, magnitudeOf, marksOf, sizeWith } from '../../protocol/amounts';
import { areAlike, byKeys, type Reading } from './reading';

/** `entry` of `entries`, `child` of `children`. */
function isSingularOf(one: string, many: string): boolean {
  const [singular, plural] = [one.split(' '), many.replace('people', 'persons').split(' ')];
  const fits = (word: string, at: number): boolean => plural[at]?.startsWith(word.replace(/y$/, '')) ?? false;
  return singular.length === plural.length && singular.every(fits);
}

/** Whether what follows each number is the same, but for the singular after a 1. */
function haveOneUnit(amounts: readonly Amount[], units: readonly string[]): boolean {
  const isOne = (at: number): boolean => amounts[at]?.digits === '1';
  const plural = units.find((_, at) => !isOne(at)) ?? (units[0] as string);
  return units.every((unit, at) => unit === plural || (isOne(at) && unit !== '' && isSingularOf(unit, plural)));
}

/** The column as numbers, with each decimal mark that it may have. None unless the cells are written alike. */
export function numbersIn(amounts: readonly Amount[], locale: string | undefined): Reading[] {
  const magnitudes = amounts.map(magnitudeOf);
  const units = magnitudes.map(({ rest }) => rest);
  const isAlike =
    areAlike(amounts.map(({ before }) => before)) && areAlike(amounts.flatMap(({ currency }) => currency || []));
  if (!isAlike || !haveOneUnit(amounts, units)) return [];
  // Among plain numbers, one in brackets is a loss.
  const areAllBracketed = amounts.every(({ signs }) => signs.length > 1);
  const factors = amounts.map(
    ({ signs }, at) => (areAllBracketed ? 1 : Math.min(...signs)) * Math.max(...(magnitudes[at]?.factors ?? [])),
  );
  const marks = marksOf(amounts, locale).slice(0, locale ? 1 : undefined);
  return marks.map((mark) =>
    byKeys(
      marks.length > 1 ? `numbers with a decimal ${mark === '.' ? 'point' : 'comma'}` : 'numbers',
      amounts.map(({ digits }, at) => (factors[at] as number) * (sizeWith(mark, digits) as number)),
    ),
  );
}
