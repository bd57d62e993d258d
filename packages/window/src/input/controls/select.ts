import { isDisabledControl } from '../element-kinds';
import { fireInputAndChange } from '../fire';
import type { KeyDefault, PressDefault } from './action-types';
import { canChoose, choose, isSelect, optionByKey, optionByLetter, selectOnly } from './options';

export const selectKeys: KeyDefault = async (target, { key, ctrlKey, altKey, metaKey }) => {
  if (!isSelect(target) || ctrlKey || altKey || metaKey) return false;
  const index = optionByKey(target, target.selectedIndex, key);
  if (index !== undefined) await choose(target, index);
  return index !== undefined;
};

export const typeAhead: KeyDefault = async (target, { key, text }) => {
  if (!isSelect(target)) return false;
  if (key !== 'Enter') await choose(target, optionByLetter(target, target.selectedIndex, text));
  return true;
};

/** A press selects an option of a list box at once, and the page hears of it when the button is up. */
export const pressOption: PressDefault = async (target, { focus }) => {
  const select = target.localName === 'option' ? target.closest('select') : null;
  const option = target as HTMLOptionElement;
  if (!select || isDisabledControl(select) || !canChoose(option)) return undefined;
  await focus();
  return selectOnly(select, [...select.options].indexOf(option))
    ? { end: () => fireInputAndChange(select) }
    : undefined;
};
