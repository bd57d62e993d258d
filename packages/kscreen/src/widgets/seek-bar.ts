import { demand } from '../errors/arguments';
import type { Call } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { FOCUSED } from '../views/gestures';
import { TRAITS, type Traits, type ViewBase } from '../views/view-base';
import { KProgressBar } from './progress-bar';
import { numberIs } from './shared/assertions';
import { awaitEffect, click, commit, type EffectOptions, reach } from './shared/effects';
import { partQuery } from './shared/parts';
import { stepTo } from './shared/stepping';

async function pickStar(call: Call, rating: number): Promise<void> {
  const query = partQuery(call.query, { name: 'star', rating });
  if ((await call.ask('entry', { query })).by !== 'space') return click(call, query);
  await reach(call);
  await call.act(FOCUSED, () => [{ type: 'press', key: 'Space' }], query);
}

export function sliding<View extends ViewBase>(
  view: View,
  name: string,
  value: number,
  options?: EffectOptions,
): Chain<View> {
  demand(Number.isFinite(value), name, 'a number', value);
  const matcher = numberIs('progress', value, name);
  return callAndChain(view, name, String(value), options, async (call) => {
    const { query } = call;
    const entry = await call.ask('entry', { query });
    if (entry.by === 'native') return commit(call, query, value, matcher, options);
    if (await call.ask('test', { query, matcher })) return;
    if (entry.by !== 'keys') {
      await pickStar(call, value);
      return awaitEffect(call, 'The star was picked', 'check', { query, matcher }, options);
    }
    if (value < entry.min || value > entry.max) {
      throw call.fail({
        code: 'NOT_ACTIONABLE',
        summary: `The slider goes from ${entry.min} to ${entry.max}, so it cannot be at ${value}.`,
      });
    }
    await reach(call);
    await stepTo(call, query, value, entry.arrows);
    await awaitEffect(call, 'The arrow keys were pressed', 'check', { query, matcher }, options);
  });
}

/**
 * An `<input type="range">`, or one thumb of an ARIA slider.
 *
 * @example
 * volume = new KSeekBar(withLabel('Volume'));
 * await screen.volume.setProgress(30).hasProgress(30);
 */
export class KSeekBar extends KProgressBar {
  static override readonly [TRAITS]: Traits = { kind: 'KSeekBar', widget: 'slider' };

  /** Moves it to exactly this value, an ARIA slider by its keys. A value outside its limits or between its steps fails. */
  setProgress(progress: number, options?: EffectOptions): Chain<this> {
    return sliding(this, 'setProgress', progress, options);
  }
}
