import { stateFor, words, type Members } from '../members';
import { cachedSearch, HTMLCollection, live } from '../tree/collections';
import { ancestorNamed, findElements } from '../tree/links';
import { ON_ATTRIBUTE } from '../tree/steps';
import { isDisabled } from './control';

/** `since` orders the choices: in a drop-down the option chosen last wins. Zero is not chosen. */
const optionState = stateFor<Element, { since: number; dirty: boolean }>(() => ({ since: 0, dirty: false }));
let choices = 0;

/** The options that a drop-down had when a script cleared it. It stays blank until they change. */
const clearedWith = new WeakMap<Element, readonly Element[]>();

const optionSearch = stateFor((select: Element) =>
  cachedSearch(() => findElements<HTMLOptionElement>(select, (it) => it.localName === 'option')),
);
const optionsOf = (select: Element): HTMLOptionElement[] => optionSearch(select)();

function selectedIn(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = optionsOf(select);
  const chosen = options.filter((option) => optionState(option).since > 0);
  if (select.multiple) return chosen;
  if (chosen.length > 0) return chosen.sort((a, b) => optionState(b).since - optionState(a).since).slice(0, 1);
  const cleared = clearedWith.get(select);
  const staysBlank =
    select.size > 1 || (cleared?.length === options.length && cleared.every((it, index) => it === options[index]));
  const first = staysBlank ? undefined : options.find((option) => !isDisabled(option));
  return first ? [first] : [];
}

function chooseOnly(select: Element, chosen: Element | undefined): void {
  for (const option of optionsOf(select))
    Object.assign(optionState(option), { since: option === chosen ? ++choices : 0, dirty: true });
  if (chosen) clearedWith.delete(select);
  else clearedWith.set(select, optionsOf(select));
}

export function resetSelect(select: Element): void {
  clearedWith.delete(select);
  for (const option of optionsOf(select))
    Object.assign(optionState(option), { since: option.defaultSelected ? ++choices : 0, dirty: false });
}

const optionCollection = stateFor((select: HTMLSelectElement) => {
  const options = Object.defineProperties(new HTMLCollection(() => optionsOf(select)), {
    selectedIndex: {
      configurable: true,
      get: () => select.selectedIndex,
      set: (index: number) => (select.selectedIndex = index),
    },
    length: { configurable: true, get: () => select.length, set: (length: number) => (select.length = length) },
    add: { configurable: true, value: select.add.bind(select) },
    remove: { configurable: true, value: select.remove.bind(select) },
  });
  return live(options);
});

export const selectMembers: Members<HTMLSelectElement> = {
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  },
  get options(): HTMLCollection {
    return optionCollection(this);
  },
  get selectedOptions(): HTMLCollection {
    return live(new HTMLCollection(() => selectedIn(this)));
  },
  get length(): number {
    return optionsOf(this).length;
  },
  set length(length: number) {
    for (const option of optionsOf(this).slice(length)) option.remove();
  },
  get selectedIndex(): number {
    return optionsOf(this).indexOf(selectedIn(this)[0]!);
  },
  set selectedIndex(index: number) {
    chooseOnly(this, optionsOf(this)[index]);
  },
  get value(): string {
    return selectedIn(this)[0]?.value ?? '';
  },
  set value(value: string) {
    chooseOnly(
      this,
      optionsOf(this).find((option) => option.value === String(value)),
    );
  },
  item(index: number): Element | null {
    return optionsOf(this)[index] ?? null;
  },
  add(option: Element, before?: Element | number | null): void {
    const next = typeof before === 'number' ? optionsOf(this)[before] : before;
    (next?.parentNode ?? this).insertBefore(option, next ?? null);
  },
  remove(index?: number): void {
    const node = index === undefined ? this : optionsOf(this)[index];
    node?.parentNode?.removeChild(node);
  },
  [Symbol.iterator](): Iterator<Element> {
    return optionsOf(this).values();
  },
};

const selectOf = (option: Element): HTMLSelectElement | null => ancestorNamed(option, 'select');

export const optionMembers: Members<HTMLOptionElement> = {
  get text(): string {
    return words(this.textContent).join(' ');
  },
  set text(text: string) {
    this.textContent = text;
  },
  get value(): string {
    return this.getAttribute('value') ?? this.text;
  },
  set value(value: string) {
    this.setAttribute('value', value);
  },
  get label(): string {
    return this.getAttribute('label') ?? this.text;
  },
  set label(label: string) {
    this.setAttribute('label', label);
  },
  get form(): Element | null {
    return selectOf(this)?.form ?? null;
  },
  get index(): number {
    return Math.max(0, optionsOf(selectOf(this) ?? this).indexOf(this));
  },
  get selected(): boolean {
    const select = selectOf(this);
    return select && !select.multiple ? selectedIn(select)[0] === this : optionState(this).since > 0;
  },
  set selected(selected: boolean) {
    const select = selectOf(this);
    if (selected && select && !select.multiple) chooseOnly(select, this);
    else Object.assign(optionState(this), { since: selected ? ++choices : 0, dirty: true });
  },
  [ON_ATTRIBUTE](name: string, _: string | null, value: string | null): void {
    if (name === 'selected' && !optionState(this).dirty) optionState(this).since = value === null ? 0 : ++choices;
  },
};
