import { isDisabledControl, isInput } from '../element-kinds';
import { windowOf } from '../fire';
import { isReachable, moveFocus } from '../focus';
import { clickByKey } from './activation';
import type { KeyDefault } from './action-types';

export function radioGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.name === '') return [radio];
  const inputs = [...(radio.getRootNode() as ParentNode).querySelectorAll('input')];
  return inputs.filter((other) => other.type === 'radio' && other.name === radio.name && other.form === radio.form);
}

/** An arrow checks the next button of the group, going round at the ends. */
export const radioKeys: KeyDefault = async (target, stroke, context) => {
  if (!isInput(target, 'radio') || !stroke.key.startsWith('Arrow')) return false;
  if (stroke.ctrlKey || stroke.altKey || stroke.metaKey) return false;
  const onwards = windowOf(target).getComputedStyle(target).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  const group = radioGroup(target).filter((radio) => !isDisabledControl(radio) && isReachable(radio));
  const step = stroke.key === 'ArrowDown' || stroke.key === onwards ? 1 : -1;
  const next = group.at((group.indexOf(target) + step) % group.length);
  if (!next || next === target) return false;
  await moveFocus(context, next);
  return clickByKey(next, stroke);
};
