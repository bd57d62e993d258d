// An `<input>`'s value as a number or a date.
import type { Members } from '../members';
import { type Scale, SCALES } from './scales';
import { setFieldValue } from './text-field';
import { sanitize, Steps } from './values';
import { typeError } from '../type-error';

const HAS_DATE = /^(date|month|week|time)$/;

function unfit(input: HTMLInputElement): never {
  throw new DOMException(`An input of type '${input.type}' does not support this.`, 'InvalidStateError');
}

const scaleOf = (input: HTMLInputElement): Scale => SCALES.get(input.type) ?? unfit(input);

function setNumber(input: HTMLInputElement, value: number): void {
  const scale = scaleOf(input);
  setFieldValue(input, sanitize(input, Number.isNaN(value) ? '' : scale.format(value)));
}

function stepBy(input: HTMLInputElement, count: number): void {
  const steps = new Steps(input, scaleOf(input));
  if (Number.isNaN(steps.size)) unfit(input);
  const old = input.valueAsNumber;
  const value = steps.after(old || 0, count);
  const isOutside = value < steps.min || value > steps.max;
  if (!isOutside && !(count > 0 ? value < old : value > old)) setNumber(input, value);
}

export const inputNumberMembers: Members<HTMLInputElement> = {
  get valueAsNumber(): number {
    return SCALES.get(this.type)?.parse(this.value) ?? NaN;
  },
  set valueAsNumber(value: number) {
    if (Math.abs(value) === Infinity) throw typeError('The value is infinite.');
    setNumber(this, Number(value));
  },
  get valueAsDate(): Date | null {
    if (!HAS_DATE.test(this.type) || this.value === '') return null;
    return new Date(this.type === 'month' ? SCALES.get('date')!.parse(`${this.value}-01`) : this.valueAsNumber);
  },
  set valueAsDate(date: Date | null) {
    if (date !== null && date !== undefined && typeof date.getTime !== 'function')
      throw typeError('The value is not a Date.');
    if (!HAS_DATE.test(this.type)) unfit(this);
    const time = date?.getTime() ?? NaN;
    setNumber(this, this.type === 'month' ? scaleOf(this).parse(SCALES.get('date')!.format(time).slice(0, -3)) : time);
  },
  stepUp(count = 1): void {
    stepBy(this, count | 0);
  },
  stepDown(count = 1): void {
    stepBy(this, -(count | 0));
  },
};
