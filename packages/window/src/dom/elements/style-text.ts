import { normalValue } from './normal-value';

export interface Declaration {
  readonly value: string;
  readonly important: boolean;
}

/** Splits at `separator` where it stands outside quotes and brackets. */
function splitOutside(text: string, separator: string): string[] {
  const parts = [];
  let [start, depth, quote] = [0, 0, ''];
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (character === separator && depth <= 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].filter((part) => part.trim() !== '');
}

export function parseDeclarations(text: string): [name: string, declaration: Declaration][] {
  return splitOutside(text.replace(/\/\*.*?\*\//gs, ''), ';').flatMap((part) => {
    const [, name, value, important] = /^\s*([^:\s]+)\s*:(.*?)(!\s*important\s*)?$/is.exec(part) ?? [];
    return name && value ? [[name, { value, important: important !== undefined }]] : [];
  });
}

const LENGTH =
  /^((min-|max-)?(width|height|inline-size|block-size)|top|right|bottom|left|(inset|margin|padding)(-.+)?|(row-|column-)?gap|flex-basis|font-size|border-(.+-)?(width|radius))$/;
/** What a list writes for each row. Any property keeps it as it is. */
const PLACE = /^([1-9]\d*(px|%)|0px|absolute|translate[XY]\(\d+px\))$/;
const NEVER_NEGATIVE = /^(?!top|right|bottom|left|inset|margin)/;

/**
 * The value as a browser would keep it, or undefined for one it would refuse. This is no full grammar: it catches what
 * scripts get wrong when they compute a value, such as `40` for `40px`, or `NaNpx`.
 */
export function acceptValue(name: string, text: string): string | undefined {
  if (PLACE.test(text) && name !== 'flex') return text;
  const value = text.trim();
  if (value.includes(';') && splitOutside(`${value} _`, ';').length > 1) return undefined;
  if (name.startsWith('--')) return value;
  if (/(^|[\s(,])-?(NaN|undefined|null|Infinity)(px|%|r?em|deg|$)|!\s*important$/.test(value)) return undefined;
  if (LENGTH.test(name)) {
    if (value !== '' && !Number.isNaN(Number(value))) return Number(value) === 0 ? '0px' : undefined;
    if (/^-[\d.]*[1-9]/.test(value) && NEVER_NEGATIVE.test(name)) return undefined;
  }
  return normalValue(name, value);
}

const SIDES = ['top', 'right', 'bottom', 'left'];

/** The shorthands that only share their values out among their longhands. */
export const SPREAD_SHORTHANDS = new Map([
  ['margin', SIDES.map((side) => `margin-${side}`)],
  ['padding', SIDES.map((side) => `padding-${side}`)],
  ['inset', SIDES],
  ['overflow', ['overflow-x', 'overflow-y']],
  ['gap', ['row-gap', 'column-gap']],
]);

/** The part of a spread shorthand's value that goes to its longhand at `index`. */
export function partOf(value: string, index: number): string {
  const parts = splitOutside(value, ' ');
  return parts[index] ?? parts[index - 2] ?? parts[0]!;
}
