import { demand } from '../errors/arguments';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { KView } from '../views/view';
import { assertion, getter, TRAITS, type Traits } from '../views/view-base';
import type { EffectOptions } from './shared/effects';
import { enter, isAt, type Moment, pad } from './shared/picking';

/** An hour from 0 to 23 and a minute, or a text such as `'14:05'`. */
type TimeArguments<Options> = [hour: number, minute: number, options?: Options] | [time: string, options?: Options];

function parse<Options>(who: string, args: TimeArguments<Options>): [Moment, Options | undefined] {
  const given = args.slice(0, typeof args[0] === 'number' ? 2 : 1);
  const iso = given.join(':').replace(/\b\d\b/g, '0$&');
  demand(
    /^([01]\d|2[0-3]):[0-5]\d$/.test(iso),
    who,
    "a time, as (14, 5) or '14:05'",
    given.length > 1 ? given : given[0],
  );
  const [hour, minute] = iso.split(':').map(Number) as [number, number];
  const onDial = { hour: hour % 12 || 12, minute, dayPeriod: Number(hour >= 12) };
  const time: Moment = {
    name: 'time',
    iso,
    numbers: (units) => (units.includes('dayPeriod') ? onDial : { hour, minute }),
    write(format) {
      const isOnDial = /a$/i.test(format);
      const numbers = [isOnDial ? onDial.hour : hour, minute, ...(/ss/i.test(format) ? [0] : [])];
      const text = numbers.map((number) => pad(number)).join(format.includes('.') ? '.' : ':');
      return isOnDial ? `${text} ${onDial.dayPeriod ? 'PM' : 'AM'}` : text;
    },
  };
  return [time, args[given.length] as Options | undefined];
}

/**
 * An `<input type="time">`, a row of spin buttons, or a text field. Hours run from 0 to 23, whatever it shows.
 *
 * @example
 * alarm = new KTimePicker(withLabel('Alarm'));
 * await screen.alarm.setTime(14, 5).hasTime('14:05');
 */
export class KTimePicker extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KTimePicker', widget: 'time' };

  setTime(...args: TimeArguments<EffectOptions>): Chain<this> {
    const [time, options] = parse('setTime', args);
    return callAndChain(this, 'setTime', time.iso, options, (call) => enter(call, time, options));
  }

  hasTime(...args: TimeArguments<CallOptions>): Chain<this> {
    const [time, options] = parse('hasTime', args);
    return assertion(this, 'hasTime', isAt(time), options, time.iso);
  }

  /** As `'14:05'`, or an empty string. */
  getTime(options?: CallOptions): Promise<string> {
    return getter(this, 'getTime', 'time', options) as Promise<string>;
  }
}
