import { isInput, setValue } from '../element-kinds';
import { fireInputAndChange } from '../fire';
import type { KeyDefault, PressDefault } from './action-types';

/** The parts of the field, with the least and the greatest number that each takes. `half` is 0 for AM, 1 for PM. */
const LIMITS = {
  month: [1, 12],
  day: [1, 31],
  year: [1, 275_760],
  week: [1, 53],
  hour: [1, 12],
  minute: [0, 59],
  half: [0, 1],
} as const;
type Part = keyof typeof LIMITS;
type Parts = Partial<Record<Part, number>>;

const DATE = '(?<year>\\d+)-(?<month>\\d+)-(?<day>\\d+)';
const TIME = '(?<hour>\\d+):(?<minute>\\d+)';

/** Each type's parts in the order that Chromium shows them in US English, and the pattern of its value. */
const FORMATS: Readonly<Record<string, { readonly order: readonly Part[]; readonly pattern: string }>> = {
  date: { order: ['month', 'day', 'year'], pattern: DATE },
  time: { order: ['hour', 'minute', 'half'], pattern: TIME },
  'datetime-local': { order: ['month', 'day', 'year', 'hour', 'minute', 'half'], pattern: `${DATE}T${TIME}` },
  month: { order: ['month', 'year'], pattern: '(?<year>\\d+)-(?<month>\\d+)' },
  week: { order: ['week', 'year'], pattern: '(?<year>\\d+)-W(?<week>\\d+)' },
};

/** What the field shows, which `value` does not tell while a part is empty. */
interface Entry {
  readonly order: readonly Part[];
  readonly pattern: string;
  readonly parts: Parts;
  value: string;
  index: number;
  digits: string;
}
const entries = new WeakMap<Element, Entry>();

export function isDateTime(element: Element): element is HTMLInputElement {
  return isInput(element, ...Object.keys(FORMATS));
}

function entryOf(element: Element): Entry | undefined {
  if (!isDateTime(element)) return undefined;
  const known = entries.get(element);
  const format = FORMATS[element.type];
  if (!format || known?.value === element.value) return known;
  const found = Object.entries(new RegExp(format.pattern).exec(element.value)?.groups ?? {});
  const parts: Parts = Object.fromEntries(found.map(([part, digits]) => [part, Number(digits)]));
  if (parts.hour !== undefined) Object.assign(parts, { half: Number(parts.hour >= 12), hour: parts.hour % 12 || 12 });
  const entry = { ...format, parts, value: element.value, index: known?.index ?? 0, digits: '' };
  entries.set(element, entry);
  return entry;
}

async function setPart(input: HTMLInputElement, entry: Entry, part: Part, number: number | undefined): Promise<void> {
  const { parts, order, pattern } = entry;
  parts[part] = number;
  const shown = { ...parts, hour: ((parts.hour ?? 0) % 12) + 12 * (parts.half ?? 0) };
  const write = (_: string, name: Part): string => String(shown[name]).padStart(name === 'year' ? 4 : 2, '0');
  const isComplete = order.every((name) => parts[name] !== undefined);
  const before = input.value;
  setValue(input, isComplete ? pattern.replace(/\(\?<(\w+)>\\d\+\)/g, write) : '');
  entry.value = input.value;
  if (input.value !== before) await fireInputAndChange(input);
}

function moveTo(entry: Entry, index: number): void {
  Object.assign(entry, { index, digits: '' });
}

/** Puts the caret in the field's first part, or on the picker button that follows its last. */
export function enterDateTime(element: Element, fromEnd: boolean): void {
  const entry = entryOf(element);
  if (entry) moveTo(entry, fromEnd ? entry.order.length : 0);
}

export const pressDateTime: PressDefault = (target) => enterDateTime(target, false);

export const dateTimeKeys: KeyDefault = async (target, { key, shiftKey }) => {
  const entry = entryOf(target);
  if (!entry || !isDateTime(target)) return false;
  if (key === 'Tab' || key === 'ArrowLeft' || key === 'ArrowRight') {
    const index = entry.index + (key === 'ArrowLeft' || (key === 'Tab' && shiftKey) ? -1 : 1);
    const isInside = index >= 0 && index < entry.order.length + (key === 'Tab' ? 1 : 0);
    if (isInside) moveTo(entry, index);
    return isInside;
  }
  const part = entry.order[entry.index];
  if (!part || target.readOnly || !['Backspace', 'Delete', 'ArrowUp', 'ArrowDown'].includes(key)) return false;
  const [min, max] = LIMITS[part];
  const current = entry.parts[part];
  const first = part === 'year' ? new Date().getFullYear() : undefined;
  const up = current === undefined ? (first ?? min) : current >= max ? min : current + 1;
  const down = current === undefined ? (first ?? max) : current <= min ? max : current - 1;
  entry.digits = '';
  await setPart(target, entry, part, key === 'ArrowUp' ? up : key === 'ArrowDown' ? down : undefined);
  return true;
};

export const typeInDateTime: KeyDefault = async (target, { text }) => {
  const entry = entryOf(target);
  const part = entry?.order[entry.index];
  if (!entry || !part || !isDateTime(target) || target.readOnly) return entry !== undefined;
  if (part === 'half') {
    if (/[ap]/i.test(text)) await setPart(target, entry, part, Number(/p/i.test(text)));
  } else if (/\d/.test(text)) {
    const [min, max] = LIMITS[part];
    const width = String(max).length;
    entry.digits = (entry.digits + text).slice(-width);
    const typed = Number(entry.digits);
    const isFull = entry.digits.length === width || typed * 10 > max;
    if (isFull && entry.index < entry.order.length - 1) moveTo(entry, entry.index + 1);
    const number = part === 'hour' && typed > max ? typed % 12 || 12 : Math.min(typed, max);
    await setPart(target, entry, part, number < min ? undefined : number);
  }
  return true;
};
