import { performance } from 'node:perf_hooks';
import { isDisabledControl } from '../element-kinds';
import { fireInputAndChange } from '../fire';
import type { KeyDefault, PressDefault } from './default-actions';

/** Letters typed within this time of each other spell one option. */
const TYPE_AHEAD_MS = 1000;
const typed = new WeakMap<Element, { readonly text: string; readonly at: number }>();

const isSelect = (element: Element): element is HTMLSelectElement => element.localName === 'select';
const canChoose = (option: HTMLOptionElement): boolean => !isDisabledControl(option) && !option.hasAttribute('hidden');

/** Makes this the only selected option. Returns whether that was a change. */
function selectOnly(select: HTMLSelectElement, option: HTMLOptionElement): boolean {
  const options = [...select.options];
  if (options.every((other) => other.selected === (other === option))) return false;
  select.selectedIndex = options.indexOf(option);
  return true;
}

export const selectKeys: KeyDefault = async (target, { key, ctrlKey, altKey, metaKey }) => {
  if (!isSelect(target) || ctrlKey || altKey || metaKey) return false;
  const options = [...target.options];
  const before = options.slice(0, Math.max(0, target.selectedIndex)).filter(canChoose);
  const after = options.slice(target.selectedIndex + 1).filter(canChoose);
  const isMenu = !target.multiple && !(target.size > 1);
  const choices: Record<string, HTMLOptionElement | undefined> = {
    ArrowUp: before.at(-1),
    ArrowDown: after[0],
    ...(isMenu && { ArrowLeft: before.at(-1), ArrowRight: after[0] }),
    PageUp: before.at(-3) ?? before[0],
    PageDown: after[2] ?? after.at(-1),
    Home: before[0],
    End: after.at(-1),
  };
  const choice = choices[key];
  if (choice && selectOnly(target, choice)) await fireInputAndChange(target);
  return key in choices;
};

/** Typing picks the next option that starts with what was typed; one letter repeated goes round those options. */
export const typeAhead: KeyDefault = async (target, stroke) => {
  if (!isSelect(target)) return false;
  const at = performance.now();
  const earlier = typed.get(target);
  const text = (earlier && at - earlier.at < TYPE_AHEAD_MS ? earlier.text : '') + stroke.text.toLowerCase();
  if (stroke.key === 'Enter' || text === ' ') return true;
  typed.set(target, { text, at });
  const cycles = new Set(text).size === 1;
  const options = [...target.options];
  const start = Math.max(0, target.selectedIndex + (cycles ? 1 : 0));
  const choice = [...options.slice(start), ...options.slice(0, start)].find(
    (option) => canChoose(option) && option.label.toLowerCase().startsWith(cycles ? text.charAt(0) : text),
  );
  if (choice && selectOnly(target, choice)) await fireInputAndChange(target);
  return true;
};

/** A press selects an option of a list box at once, and the page hears of it when the button is up. */
export const pressOption: PressDefault = (target) => {
  const select = target.localName === 'option' ? target.closest('select') : null;
  const option = target as HTMLOptionElement;
  if (!select || isDisabledControl(select) || !canChoose(option) || !selectOnly(select, option)) return undefined;
  return { move: async () => undefined, end: () => fireInputAndChange(select) };
};
