import { demand } from '../errors/arguments';
import { callAndChain, type Chain } from '../views/chain';
import { TRAITS, type Traits, type ViewBase } from '../views/view-base';
import { KProgressBar } from './progress-bar';
import { numberIs } from './shared/assertions';
import { awaitEffect, click, commit, type EffectOptions } from './shared/effects';
import { partQuery } from './shared/parts';
import { stepTo } from './shared/stepping';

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
      await click(call, partQuery(query, { name: 'star', rating: value }));
      return awaitEffect(call, 'It was clicked', 'check', { query, matcher }, options);
    }
    if (value < entry.min || value > entry.max) {
      throw call.fail({
        code: 'NOT_ACTIONABLE',
        summary: `The slider goes from ${entry.min} to ${entry.max}, so it cannot be at ${value}.`,
      });
    }
    // Keys would reach a slider that is under a dialog, and a person would not.
    await call.act({ enabled: true, pointer: true }, () => []);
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
