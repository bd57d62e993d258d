import { property } from '../../matchers/property';
import { equalTo } from '../../matchers/values';
import type { Matcher } from '../../protocol/matcher';
import type { Unit } from '../../protocol/widgets';
import type { Call } from '../../session/call';
import { EDITABLE, replacing } from '../edit-text';
import { awaitEffect, type EffectOptions, press, reach, setValue } from './effects';
import { partQuery } from './parts';
import { stepTo } from './stepping';

export const pad = (number: number, width: number = 2): string => String(number).padStart(width, '0');

/** A date or a time, in each of the forms that a widget may take it in. */
export interface Moment {
  readonly name: 'date' | 'time';
  /** As a native input holds it. */
  readonly iso: string;
  /** What its spin buttons are to show, given those that there are. */
  numbers(units: readonly Unit[]): Partial<Record<Unit, number>>;
  /** As a text in a format such as `dd.mm.yyyy`. */
  write(format: string): string;
}

export const isAt = ({ name, iso }: Moment): Matcher => property(name, equalTo(iso));

/** Says whether the field was there to be told. One that has gone has given the app its value. */
function tell(call: Call, command: 'holdSubmit' | 'leave'): Promise<boolean> {
  return call.retry(async () => ({ ok: true, value: (await call.send(command, { query: call.query })).ok }));
}

/** A field takes typed text on Enter or on being left, and nothing shows which. It gets both, but its form is not sent. */
async function typeAndCommit(call: Call, text: string): Promise<void> {
  await call.act(EDITABLE, () => [...replacing(''), { type: 'type', text }]);
  const isStillThere = await tell(call, 'holdSubmit');
  if (isStillThere) await press(call, 'Enter');
  await tell(call, 'leave');
}

export async function enter(call: Call, moment: Moment, options?: EffectOptions): Promise<void> {
  const { query } = call;
  const matcher = isAt(moment);
  const isThere = (): Promise<boolean> => call.ask('test', { query, matcher });
  const entry = await call.ask('entry', { query });
  if (entry.by === 'text') {
    // A field that does not say its format drops a text that is in another.
    for (const [tries, format] of entry.formats.entries()) {
      if (tries > 0 && (!(await call.ask('exists', { query })) || (await isThere()))) break;
      await typeAndCommit(call, moment.write(format));
    }
  } else if (entry.by === 'segments') {
    await reach(call);
    const numbers = moment.numbers(entry.units);
    for (const unit of entry.units) {
      await stepTo(call, partQuery(query, { name: 'segment', unit }), numbers[unit] ?? 0, ['ArrowDown', 'ArrowUp']);
    }
    await tell(call, 'leave');
  } else if (!(await isThere())) {
    await setValue(call, query, moment.iso);
    await tell(call, 'leave');
  }
  await awaitEffect(call, `The ${moment.name} was entered`, 'check', { query, matcher }, options);
}
