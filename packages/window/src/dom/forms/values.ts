// The values that an `<input>` allows.
import { computeColor } from '../../rendering/css/colors';
import { type Scale, SCALES } from './scales';

/** The ends of a slider that gives none. */
const SLIDER = { min: 0, max: 100 };
/** How far from a step a value may be, in steps, and count as on it. It allows for binary fractions. */
const STEP_TOLERANCE = 1e-7;

/** Rounds off the error of binary fractions, as in 0.1 + 0.2. */
const tidy = (value: number): number => Number(value.toPrecision(15));
const firstNumber = (...values: number[]): number => values.find((value) => !Number.isNaN(value)) ?? NaN;

/** A field's limits and steps, as numbers of its scale. A missing limit is NaN, and so is the step `any`. */
export class Steps {
  readonly min: number;
  readonly max: number;
  readonly size: number;
  readonly #base: number;

  constructor(input: HTMLInputElement, scale: Scale, type = input.type) {
    const [min, max] = [scale.parse(input.min), scale.parse(input.max)];
    const isSlider = type === 'range';
    this.min = isSlider ? firstNumber(min, SLIDER.min) : min;
    this.max = isSlider ? Math.max(this.min, firstNumber(max, SLIDER.max)) : max;
    const given = SCALES.get('number')!.parse(input.step);
    const step = given > 0 ? given : scale.step;
    const whole = /^(date|month|week)$/.test(type) ? Math.max(1, Math.round(step)) : step;
    this.size = input.step.toLowerCase() === 'any' ? NaN : tidy(whole * scale.unit);
    this.#base = firstNumber(min, scale.parse(input.defaultValue), scale.origin ?? 0);
  }

  allows(value: number): boolean {
    const count = (value - this.#base) / this.size;
    return !(Math.abs(count - Math.round(count)) > STEP_TOLERANCE);
  }

  /** The step near `value` that `round` chooses. */
  snap(value: number, round: (count: number) => number): number {
    if (Number.isNaN(this.size)) return value;
    return tidy(this.#base + round(tidy((value - this.#base) / this.size)) * this.size);
  }

  clamp(value: number): number {
    if (value < this.min) return this.snap(this.min, Math.ceil);
    return value > this.max ? this.snap(this.max, Math.floor) : value;
  }

  /** Where `count` steps lead. From between two steps, reaching one counts as the first. */
  after(value: number, count: number): number {
    const from = this.allows(value) ? value : this.snap(value, count > 0 ? Math.floor : Math.ceil);
    return this.clamp(tidy(from + count * this.size));
  }
}

function sliderValue(input: HTMLInputElement, scale: Scale, text: string): string {
  const steps = new Steps(input, scale, 'range');
  const wanted = Math.min(steps.max, Math.max(steps.min, firstNumber(scale.parse(text), (steps.min + steps.max) / 2)));
  const stepped = steps.clamp(steps.snap(wanted, Math.round));
  return String(stepped < steps.min || stepped > steps.max ? wanted : stepped);
}

function colorValue(text: string): string {
  const channels = /^rgba?\((\d+), (\d+), (\d+)/.exec(computeColor(text.trim().toLowerCase()) ?? '')?.slice(1) ?? [
    0, 0, 0,
  ];
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

const trimmed = (text: string): string => text.replace(/^[ \t\f]+|[ \t\f]+$/g, '');

export function sanitize(input: HTMLInputElement, text: string, type = input.type): string {
  const scale = SCALES.get(type);
  if (scale) {
    if (type === 'range') return sliderValue(input, scale, text);
    if (Number.isNaN(scale.parse(text))) return '';
    return type === 'datetime-local' ? scale.format(scale.parse(text)) : text;
  }
  if (type === 'color') return colorValue(text);
  const line = text.replace(/[\r\n]/g, '');
  if (type === 'email' && input.multiple) return line.split(',').map(trimmed).join(',');
  return type === 'email' || type === 'url' ? trimmed(line) : line;
}
