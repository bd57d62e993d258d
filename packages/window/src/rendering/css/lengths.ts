import type { FontFace } from './font-faces';
import { memoize } from '../bounded-cache';
import { parseCall, replaceCalls, split } from './syntax';

/** A length that depends on its container. `percent` is set when it is a plain percentage. */
interface Relative {
  readonly percent?: number;
  of(base: number): number;
}

/** A number is in pixels. */
export type Length = number | Relative;

/** What relative units are measured against. */
export interface Units {
  readonly fontSize: number;
  readonly rootFontSize: number;
  /** The document's own fonts, if it has any. */
  readonly faces?: readonly FontFace[];
  readonly viewport: { readonly width: number; readonly height: number };
}

const NUMBER = String.raw`[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(`^(${NUMBER})(px|%|deg|s|)$`);
const DIMENSION = new RegExp(String.raw`(?<![\w#.-])(${NUMBER})(?!px)([a-z]+)(?![\w(-])`, 'g');
const MATH = /(?<![\w-])(?:calc|min|max|clamp|round|abs|mod)\(/g;

const ABSOLUTE = new Map(Object.entries({ in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16 }));
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.55, cap: 0.7, ic: 1, lh: 1.15 }));
const DEGREES = new Map(Object.entries({ rad: 180 / Math.PI, grad: 0.9, turn: 360 }));

function pixelsPer(unit: string, { fontSize, rootFontSize, viewport: { width, height } }: Units): number | undefined {
  const ems = EMS.get(unit.replace(/^r/, ''));
  if (ems) return ems * (unit.startsWith('r') ? rootFontSize : fontSize);
  const side = /^(?:[sld]?v|cq)(w|i|h|b|min|max)$/.exec(unit)?.[1];
  if (!side) return ABSOLUTE.get(unit);
  if (side === 'min' || side === 'max') return Math[side](width, height) / 100;
  return (side === 'w' || side === 'i' ? width : height) / 100;
}

type Formula = (base: number) => number;

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['', (value) => value],
  ['calc', (value) => value],
  ['min', Math.min],
  ['max', Math.max],
  ['abs', Math.abs],
  ['clamp', (low, value, high) => Math.max(low, Math.min(value, high))],
  ['round', (value, step = 1) => Math.round(value / step) * step],
  ['mod', (value, step) => value - Math.floor(value / step) * step],
]);

const OPERATORS = new Map<string, (left: number, right: number) => number>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
]);

function parseTerms(terms: readonly string[]): Formula | undefined {
  if (terms.length === 1) return parseFormula(terms[0] ?? '');
  const sum = terms.findLastIndex((term) => term === '+' || term === '-');
  const at = sum >= 0 ? sum : terms.findLastIndex((term) => term === '*' || term === '/');
  const operate = OPERATORS.get(terms[at] ?? '');
  const left = operate && parseTerms(terms.slice(0, at));
  const right = left && parseTerms(terms.slice(at + 1));
  return right && ((base) => operate(left(base), right(base)));
}

function parseFormula(text: string): Formula | undefined {
  const quantity = QUANTITY.exec(text);
  if (quantity) {
    const value = Number(quantity[1]);
    return quantity[2] === '%' ? (base) => (base * value) / 100 : () => value;
  }
  if (text === 'infinity') return () => 33554400;
  const call = parseCall(text);
  const apply = call && FUNCTIONS.get(call.name);
  if (!apply) return undefined;
  const operands = split(call.inner, ',').map((part) => parseTerms(split(part.replace(/[*/]/g, ' $& '), ' ')));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  return (base) => apply(...operands.map((operand) => operand(base)));
}

/** Rewrites every dimension in a value in px, deg or s, and works out the formulas that hold no percentage. */
export function canonicalUnits(value: string, units: Units): string {
  const converted = value.replace(DIMENSION, (whole, amount: string, unit: string) => {
    if (unit === 'ms') return `${Number(amount) / 1000}s`;
    const degrees = DEGREES.get(unit);
    if (degrees) return `${Number(amount) * degrees}deg`;
    const pixels = pixelsPer(unit, units);
    return pixels === undefined ? whole : `${Number((Number(amount) * pixels).toFixed(4))}px`;
  });
  if (!converted.includes('(')) return converted;
  return replaceCalls(converted, MATH, (inner, name) => {
    const call = `${name}(${inner})`;
    // Chromium compares `0%` with lengths at once, as it is nothing whatever it is a share of.
    const percentages = name === 'calc' ? inner : inner.replace(/(?<![\d.])0%/g, '');
    const formula = percentages.includes('%') ? undefined : parseFormula(call);
    return formula ? `${formula(0) || 0}${/\d(px|deg|s)\b/.exec(inner)?.[1] ?? ''}` : call;
  });
}

const parseOtherLength = memoize((text): Length | undefined => {
  const quantity = QUANTITY.exec(text);
  if (quantity && quantity[2] !== '%') {
    const value = Number(quantity[1]);
    return quantity[2] === 'px' || value === 0 ? value : undefined;
  }
  const of = parseFormula(text);
  return of && { percent: quantity ? Number(quantity[1]) : undefined, of };
});

/** Reads a length whose units are canonical. */
export function parseLength(text: string): Length | undefined {
  // Pixels are too various to be worth remembering.
  const pixels = text.endsWith('px') ? Number(text.slice(0, -2)) : NaN;
  return Number.isFinite(pixels) ? pixels : parseOtherLength(text);
}

export function resolve(length: Length, base: number): number {
  return typeof length === 'number' ? length : length.of(base);
}

/** Writes a number as Chromium does, to six significant digits. */
export function formatNumber(value: number): string {
  const rounded = Math.abs(value) < 1e-10 ? 0 : Number(value.toPrecision(6));
  return Math.abs(rounded) < 1e6 ? String(rounded) : rounded.toExponential().replace(/\+(\d)$/, '+0$1');
}
