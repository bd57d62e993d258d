import type { Point } from '../steps';
import { commitEdit, noteEdit } from '../editing/pending-change';
import { isDisabledControl, isInput, setValue } from '../element-kinds';
import { fire, fireChange, fireInput, fireInputAndChange, windowOf } from '../fire';
import type { KeyDefault, PressDefault } from './action-types';

/** The width of Chromium's own thumb, whose middle cannot reach the track's ends. */
const THUMB = 16;

interface Scale {
  readonly min: number;
  readonly max: number;
  /** Undefined for `step="any"`. */
  readonly step: number | undefined;
  /** The value that steps are counted from. */
  readonly base: number;
}

function scaleOf(input: HTMLInputElement): Scale {
  const read = (name: string): number | undefined => {
    const number = Number.parseFloat(input.getAttribute(name) ?? '');
    return Number.isFinite(number) ? number : undefined;
  };
  const isRange = input.type === 'range';
  const min = read('min') ?? (isRange ? 0 : -Infinity);
  const step = input.getAttribute('step') === 'any' ? undefined : Math.max(read('step') ?? 0, 0) || 1;
  const max = Math.max(min, read('max') ?? (isRange ? 100 : Infinity));
  return { min, max, step, base: read('min') ?? read('value') ?? 0 };
}

/** Drops the error that adding binary fractions leaves, so that 0.1 + 0.2 is 0.3. */
const tidy = (number: number): number => Number(number.toPrecision(15));

/** The allowed value that `round` leads to from `wanted`. */
function snap({ min, max, step, base }: Scale, wanted: number, round = Math.round): number {
  const clamped = Math.min(max, Math.max(min, wanted));
  if (step === undefined) return tidy(clamped);
  const snapped = tidy(base + round(tidy((clamped - base) / step)) * step);
  return tidy(snapped > max ? snapped - step : snapped < min ? snapped + step : snapped);
}

/** Returns whether the value changed. */
function slide(range: HTMLInputElement, wanted: number): boolean {
  const value = snap(scaleOf(range), wanted);
  if (value === Number(range.value)) return false;
  setValue(range, String(value));
  return true;
}

const isRightToLeft = (element: Element): boolean => windowOf(element).getComputedStyle(element).direction === 'rtl';

export const rangeKeys: KeyDefault = async (target, { key }) => {
  if (!isInput(target, 'range')) return false;
  const { min, max, step = (max - min) / 100 } = scaleOf(target);
  const page = Math.max((max - min) / 10, step);
  const right = isRightToLeft(target) ? -step : step;
  const moves: Record<string, number> = {
    ArrowUp: step,
    ArrowDown: -step,
    ArrowRight: right,
    ArrowLeft: -right,
    PageUp: page,
    PageDown: -page,
    Home: -Infinity,
    End: Infinity,
  };
  const move = moves[key];
  if (move === undefined) return false;
  if (slide(target, Number(target.value) + move)) await fireInputAndChange(target);
  return true;
};

export const dragRange: PressDefault = async (target, { at }) => {
  if (!isInput(target, 'range') || isDisabledControl(target)) return undefined;
  const before = target.value;
  const move = async ({ x }: Point): Promise<void> => {
    const { left, width } = target.getBoundingClientRect();
    const { min, max } = scaleOf(target);
    const along = (x - left - THUMB / 2) / Math.max(1, width - THUMB);
    if (slide(target, min + (isRightToLeft(target) ? 1 - along : along) * (max - min))) await fireInput(target);
  };
  await move(at);
  return {
    move,
    async end() {
      if (target.value !== before) await fireChange(target);
    },
  };
};

/** Up and Down step a number field. */
export const numberKeys: KeyDefault = async (target, { key }) => {
  if (!isInput(target, 'number') || target.readOnly || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
  const scale = scaleOf(target);
  const sign = key === 'ArrowUp' ? 1 : -1;
  const current = Number(target.value);
  const value = snap(scale, current + sign * (scale.step ?? 1), sign > 0 ? Math.floor : Math.ceil);
  if (target.value !== '' && (value - current) * sign <= 0) return true;
  if (!(await fire(target, 'InputEvent', 'beforeinput', { inputType: 'insertText', data: String(value) }))) return true;
  noteEdit(target);
  setValue(target, String(value));
  await fireInput(target);
  await commitEdit(target);
  return true;
};
