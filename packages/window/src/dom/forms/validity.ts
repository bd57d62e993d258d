import { internalsOf } from '../elements/internals';
import { fire } from '../events/fire';
import type { Members } from '../members';
import { isDisabled } from './control';
import { radioGroupOf } from './input';
import { fieldState } from './text-field';
import { nearestStep, SCALES } from './values';

const MESSAGES: Record<keyof ValidityStateFlags, string> = {
  customError: '',
  valueMissing: 'Please fill out this field.',
  typeMismatch: 'Please enter a value of the right type.',
  patternMismatch: 'Please match the requested format.',
  tooLong: 'Please shorten this text.',
  tooShort: 'Please lengthen this text.',
  rangeUnderflow: 'The value is too small.',
  rangeOverflow: 'The value is too large.',
  stepMismatch: 'Please enter a valid value.',
  badInput: 'Please enter a valid value.',
};
const FLAGS = Object.keys(MESSAGES) as (keyof ValidityStateFlags)[];
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i;

const customMessages = new WeakMap<Element, string>();

export function validityFrom(flags: ValidityStateFlags): ValidityState {
  const all = Object.fromEntries(FLAGS.map((flag) => [flag, flags[flag] === true])) as Required<ValidityStateFlags>;
  return { ...all, valid: !FLAGS.some((flag) => flags[flag]) };
}

function isMissing(control: HTMLInputElement): boolean {
  if (control.type !== 'radio')
    return control.required && (control.type === 'checkbox' ? !control.checked : control.value === '');
  const group = radioGroupOf(control);
  return group.some((radio) => radio.required) && !group.some((radio) => radio.checked);
}

function breaksPattern({ pattern, value }: HTMLInputElement): boolean {
  try {
    return Boolean(pattern) && !new RegExp(`^(?:${pattern})$`, 'v').test(value);
  } catch {
    // A browser ignores a pattern that does not compile.
    return false;
  }
}

function faultsOfValue(control: HTMLInputElement): ValidityStateFlags {
  const { type, value, maxLength, minLength } = control;
  const scale = SCALES[type];
  if (scale) {
    const number = scale.parse(value);
    return {
      rangeUnderflow: number < scale.parse(control.min),
      rangeOverflow: number > scale.parse(control.max),
      stepMismatch: type === 'number' && nearestStep(control, number) !== number,
    };
  }
  const addresses = control.multiple ? value.split(/\s*,\s*/) : [value];
  const edited = fieldState(control).value !== undefined;
  return {
    typeMismatch: type === 'email' ? !addresses.every((it) => EMAIL.test(it)) : type === 'url' && !URL.canParse(value),
    patternMismatch: breaksPattern(control),
    tooLong: edited && maxLength >= 0 && value.length > maxLength,
    tooShort: edited && value.length < minLength,
  };
}

/** Tells an invalid control so with an `invalid` event. */
export function checkValidity(control: Element): boolean {
  const { willValidate, validity } = internalsOf(control) ?? (control as HTMLInputElement);
  if (!willValidate || validity.valid) return true;
  fire(control, 'invalid', { cancelable: true });
  return false;
}

export const validityMembers: Members<HTMLInputElement> = {
  get willValidate(): boolean {
    return !/^(hidden|reset|button|fieldset)$/.test(this.type) && !this.readOnly && !isDisabled(this);
  },
  get validity(): ValidityState {
    const customError = Boolean(customMessages.get(this));
    return validityFrom({
      customError,
      valueMissing: this.willValidate && isMissing(this),
      ...(this.value ? faultsOfValue(this) : {}),
    });
  },
  get validationMessage(): string {
    const { validity } = this;
    const fault = this.willValidate && FLAGS.find((flag) => validity[flag]);
    return fault ? customMessages.get(this) || MESSAGES[fault] : '';
  },
  setCustomValidity(message: string): void {
    customMessages.set(this, String(message));
  },
  checkValidity(): boolean {
    return checkValidity(this);
  },
  reportValidity(): boolean {
    const valid = checkValidity(this);
    if (!valid) this.focus();
    return valid;
  },
};
