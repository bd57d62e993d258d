import { performance } from 'node:perf_hooks';
import { isDisabledControl } from '../element-kinds';
import { fireInputAndChange } from '../fire';

/** Letters typed within this time of each other spell one option. */
const TYPE_AHEAD_MS = 1000;
const typed = new WeakMap<Element, { readonly text: string; readonly at: number }>();

export const isSelect = (element: Element): element is HTMLSelectElement => element.localName === 'select';

/** Whether the element is a `<select>` that drops down, not a list box. */
export const hasMenu = (element: Element): element is HTMLSelectElement =>
  isSelect(element) && !element.multiple && !(element.size > 1);

export const canChoose = (option: HTMLOptionElement): boolean =>
  !isDisabledControl(option) && !option.hasAttribute('hidden');

/** Makes this the only selected option. Returns whether that was a change. */
export function selectOnly(select: HTMLSelectElement, index: number): boolean {
  if ([...select.options].every((option, at) => option.selected === (at === index))) return false;
  select.selectedIndex = index;
  return true;
}

export async function choose(select: HTMLSelectElement, index: number): Promise<void> {
  if (index >= 0 && selectOnly(select, index)) await fireInputAndChange(select);
}

/** The option that a key leads to from option `from`, or undefined for a key that does not move. */
export function optionByKey(select: HTMLSelectElement, from: number, key: string): number | undefined {
  const sideways = hasMenu(select) ? { ArrowLeft: -1, ArrowRight: 1 } : {};
  const distances = { ArrowUp: -1, ArrowDown: 1, PageUp: -3, PageDown: 3, Home: -Infinity, End: Infinity, ...sideways };
  const distance = (distances as Record<string, number | undefined>)[key];
  if (distance === undefined) return undefined;
  const ahead = [...select.options].flatMap((option, at) =>
    canChoose(option) && Math.sign(at - from) === Math.sign(distance) ? [at] : [],
  );
  if (distance < 0) ahead.reverse();
  return ahead.find((at) => Math.abs(at - from) >= Math.abs(distance)) ?? ahead.at(-1) ?? from;
}

/** What has been typed lately, which a space goes on with. */
export function spelling(select: Element): string {
  const earlier = typed.get(select);
  return earlier && performance.now() - earlier.at < TYPE_AHEAD_MS ? earlier.text : '';
}

/** The next option that starts with what has been typed. One letter repeated goes round those that start with it. */
export function optionByLetter(select: HTMLSelectElement, from: number, letter: string): number {
  const text = spelling(select) + letter.toLowerCase();
  typed.set(select, { text, at: performance.now() });
  const cycles = new Set(text).size === 1;
  const options = [...select.options];
  const start = Math.max(0, from + (cycles ? 1 : 0));
  const found = [...options.slice(start), ...options.slice(0, start)].find(
    (option) => canChoose(option) && option.label.toLowerCase().startsWith(cycles ? text.charAt(0) : text),
  );
  return found ? options.indexOf(found) : from;
}
