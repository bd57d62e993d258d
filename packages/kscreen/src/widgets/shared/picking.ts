import { property } from '../../matchers/property';
import { equalTo } from '../../matchers/values';
import type { Matcher } from '../../protocol/matcher';
import type { Unit } from '../../protocol/widgets';
import type { Call } from '../../session/call';
import { EDITABLE, replacing } from '../edit-text';
import { awaitEffect, commit, type EffectOptions, reach } from './effects';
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

export async function enter(call: Call, moment: Moment, options?: EffectOptions): Promise<void> {
  const { query } = call;
  const matcher = isAt(moment);
  const entry = await call.ask('entry', { query });
  if (entry.by === 'text') {
    await call.act(EDITABLE, () => [...replacing(''), { type: 'type', text: moment.write(entry.format) }]);
  } else if (entry.by === 'segments') {
    await reach(call);
    const numbers = moment.numbers(entry.units);
    for (const unit of entry.units) {
      await stepTo(call, partQuery(query, { name: 'segment', unit }), numbers[unit] ?? 0, ['ArrowDown', 'ArrowUp']);
    }
  } else {
    return commit(call, query, moment.iso, matcher, options);
  }
  await awaitEffect(call, 'The keys were pressed', 'check', { query, matcher }, options);
}
