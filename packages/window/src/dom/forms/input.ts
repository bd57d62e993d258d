import { flags, keyword, numbers, strings } from '../elements/reflect';
import { fire } from '../events/fire';
import { stateFor, type Members } from '../members';
import { findElements, rootOf } from '../tree/links';
import { elementWithId } from '../tree/parent-node';
import { ON_ATTRIBUTE, ON_CLICK, ON_CLONE, ON_CONNECT, type Activation } from '../tree/steps';
import { formOf, isDisabled, pressButton } from './control';
import { fieldState, setFieldValue } from './text-field';
import { sanitize, SCALES, stepOf, tidy } from './values';

const TYPES = `text button checkbox color date datetime-local email file hidden image month number password radio range reset
  search submit tel time url week`;

interface InputState {
  checked: boolean;
  /** Whether a script or a click has set `checked`, after which the attribute no longer does. */
  dirty: boolean;
  indeterminate: boolean;
  files?: FileList;
}

const inputState = stateFor<Node, InputState>(() => ({ checked: false, dirty: false, indeterminate: false }));
const isCheckable = ({ type }: HTMLInputElement): boolean => type === 'checkbox' || type === 'radio';
const keepsValueInAttribute = (input: HTMLInputElement): boolean =>
  isCheckable(input) || /^(hidden|submit|image|reset|button)$/.test(input.type);

export function radioGroupOf(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.name === '' || !radio.parentNode) return [radio];
  const isMate = (it: HTMLInputElement): boolean =>
    it.type === 'radio' && it.name === radio.name && formOf(it) === formOf(radio);
  return findElements(rootOf(radio), (element) => element.localName === 'input' && isMate(element as HTMLInputElement));
}

function uncheckMates(input: HTMLInputElement): void {
  if (!inputState(input).checked || input.type !== 'radio') return;
  for (const mate of radioGroupOf(input)) inputState(mate).checked = mate === input;
}

// These go round the `checked` property, which React replaces on each element to tell a script's change from a user's.
function setChecked(input: HTMLInputElement, checked: boolean, dirty = true): void {
  Object.assign(inputState(input), { checked, dirty });
  uncheckMates(input);
}

export function resetInput(input: HTMLInputElement): void {
  setChecked(input, input.defaultChecked, false);
  inputState(input).files = undefined;
}

function toggleOnClick(input: HTMLInputElement): Activation {
  const before = { ...inputState(input) };
  const chosen = input.type === 'radio' ? radioGroupOf(input).find((mate) => inputState(mate).checked) : undefined;
  setChecked(input, input.type === 'radio' || !before.checked);
  inputState(input).indeterminate = false;
  return {
    run(): void {
      if (chosen === input || !input.isConnected) return;
      fire(input, 'input', { bubbles: true, composed: true });
      fire(input, 'change', { bubbles: true });
    },
    undo(): void {
      Object.assign(inputState(input), before);
      if (chosen) setChecked(chosen, true);
    },
  };
}

export class FileList extends Array<File> {
  item(index: number): File | null {
    return this[index] ?? null;
  }
}

function stepBy(input: HTMLInputElement, steps: number): void {
  const value = tidy((input.valueAsNumber || 0) + steps * stepOf(input));
  input.valueAsNumber = Math.min(
    input.max === '' ? Infinity : Number(input.max),
    Math.max(input.min === '' ? -Infinity : Number(input.min), value),
  );
}

const members: Members<HTMLInputElement> = {
  get value(): string {
    if (keepsValueInAttribute(this)) return this.getAttribute('value') ?? (isCheckable(this) ? 'on' : '');
    if (this.type === 'file') return this.files?.[0] ? `C:\\fakepath\\${this.files[0].name}` : '';
    return sanitize(this, fieldState(this).value ?? this.defaultValue);
  },
  set value(value: string | null) {
    const text = value === null ? '' : String(value);
    if (keepsValueInAttribute(this)) this.setAttribute('value', text);
    else if (this.type !== 'file') setFieldValue(this, sanitize(this, text));
    else if (text === '') inputState(this).files = undefined;
    else throw new DOMException('A file input can only be set to the empty string.', 'InvalidStateError');
  },
  get valueAsNumber(): number {
    return SCALES[this.type]?.parse(this.value) ?? NaN;
  },
  set valueAsNumber(value: number) {
    setFieldValue(this, Number.isNaN(value) ? '' : (SCALES[this.type]?.format?.(value) ?? ''));
  },
  get valueAsDate(): Date | null {
    return /^(date|month|week|time)$/.test(this.type) && this.value ? new Date(this.valueAsNumber) : null;
  },
  set valueAsDate(date: Date | null) {
    this.valueAsNumber = date?.getTime() ?? NaN;
  },
  get checked(): boolean {
    return inputState(this).checked;
  },
  set checked(checked: boolean) {
    setChecked(this, Boolean(checked));
  },
  get indeterminate(): boolean {
    return inputState(this).indeterminate;
  },
  set indeterminate(value: boolean) {
    inputState(this).indeterminate = Boolean(value);
  },
  get files(): FileList | null {
    return this.type === 'file' ? (inputState(this).files ??= new FileList()) : null;
  },
  set files(files: FileList | null) {
    if (files) inputState(this).files = files;
  },
  get list(): Element | null {
    return elementWithId(rootOf(this), this.getAttribute('list') ?? '');
  },
  stepUp(steps = 1): void {
    stepBy(this, steps);
  },
  stepDown(steps = 1): void {
    stepBy(this, -steps);
  },
  [ON_ATTRIBUTE](name: string, _: string | null, value: string | null): void {
    if (name === 'checked' && !inputState(this).dirty) setChecked(this, value !== null, false);
    if (name === 'name' || name === 'type') uncheckMates(this);
  },
  [ON_CONNECT](): void {
    uncheckMates(this);
  },
  [ON_CLONE](copy: Node): void {
    Object.assign(inputState(copy), inputState(this));
    fieldState(copy).value = fieldState(this).value;
  },
  [ON_CLICK](): Activation {
    if (isCheckable(this) && !isDisabled(this)) return toggleOnClick(this);
    return { run: () => /^(submit|image|reset|button)$/.test(this.type) && pressButton(this) };
  },
};

export const inputMembers = (): object[] => [
  members,
  keyword('type', TYPES),
  strings('accept alt max min pattern step defaultValue:value'),
  flags('multiple defaultChecked:checked'),
  numbers('size', 20),
];
