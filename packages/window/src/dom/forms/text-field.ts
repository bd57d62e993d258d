import { queueTask } from '../../real-time';
import { focusedIn } from '../elements/focus';
import { fire } from '../events/fire';
import { requireArguments, stateFor, type Members } from '../members';
import { childrenOf, isText } from '../tree/links';
import { ON_CLONE } from '../tree/steps';
import { hasLostSelection, holdSelection } from './held-selection';
import { typedTexts } from './typed-text';

type Field = HTMLInputElement | HTMLTextAreaElement;

interface FieldState {
  /** Unset while the field still shows its default. */
  value?: string;
  /** Whether a `select` event is on its way. */
  isAnnouncing?: boolean;
  start: number;
  end: number;
  direction: string;
}

export const fieldState = stateFor<Node, FieldState>(() => ({ start: 0, end: 0, direction: 'forward' }));

/** A new value puts the caret at its end. */
export function setFieldValue(field: Field, value: string): void {
  const state = fieldState(field);
  // A library may have put an accessor of its own on the field.
  const old = Reflect.get(Object.getPrototypeOf(field) as object, 'value', field) as string;
  if (value !== old) {
    Object.assign(state, { start: value.length, end: value.length, direction: 'forward' });
    typedTexts.delete(field);
    holdSelection(field);
  }
  state.value = value;
}

export function resetField(field: Node): void {
  fieldState(field).value = undefined;
  typedTexts.delete(field);
}

export const SELECTABLE = /^(textarea|text|search|url|tel|password)$/;
const hasSelection = (field: Field): boolean => SELECTABLE.test(field.type);

function requireSelection(field: Field): void {
  if (!hasSelection(field))
    throw new DOMException(`An input of type '${field.type}' has no selection.`, 'InvalidStateError');
}

function selectRange(field: Field, start: number, end: number, direction?: string): void {
  requireSelection(field);
  const state = fieldState(field);
  holdSelection(field);
  const old = { ...state };
  state.end = Math.min(end >>> 0, field.value.length);
  state.start = Math.min(start >>> 0, state.end);
  state.direction = direction === 'backward' ? direction : 'forward';
  if (state.start === old.start && state.end === old.end && state.direction === old.direction) return;
  if (state.start === state.end || state.isAnnouncing) return;
  state.isAnnouncing = true;
  queueTask(() => {
    state.isAnnouncing = false;
    fire(field, 'select', { bubbles: true });
  });
}

function edgeOf(field: Field, edge: 'start' | 'end'): number | null {
  if (!hasSelection(field)) return null;
  return focusedIn(field) === field && hasLostSelection(field)
    ? 0
    : Math.min(fieldState(field)[edge], field.value.length);
}

export const textSelectionMembers: Members<Field> = {
  get selectionStart(): number | null {
    return edgeOf(this, 'start');
  },
  set selectionStart(start: number) {
    selectRange(this, start, Math.max(start >>> 0, fieldState(this).end), fieldState(this).direction);
  },
  get selectionEnd(): number | null {
    return edgeOf(this, 'end');
  },
  set selectionEnd(end: number) {
    selectRange(this, fieldState(this).start, end, fieldState(this).direction);
  },
  get selectionDirection(): string | null {
    return hasSelection(this) ? fieldState(this).direction : null;
  },
  set selectionDirection(direction: string) {
    selectRange(this, fieldState(this).start, fieldState(this).end, direction);
  },
  setSelectionRange(start: number, end: number, direction?: string): void {
    selectRange(this, start, end, direction);
  },
  select(): void {
    if (hasSelection(this)) selectRange(this, 0, this.value.length);
    this.focus();
  },
  setRangeText(given: string, start?: number, end?: number, mode: SelectionMode = 'preserve'): void {
    requireArguments(arguments.length, 1, 'setRangeText');
    requireSelection(this);
    const [text, state] = [String(given), fieldState(this)];
    const asked = start === undefined ? [state.start, state.end] : [start >>> 0, end! >>> 0];
    if (asked[0]! > asked[1]!) throw new DOMException('The start is after the end.', 'IndexSizeError');
    const [from = 0, to = 0] = asked.map((offset) => Math.min(offset, this.value.length));
    const after = from + text.length;
    const shifted = (offset: number, inside: number): number =>
      offset > to ? offset + after - to : offset > from ? inside : offset;
    const ranges = {
      select: [from, after],
      start: [from, from],
      end: [after, after],
      preserve: [shifted(state.start, from), shifted(state.end, after)],
    };
    state.value = this.value.slice(0, from) + text + this.value.slice(to);
    selectRange(this, ranges[mode][0]!, ranges[mode][1]!);
  },
};

const withNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');

export const textAreaMembers: Members<HTMLTextAreaElement> = {
  get type(): string {
    return 'textarea';
  },
  get value(): string {
    return fieldState(this).value ?? withNewlines(this.defaultValue);
  },
  set value(value: string | null) {
    setFieldValue(this, withNewlines(value === null ? '' : String(value)));
  },
  get defaultValue(): string {
    return childrenOf(this)
      .filter(isText)
      .map(({ data }) => data)
      .join('');
  },
  set defaultValue(text: string) {
    this.textContent = text;
  },
  get textLength(): number {
    return this.value.length;
  },
  [ON_CLONE](copy: Node): void {
    fieldState(copy).value = fieldState(this).value;
  },
};
