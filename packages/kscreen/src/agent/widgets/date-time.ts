// A date or a time: a native input, a row of spin buttons, or a text field whose placeholder gives its format.
import { selectors, type Unit } from '../../protocol/widgets';
import { hintOf, nameOf } from '../dom/controls';
import { dom } from '../dom/standard';
import type { Look } from '../matching/look';
import { controlsLike, inside, numberAttribute, setInputValue, unfit, type Widget } from './widget';

const UNITS: Record<Unit, RegExp> = {
  dayPeriod: /dayPeriod|meridiem|am.?pm/i,
  year: /\byear/i,
  month: /\bmonth/i,
  day: /\bday/i,
  hour: /\bhour/i,
  minute: /\bminute/i,
};

function unitOf(element: Element): Unit | undefined {
  // The field's own label follows the unit in a segment's name, and may be "Day of birth".
  const texts = [dom.getAttribute(element, 'data-type') ?? '', ...nameOf(element).split(/[\s,]+/)];
  const units = Object.keys(UNITS) as Unit[];
  return texts.map((text) => units.find((unit) => UNITS[unit].test(text))).find(Boolean);
}

export const segmentOf = (control: Element, unit: Unit): Element | undefined =>
  inside(control, '[role=spinbutton]').find((one) => unitOf(one) === unit);

/** The number that a segment shows: 0 for AM and 1 for PM, and null while it shows a placeholder. */
function numberOf(element: Element, look: Look): number | null {
  const text = look.text.textOf(element);
  if (dom.matches(element, '[data-placeholder=true], [aria-valuetext=Empty i]')) return null;
  if (unitOf(element) === 'dayPeriod') return /^[ap]\.? ?m/i.test(text) ? Number(/^p/i.test(text)) : null;
  const digits = /\d+/.exec(text)?.[0];
  return digits === undefined ? (numberAttribute(element, 'aria-valuenow') ?? null) : Number(digits);
}

export const segment: Widget = { noun: 'a spin button', controls: (node) => [node], readers: { progress: numberOf } };

const pad = (number: number, width: number = 2): string => String(number).padStart(width, '0');

type Numbers = Partial<Record<Unit, number | null>>;

interface Kind {
  readonly name: 'date' | 'time';
  readonly units: readonly Unit[];
  /** What a placeholder looks like when it gives the format, and the format to assume otherwise. */
  readonly formats: RegExp;
  readonly isoFormat: string;
  /** Its part of a native input's value. */
  readonly pattern: RegExp;
  /** Gives an empty string unless all the numbers are there. */
  write(numbers: Numbers): string;
}

function numbersInText(text: string, format: string, { name }: Kind): Numbers {
  const letters: Record<string, Unit> =
    name === 'date' ? { y: 'year', m: 'month', d: 'day' } : { h: 'hour', m: 'minute' };
  const units = (format.toLowerCase().match(/y+|m+|d+|h+/g) ?? []).flatMap((token) => letters[token.charAt(0)] ?? []);
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const period = /([ap])\.? ?m\b/i.exec(text)?.[1];
  const entries = units.slice(0, numbers.length).map((unit, index) => [unit, numbers[index]]);
  return { ...Object.fromEntries(entries), ...(period && { dayPeriod: Number(/p/i.test(period)) }) } as Numbers;
}

function picker(kind: Kind): Widget {
  const native = `input[type=${kind.name} i], input[type=datetime-local i]`;
  const unitsIn = (control: Element): Unit[] => kind.units.filter((unit) => segmentOf(control, unit));
  const formatOf = (control: Element): string => kind.formats.exec(hintOf(control))?.[0] ?? kind.isoFormat;

  function read(control: Element, look: Look): string {
    const text = look.text.textOf(control);
    if (dom.matches(control, native)) return kind.pattern.exec(text)?.[0] ?? '';
    // A text that is not in the format is shown as it is, and equals no date.
    if (dom.localName(control) === 'input') return kind.write(numbersInText(text, formatOf(control), kind)) || text;
    const entries = unitsIn(control).map((unit) => [unit, numberOf(segmentOf(control, unit) as Element, look)]);
    return kind.write(Object.fromEntries(entries) as Numbers);
  }

  return {
    noun: `a ${kind.name} field`,
    controls(node) {
      if (unitsIn(node).length > 1) return [node];
      const natives = controlsLike(native)(node);
      return natives.length > 0
        ? natives
        : controlsLike(selectors.field)(node).filter((one) =>
            dom.matches(one, 'input:not([type]), input[type=text i], input[type=tel i]'),
          );
    },
    readers: { [kind.name]: read },
    entry(control) {
      if (dom.matches(control, native)) return { by: 'native' };
      return dom.localName(control) === 'input'
        ? { by: 'text', format: formatOf(control) }
        : { by: 'segments', units: unitsIn(control) };
    },
    commit(control, value, look) {
      const { type, value: before } = control as HTMLInputElement;
      if (type !== 'datetime-local') return setInputValue(control, String(value));
      if (before === '' && kind.name === 'time') throw unfit(control, look, 'It has no date yet. Set that first.');
      setInputValue(control, before === '' ? `${String(value)}T00:00` : before.replace(kind.pattern, String(value)));
    },
  };
}

export const date = picker({
  name: 'date',
  units: ['year', 'month', 'day'],
  formats: /(?:(?:yyyy|mm?|dd?)[^a-z\d]+){2}(?:yyyy|mm?|dd?)/i,
  isoFormat: 'yyyy-mm-dd',
  pattern: /\d+-\d\d-\d\d/,
  write: ({ year, month, day }) => (year && month && day ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : ''),
});

export const time = picker({
  name: 'time',
  units: ['hour', 'minute', 'dayPeriod'],
  formats: /hh?[:.]mm(?: aa?\b)?/i,
  isoFormat: 'hh:mm',
  pattern: /\d\d:\d\d/,
  write({ hour, minute, dayPeriod }) {
    if (typeof hour !== 'number' || typeof minute !== 'number' || dayPeriod === null) return '';
    return `${pad(dayPeriod === undefined ? hour : (hour % 12) + 12 * dayPeriod)}:${pad(minute)}`;
  },
});
