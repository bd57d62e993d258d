import { isDisabledControl } from '../element-kinds';
import { fire, windowOf } from '../fire';
import type { Keystroke } from '../keyboard/keys';
import type { KeyDefault, PressDefault } from './action-types';
import { choose, hasMenu, optionByKey, optionByLetter, spelling } from './options';

/** The highlighted option of each `<select>` whose menu is open. The menu is the browser's, and has no box. */
const menus = new WeakMap<Element, number>();

export const isMenuOpen = (element: Element): boolean => menus.has(element);

function open(select: HTMLSelectElement): void {
  menus.set(select, select.selectedIndex);
  select.addEventListener('blur', () => menus.delete(select), { once: true });
}

export const pressMenu: PressDefault = async (target, { focus }) => {
  if (!hasMenu(target) || isDisabledControl(target)) return;
  await focus();
  if (!menus.delete(target)) open(target);
};

export const openMenuByKey: KeyDefault = (target, { key }) => {
  if (!hasMenu(target) || !(key === 'Enter' || (key === ' ' && spelling(target) === ''))) return false;
  open(target);
  return true;
};

/** An open menu takes every key before the page can see it. Resolves to whether there was one. */
export async function takeMenuKey(target: Element, { key, text }: Keystroke): Promise<boolean> {
  const highlighted = menus.get(target);
  if (highlighted === undefined || !hasMenu(target)) return false;
  if (key === 'Enter' || key === 'Tab' || key === 'Escape') {
    menus.delete(target);
    await choose(target, highlighted);
    if (key !== 'Escape') await fire(target, 'PointerEvent', 'click', { view: windowOf(target), button: -1 });
  } else {
    const byLetter = text === '' ? highlighted : optionByLetter(target, highlighted, text);
    menus.set(target, optionByKey(target, highlighted, key) ?? byLetter);
  }
  return true;
}
