import { interceptor } from '../idl';
import { stateFor, words, type Members } from '../members';
import { isIndex, live, SET_ITEM } from '../item-list';
import { cachedSearch, HTMLCollection } from '../tree/collections';
import {
  ancestorNamed,
  childrenOf,
  findElements,
  HTML_NAMESPACE,
  isNode,
  isText,
  nameOf,
  SVG_NAMESPACE,
} from '../tree/links';
import { ON_ATTRIBUTE } from '../tree/steps';
import { isDisabled } from './disabled';
import { typeError } from '../type-error';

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

/** Chromium refuses to make a list longer than this by its length or an index. */
const MAX_OPTIONS = 100_000;

function resize(select: Element, length: number): void {
  const options = optionsOf(select);
  if (length > MAX_OPTIONS) return;
  for (const option of options.slice(length)) option.remove();
  for (let count = options.length; count < length; count++) select.append(select.ownerDocument.createElement('option'));
}

function setOption(select: Element, index: number, option: unknown): void {
  const old = optionsOf(select)[index];
  if (option === null || option === undefined) return old?.remove();
  if (!isNode(option) || nameOf(option) !== 'option') throw typeError("The value is not of type 'HTMLOptionElement'.");
  if (old) return old.replaceWith(option);
  if (index >= MAX_OPTIONS) return;
  resize(select, index);
  select.append(option);
}

const SELECT = Symbol('select');

export class HTMLOptionsCollection extends HTMLCollection {
  declare readonly [SELECT]: HTMLSelectElement;

  constructor(select: HTMLSelectElement) {
    super(() => optionsOf(select));
    Object.defineProperty(this, SELECT, { value: select, configurable: true });
  }

  override get length(): number {
    return this[SELECT].length;
  }
  override set length(length: number) {
    this[SELECT].length = length;
  }
  get selectedIndex(): number {
    return this[SELECT].selectedIndex;
  }
  set selectedIndex(index: number) {
    this[SELECT].selectedIndex = index;
  }
  add(option: HTMLOptionElement, before?: HTMLElement | number | null): void {
    this[SELECT].add(option, before);
  }
  remove(index: number): void {
    this[SELECT].remove(index);
  }
  override [SET_ITEM](index: number, option: unknown): void {
    setOption(this[SELECT], index, option);
  }
}

const optionCollection = stateFor((select: HTMLSelectElement) => live(new HTMLOptionsCollection(select)));
const selectedCollection = stateFor((select: HTMLSelectElement) => live(new HTMLCollection(() => selectedIn(select))));

/** Stands between `HTMLSelectElement` and `HTMLElement`, so that `select[0]` is an option. */
export function indexedOptions(parent: object): object {
  return interceptor(parent, {
    get: (target, key, select: Element): unknown =>
      isIndex(key) && isNode(select) ? optionsOf(select)[Number(key)] : Reflect.get(target, key, select),
    set: (target, key, value, select: Element): boolean =>
      isIndex(key) ? (setOption(select, Number(key), value), true) : Reflect.set(target, key, value, select),
  });
}

export const dataListMembers: Members<Element> = {
  get options(): HTMLCollection {
    return live(new HTMLCollection(() => optionsOf(this)));
  },
};

export const selectMembers: Members<HTMLSelectElement> = {
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  },
  get options(): HTMLCollection {
    return optionCollection(this);
  },
  get selectedOptions(): HTMLCollection {
    return selectedCollection(this);
  },
  get length(): number {
    return optionsOf(this).length;
  },
  set length(length: number) {
    resize(this, length >>> 0);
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
    return optionsOf(this)[index >>> 0] ?? null;
  },
  namedItem(name: string): unknown {
    return optionCollection(this).namedItem(name);
  },
  add(option: Element, before?: Element | number | null): void {
    const next = typeof before === 'number' ? optionsOf(this)[before] : before;
    if (next && !this.contains(next))
      throw new DOMException('The option to go before is not in this list.', 'NotFoundError');
    if (next !== option) (next?.parentNode ?? this).insertBefore(option, next ?? null);
  },
  remove(index?: number): void {
    const node = index === undefined ? this : optionsOf(this)[index];
    node?.parentNode?.removeChild(node);
  },
  [ON_ATTRIBUTE](name: string, _: string | null, value: string | null): void {
    const first = name === 'multiple' && value === null && optionsOf(this).find((it) => optionState(it).since > 0);
    if (first) chooseOnly(this, first);
  },
  [Symbol.iterator](): Iterator<Element> {
    return optionsOf(this).values();
  },
};

const selectOf = (option: Element): HTMLSelectElement | null => ancestorNamed(option, 'select');

const textIn = (node: Node): string =>
  isText(node)
    ? node.data
    : nameOf(node) === 'script' && [HTML_NAMESPACE, SVG_NAMESPACE].includes((node as Element).namespaceURI!)
      ? ''
      : childrenOf(node).map(textIn).join('');

export const optionMembers: Members<HTMLOptionElement> = {
  get text(): string {
    return words(textIn(this)).join(' ');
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
    // A drop-down that loses its choice takes its first option again.
    if (select && !selected) clearedWith.delete(select);
  },
  [ON_ATTRIBUTE](name: string, _: string | null, value: string | null): void {
    if (name === 'selected' && !optionState(this).dirty) optionState(this).since = value === null ? 0 : ++choices;
  },
};
