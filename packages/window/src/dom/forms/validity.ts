import { internalsOf } from '../elements/internals';
import { fire } from '../events/fire';
import { accessors, extend, stateFor, type Members } from '../members';
import { ancestorNamed } from '../tree/links';
import { isDisabled } from './disabled';
import { radioGroupOf } from './input';
import { type Scale, SCALES } from './scales';
import { typedTexts } from './typed-text';
import { Steps } from './values';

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

const FAULTS = Symbol('faults');

export class ValidityState {
  static {
    const flags = accessors<ValidityState>(FLAGS, (flag) => ({
      get(): boolean {
        return Boolean(this[FAULTS]()[flag as keyof ValidityStateFlags]);
      },
    }));
    extend(this.prototype, flags);
  }

  declare readonly [FAULTS]: () => ValidityStateFlags;

  constructor(faults: () => ValidityStateFlags) {
    Object.defineProperty(this, FAULTS, { value: faults });
  }

  get valid(): boolean {
    const faults = this[FAULTS]();
    return !FLAGS.some((flag) => faults[flag]);
  }
}

/** Whether a control is left out of validation, whatever its kind. */
export function isBarred(control: Element): boolean {
  const isReadOnly = control.hasAttribute('readonly') && !/^(select|button)$/.test(control.localName);
  return isReadOnly || isDisabled(control) || ancestorNamed(control, 'datalist') !== null;
}

/** A drop-down's first option, if it has no value, only asks for a choice. */
function hasNoChoice(select: HTMLSelectElement): boolean {
  const isPrompt = (option: HTMLOptionElement): boolean =>
    !select.multiple && select.size <= 1 && option.index === 0 && option.parentNode === select && option.value === '';
  return [...select.selectedOptions].every(isPrompt);
}

function isMissing(control: HTMLInputElement): boolean {
  const { type } = control;
  if (type === 'radio') {
    const group = control.name === '' ? [] : radioGroupOf(control);
    return group.some((radio) => radio.required) && !group.some((radio) => radio.checked);
  }
  if (!control.required || /^(hidden|range|color|submit|image|reset|button)$/.test(type)) return false;
  if (control.localName === 'select') return hasNoChoice(control as unknown as HTMLSelectElement);
  if (type === 'checkbox') return !control.checked;
  if (type === 'file') return !control.files?.length;
  return control.value === '' && !control.readOnly && !isDisabled(control);
}

function breaksPattern(control: HTMLInputElement, values: string[]): boolean {
  const pattern = control.localName === 'input' ? control.getAttribute('pattern') : null;
  try {
    // It must compile alone too, or `a)(b` would pass.
    const whole = pattern !== null && new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v');
    return whole && values.some((value) => !whole.test(value));
  } catch {
    // A browser ignores a pattern that does not compile.
    return false;
  }
}

function faultsOfNumber(control: HTMLInputElement, scale: Scale): ValidityStateFlags {
  const [number, steps] = [scale.parse(control.value), new Steps(control, scale)];
  const [isUnder, isOver] = [number < steps.min, number > steps.max];
  const crossesMidnight = control.type === 'time' && steps.min > steps.max;
  return {
    rangeUnderflow: isUnder && (isOver || !crossesMidnight),
    rangeOverflow: isOver && (isUnder || !crossesMidnight),
    stepMismatch: !steps.allows(number),
  };
}

function faultsOfText(control: HTMLInputElement): ValidityStateFlags {
  const { type, value, maxLength, minLength } = control;
  const values = type === 'email' && control.multiple ? value.split(',') : [value];
  const isTyped = typedTexts.has(control);
  return {
    typeMismatch: type === 'email' ? !values.every((it) => EMAIL.test(it)) : type === 'url' && !URL.canParse(value),
    patternMismatch: breaksPattern(control, values),
    tooLong: isTyped && maxLength >= 0 && value.length > maxLength,
    tooShort: isTyped && value.length < minLength,
  };
}

function faultsOfValue(control: HTMLInputElement): ValidityStateFlags {
  const scale = SCALES.get(control.type);
  if (!control.value) return { badInput: scale !== undefined && Boolean(typedTexts.get(control)) };
  if (scale) return faultsOfNumber(control, scale);
  return /^(text|textarea|search|url|tel|email|password)$/.test(control.type) ? faultsOfText(control) : {};
}

const validityOf = stateFor(
  (control: HTMLInputElement) =>
    new ValidityState(() => ({
      customError: Boolean(customMessages.get(control)),
      valueMissing: isMissing(control),
      ...faultsOfValue(control),
    })),
);

/** Tells an invalid control so with an `invalid` event. */
export function checkValidity(control: Element): boolean {
  const { willValidate, validity } = internalsOf(control) ?? (control as HTMLInputElement);
  if (!willValidate || validity.valid) return true;
  fire(control, 'invalid', { cancelable: true });
  return false;
}

export const validityMembers: Members<HTMLInputElement> = {
  get willValidate(): boolean {
    return this.localName !== 'object' && !/^(hidden|reset|button|fieldset|output)$/.test(this.type) && !isBarred(this);
  },
  get validity(): ValidityState {
    return validityOf(this);
  },
  get validationMessage(): string {
    const { validity } = this;
    const fault = this.willValidate && FLAGS.find((flag) => validity[flag]);
    return fault ? customMessages.get(this) || MESSAGES[fault] : '';
  },
  setCustomValidity(message: string): void {
    customMessages.set(this, String(message).replace(/\r\n?/g, '\n'));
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
