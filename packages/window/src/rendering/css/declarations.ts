import { memoize } from '../bounded-cache';
import { canonicalUnits, type Units } from './lengths';
import { physicalName, PROPERTIES } from './properties';
import { type Shorthand, SHORTHANDS } from './shorthands';
import { type Declaration, parseBlock } from './syntax';

/** A longhand's declaration. With `shorthand`, the value is that shorthand's and awaits its custom properties. */
export interface Longhand extends Declaration {
  readonly shorthand?: { readonly of: Shorthand; readonly index: number };
}

const GLOBAL_KEYWORDS = new Set(['inherit', 'initial', 'unset', 'revert', 'revert-layer']);
const KEEPS_CASE = new Set(['font', 'background', 'animation', 'container']);
export const DEFAULT_UNITS: Units = { fontSize: 16, rootFontSize: 16, viewport: { width: 1000, height: 1000 } };

export const hasReferences = (value: string): boolean => value.includes('var(') || value.includes('env(');

/** A longhand's computed value, or undefined when the property refuses the value. */
export function computeValue(name: string, value: string, units: Units): string | undefined {
  const grammar = PROPERTIES.get(name)?.grammar;
  if (!grammar) return value;
  const text = canonicalUnits(value.toLowerCase(), units);
  // A formula's result is clamped where the same number, written out, would be refused.
  return grammar(text) ?? (text.startsWith('-') && value.includes('(') ? grammar('0') : undefined);
}

function isValid({ name, value }: Declaration): boolean {
  return GLOBAL_KEYWORDS.has(value) || computeValue(physicalName(name, false), value, DEFAULT_UNITS) !== undefined;
}

/** The longhands that a declaration sets; none when it is invalid, so that an earlier one stays in force. */
export function expand(declaration: Declaration): Longhand[] {
  const { name, value, important } = declaration;
  if (name === 'all') {
    const names = GLOBAL_KEYWORDS.has(value) ? [...PROPERTIES.keys()] : [];
    return names.filter((each) => each !== 'direction').map((each) => ({ name: each, value, important }));
  }
  const of = SHORTHANDS.get(name);
  const deferred = hasReferences(value);
  if (!of) return deferred || isValid(declaration) ? [declaration] : [];
  if (deferred) return of.longhands.map((each, index) => ({ name: each, value, important, shorthand: { of, index } }));
  const values = GLOBAL_KEYWORDS.has(value)
    ? of.longhands.map(() => value)
    : of.expand(KEEPS_CASE.has(name) ? value : value.toLowerCase());
  const longhands = of.longhands.map((each, index) => ({ name: each, value: values[index] ?? 'initial', important }));
  return longhands.every(isValid) ? longhands : [];
}

/** The longhands of a rule's body or a `style` attribute. */
export const parseLonghands = memoize((text): readonly Longhand[] => parseBlock(text).declarations.flatMap(expand));
