import { demand } from '../errors/arguments';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { KView } from '../views/view';
import { assertion, getter, TRAITS, type Traits } from '../views/view-base';
import type { EffectOptions } from './shared/effects';
import { enter, isAt, type Moment, pad } from './shared/picking';

/** A year, a month from 1 and a day; a text such as `'2024-03-09'`; or a Date, read in the test's time zone. */
type DateArguments<Options> =
  [year: number, month: number, day: number, options?: Options] | [date: string | Date, options?: Options];

function numbersOf(date: unknown): unknown[] {
  if (typeof date === 'string') return /^(\d{4})-(\d\d)-(\d\d)$/.exec(date)?.slice(1).map(Number) ?? [];
  if (Object.prototype.toString.call(date) !== '[object Date]') return [];
  return [(date as Date).getFullYear(), (date as Date).getMonth() + 1, (date as Date).getDate()];
}

function parse<Options>(who: string, args: DateArguments<Options>): [Moment, Options | undefined] {
  const given = args.slice(0, typeof args[0] === 'number' ? 3 : 1);
  const [year, month, day] = (typeof args[0] === 'number' ? given : numbersOf(args[0])) as [number, number, number];
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  const isReal = new Date(`${iso}T00:00Z`).toJSON()?.startsWith(iso) === true;
  demand(isReal, who, "a real date, as (2024, 3, 9), '2024-03-09' or a Date", given.length > 1 ? given : given[0]);
  const parts: Record<string, number> = { y: year, m: month, d: day };
  const write = (format: string): string =>
    format.toLowerCase().replace(/y+|m+|d+/g, (token) => pad(parts[token.charAt(0)] ?? 0, token.length));
  return [
    { name: 'date', iso, numbers: () => ({ year, month, day }), write },
    args[given.length] as Options | undefined,
  ];
}

/**
 * An `<input type="date">`, a row of spin buttons, or a text field whose placeholder gives its format (`dd.mm.yyyy`).
 *
 * @example
 * birthday = new KDatePicker(withLabel('Birthday'));
 * await screen.birthday.setDate(1815, 12, 10).hasDate('1815-12-10');
 */
export class KDatePicker extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KDatePicker', widget: 'date' };

  setDate(...args: DateArguments<EffectOptions>): Chain<this> {
    const [date, options] = parse('setDate', args);
    return callAndChain(this, 'setDate', date.iso, options, (call) => enter(call, date, options));
  }

  hasDate(...args: DateArguments<CallOptions>): Chain<this> {
    const [date, options] = parse('hasDate', args);
    return assertion(this, 'hasDate', isAt(date), options, date.iso);
  }

  /** As `'2024-03-09'`, or an empty string. */
  getDate(options?: CallOptions): Promise<string> {
    return getter(this, 'getDate', 'date', options) as Promise<string>;
  }
}
