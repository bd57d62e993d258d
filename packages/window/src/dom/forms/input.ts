import { flags, integers, keyword, strings } from '../elements/reflect';
import { fire } from '../events/fire';
import { stateFor, words, type Members } from '../members';
import { findElements, rootOf } from '../tree/links';
import { elementWithId } from '../tree/parent-node';
import { ON_ATTRIBUTE, ON_CLICK, ON_CLONE, ON_CONNECT, type Activation } from '../tree/steps';
import { formOf, pressButton } from './control';
import { fileListOf } from './file-list';
import { inputNumberMembers } from './input-numbers';
import { fieldState, SELECTABLE, setFieldValue } from './text-field';
import { sanitize } from './values';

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
const IN_ATTRIBUTE = new Set(words('checkbox radio hidden submit image reset button'));

/** Where an input of a type keeps its value. */
const modeOf = (type: string): 'attribute' | 'file' | 'own' =>
  IN_ATTRIBUTE.has(type) ? 'attribute' : type === 'file' ? 'file' : 'own';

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

function typeChanged(input: HTMLInputElement, oldAttribute: string | null): void {
  const oldType = words(TYPES).find((type) => type === oldAttribute?.toLowerCase()) ?? 'text';
  const [from, to, state] = [modeOf(oldType), modeOf(input.type), fieldState(input)];
  if (oldType === input.type) return;
  const entered = state.value === undefined ? undefined : sanitize(input, state.value, oldType);
  state.value = from === 'own' && to === 'own' && entered !== undefined ? sanitize(input, entered) : undefined;
  if (from === 'own' && to === 'attribute' && entered) input.setAttribute('value', entered);
  if (to === 'file') inputState(input).files = undefined;
  if (!SELECTABLE.test(oldType)) Object.assign(state, { start: 0, end: 0, direction: 'forward' });
}

const members: Members<HTMLInputElement> = {
  get value(): string {
    const { type } = this;
    if (modeOf(type) === 'attribute') return this.getAttribute('value') ?? (isCheckable(this) ? 'on' : '');
    if (type === 'file') return this.files?.[0] ? `C:\\fakepath\\${this.files[0].name}` : '';
    return sanitize(this, fieldState(this).value ?? this.defaultValue, type);
  },
  set value(value: string | null) {
    const text = value === null ? '' : String(value);
    if (modeOf(this.type) === 'attribute') this.setAttribute('value', text);
    else if (this.type !== 'file') setFieldValue(this, sanitize(this, text));
    else if (text === '') inputState(this).files = undefined;
    else throw new DOMException('A file input can only be set to the empty string.', 'InvalidStateError');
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
    return this.type === 'file' ? (inputState(this).files ??= fileListOf([])) : null;
  },
  set files(files: FileList | null) {
    if (files && this.type === 'file') inputState(this).files = files;
  },
  get list(): Element | null {
    const takesList = modeOf(this.type) === 'own' && this.type !== 'password';
    const list = takesList ? elementWithId(rootOf(this), this.getAttribute('list') ?? '') : null;
    return list?.localName === 'datalist' ? list : null;
  },
  [ON_ATTRIBUTE](name: string, old: string | null, value: string | null): void {
    if (name === 'type') typeChanged(this, old);
    // A slider's value stays where a limit has pushed it.
    if (/^(min|max|step)$/.test(name) && fieldState(this).value !== undefined)
      fieldState(this).value = sanitize(this, fieldState(this).value!);
    if (name === 'checked' && !inputState(this).dirty) setChecked(this, value !== null, false);
    if (name === 'name' || name === 'type' || name === 'form') uncheckMates(this);
  },
  [ON_CONNECT](): void {
    uncheckMates(this);
  },
  [ON_CLONE](copy: Node): void {
    Object.assign(inputState(copy), inputState(this));
    fieldState(copy).value = fieldState(this).value;
  },
  [ON_CLICK](): Activation {
    if (isCheckable(this)) return toggleOnClick(this);
    return { run: () => /^(submit|image|reset|button)$/.test(this.type) && pressButton(this) };
  },
};

export const inputMembers = (): object[] => [
  members,
  inputNumberMembers,
  keyword('type', TYPES),
  strings('accept align alt max min pattern step useMap defaultValue:value'),
  flags('multiple webkitdirectory defaultChecked:checked'),
  integers('size', 20, 1),
];
