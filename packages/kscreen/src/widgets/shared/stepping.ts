// Moves a slider or a spin button to a number with the keys of its ARIA pattern.
import { property } from '../../matchers/property';
import { not } from '../../matchers/table';
import { greaterThan } from '../../matchers/values';
import type { Query } from '../../protocol/query';
import { tidy } from '../../protocol/widgets';
import type { Call } from '../../session/call';
import { FOCUSED } from '../../views/gestures';
import { numberIs } from './assertions';
import { awaitEffect } from './effects';

/** A way of more arrow presses than this is worth trying Page Up or Page Down on. */
const LONG_WAY = 30;

/** The key that lowers the number, and the one that raises it. */
type Keys = readonly [string, string];

/** Stops at the number, or as near to it as the widget's steps come. */
export async function stepTo(call: Call, query: Query, wanted: number, arrows: Keys): Promise<void> {
  const read = async (): Promise<number | null> =>
    (await call.ask('read', { query, name: 'progress' })) as number | null;
  let now = await read();

  /** Gives how far each press moved it. */
  async function press(key: string, times: number, mustMove: boolean): Promise<number> {
    const before = now;
    await call.act(FOCUSED, () => Array.from({ length: times }, () => ({ type: 'press', key })), query);
    if (mustMove) {
      const matcher = before === null ? property('progress', greaterThan(-1)) : not(numberIs('progress', before, key));
      await awaitEffect(call, `${key} was pressed`, 'check', { query, matcher });
    }
    now = await read();
    return ((now ?? 0) - (before ?? 0)) / times;
  }

  const left = (): number => tidy(wanted - (now ?? 0));
  const towards = (keys: Keys): string => keys[left() > 0 ? 1 : 0];
  // The first press fills an empty spin button.
  if (now === null) await press(arrows[1], 1, true);
  if (left() === 0) return;

  let stride = await press(towards(arrows), 1, true);

  if (Math.abs(left() / stride) > LONG_WAY) {
    const pages: Keys = ['PageDown', 'PageUp'];
    const leap = await press(towards(pages), 1, false);
    if (leap !== 0 && left() / leap >= 1) await press(towards(pages), Math.floor(left() / leap), true);
  }
  // Steps may be uneven, so a long way is covered by halves.
  for (let before = Infinity; left() !== 0 && Math.abs(left()) < before;) {
    before = Math.abs(left());
    stride = await press(towards(arrows), Math.max(1, Math.floor(Math.abs(left() / stride) / 2)), true);
  }
}
