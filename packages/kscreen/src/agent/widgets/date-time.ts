// A date or a time: a native input, a row of spin buttons, or a text field whose placeholder gives its format.
import { selectors, type Unit } from '../../protocol/widgets';
import { hintOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { closest } from '../dom/tree';
import type { Look } from '../matching/look';
import { numberOf, rowOf, segmentOf } from './segments';
import { controlsLike, setInputValue, unfit, type Widget } from './widget';

const pad = (number: number, width: number = 2): string => String(number).padStart(width, '0');

type Numbers = Partial<Record<Unit, number | null>>;

interface Kind {
  readonly name: 'date' | 'time';
  readonly units: readonly Unit[];
  /** What a placeholder looks like when it gives the format, and the formats to try otherwise. */
  readonly formats: RegExp;
  readonly usualFormats: readonly [string, ...string[]];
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

/** Reads a date whose month is a word, in English or the page's language: "March 9, 2024", "9. März 2024". */
function numbersInWords(text: string, control: Element): Numbers | undefined {
  const words: string[] = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const [year, day] = [/\b\d{4}\b/, /\b\d\d?(?![\d:])/].map((digits) => Number(digits.exec(text)?.[0]));
  if (words.length === 0 || !year || !day) return undefined;
  const lang = /^[a-z]{2,3}\b/i.exec(dom.getAttribute(closest(control, '[lang]'), 'lang') ?? '')?.[0] ?? 'en';
  const namers = [lang, 'en'].flatMap((locale) =>
    (['long', 'short'] as const).map((month) => new Intl.DateTimeFormat(locale, { day: 'numeric', month })),
  );
  const isNamed = (month: number): boolean =>
    namers.some((namer) => {
      const name = namer.formatToParts(new Date(year, month - 1, 15)).find(({ type }) => type === 'month');
      return words.includes(name?.value.toLowerCase().replace('.', '') ?? '');
    });
  const months = Array.from({ length: 12 }, (_, index) => index + 1).filter(isNamed);
  return months.length === 1 ? { year, month: months[0], day } : undefined;
}

function picker(kind: Kind): Widget {
  const native = `input[type=${kind.name} i], input[type=datetime-local i]`;
  const unitsIn = (control: Element): Unit[] => kind.units.filter((unit) => segmentOf(control, unit));
  function formatsOf(control: Element): readonly [string, ...string[]] {
    const told = kind.formats.exec(hintOf(control))?.[0];
    return told ? [told] : kind.usualFormats;
  }

  function read(control: Element, look: Look): string {
    const text = look.text.textOf(control);
    if (dom.matches(control, native)) return kind.pattern.exec(text)?.[0] ?? '';
    // A text that is not in the format is shown as it is, and equals no date.
    if (dom.localName(control) === 'input') {
      const worded = kind.name === 'date' ? numbersInWords(text, control) : undefined;
      return kind.write(worded ?? numbersInText(text, formatsOf(control)[0], kind)) || text;
    }
    const entries = unitsIn(control).map((unit) => [unit, numberOf(segmentOf(control, unit) as Element, look)]);
    return kind.write(Object.fromEntries(entries) as Numbers);
  }

  return {
    noun: `a ${kind.name} field`,
    controls(node) {
      const row = rowOf(node).find((one) => unitsIn(one).length > 1);
      if (row) return [row];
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
        ? { by: 'text', formats: formatsOf(control) }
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
  usualFormats: ['yyyy-mm-dd'],
  pattern: /\d+-\d\d-\d\d/,
  write: ({ year, month, day }) => (year && month && day ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : ''),
});

export const time = picker({
  name: 'time',
  units: ['hour', 'minute', 'dayPeriod'],
  formats: /hh?[:.]mm(?:[:.]ss)?(?: aa?\b)?/i,
  usualFormats: ['hh:mm', 'hh:mm:ss', 'hh:mm aa'],
  pattern: /\d\d:\d\d/,
  write({ hour, minute, dayPeriod }) {
    if (typeof hour !== 'number' || typeof minute !== 'number' || dayPeriod === null) return '';
    return `${pad(dayPeriod === undefined ? hour : (hour % 12) + 12 * dayPeriod)}:${pad(minute)}`;
  },
});
