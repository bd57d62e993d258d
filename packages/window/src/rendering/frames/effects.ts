import type { Style } from '../cascade/style';
import { hyphenate } from '../css/object-model';
import { PROPERTIES } from '../css/properties';
import { SHORTHANDS } from '../css/shorthands';
import { type RuleText, split } from '../css/syntax';
import type { Effect, Timing } from './animation';

/** The value for the nth transition or animation. A short list repeats. */
export function nth(style: Style, name: string, index: number): string {
  const values = split(style.get(name), ',');
  return values[index % values.length] ?? '';
}

export function timingOf(style: Style, kind: 'transition' | 'animation', index: number): Timing {
  const value = (name: string): string => nth(style, `${kind}-${name}`, index);
  const count = value('iteration-count');
  return {
    delay: parseFloat(value('delay')) * 1000 || 0,
    duration: parseFloat(value('duration')) * 1000 || 0,
    iterations: count === 'infinite' ? Infinity : Number(count || 1),
    fill: value('fill-mode'),
    direction: value('direction'),
  };
}

/** Whether a change between two values can be gradual, as a transition needs. */
function interpolates(name: string, from: string, to: string): boolean {
  if (/^(transition|animation|--|\()|^z-index$|^content$/.test(name)) return false;
  if (name === 'visibility' || /^(transform|translate|rotate|scale|filter|box-shadow)$/.test(name)) return true;
  return /\d/.test(from) && /\d/.test(to);
}

/** The properties whose change starts a transition, each with its timing. */
export function transitionsBetween(old: Style, style: Style): Map<string, Timing> {
  const found = new Map<string, Timing>();
  split(style.get('transition-property'), ',').forEach((written, index) => {
    const timing = timingOf(style, 'transition', index);
    const names = written === 'all' ? PROPERTIES.keys() : (SHORTHANDS.get(written)?.longhands ?? [written]);
    for (const name of names) {
      const [from, to] = [old.get(name), style.get(name)];
      if (from !== to && timing.delay + timing.duration > 0 && interpolates(name, from, to)) found.set(name, timing);
    }
  });
  return found;
}

export function endsOfRules(keyframes: readonly RuleText[]): Effect['ends'] {
  const at = (...names: string[]): string =>
    keyframes
      .filter(({ prelude }) => split(prelude, ',').some((offset) => names.includes(offset)))
      .map(({ body }) => `${body};`)
      .join('');
  return [at('from', '0%'), at('to', '100%')];
}

/** The same, for either form of `element.animate`'s keyframes. */
export function endsOfKeyframes(keyframes: Keyframe[] | PropertyIndexedKeyframes | null): Effect['ends'] {
  const at = (index: 0 | -1): string => {
    const pick = <Value>(values: Value[]): Value | undefined =>
      index === 0 && values.length < 2 ? undefined : values.at(index);
    const frame = Array.isArray(keyframes) ? pick(keyframes) : keyframes;
    return Object.entries(frame ?? {})
      .filter(([name]) => !['offset', 'easing', 'composite'].includes(name))
      .map(([name, values]) => [
        name.startsWith('--') ? name : hyphenate(name),
        Array.isArray(keyframes) ? values : pick([values].flat()),
      ])
      .map(([name, value]) => (value === undefined ? '' : `${name}:${value};`))
      .join('');
  };
  return [at(0), at(-1)];
}
