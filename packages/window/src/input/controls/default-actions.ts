import { clipboardKeys } from '../editing/clipboard';
import { editingKeys, placeCaret, typeCharacter } from '../editing/editing-keys';
import type { Drag, KeyDefault, Press, PressDefault } from './action-types';
import { activateOnEnter, activateOnSpace, submitOnEnter } from './activation';
import { dateTimeKeys, pressDateTime, typeInDateTime } from './date-time';
import { closeOnEscape } from './dialog';
import { radioKeys } from './radio';
import { dragRange, numberKeys, rangeKeys } from './range';
import { scrollKeys, scrollOnSpace } from './scroll-keys';
import { openMenuByKey, pressMenu } from './select-menu';
import { pressOption, selectKeys, typeAhead } from './select';
import { tabKey } from './tab-order';

export type KeyPhase = 'keydown' | 'keypress' | 'keyup';

// In each list the first action to take the key ends the search.
const KEY_DEFAULTS: Record<KeyPhase, readonly KeyDefault[]> = {
  keydown: [
    dateTimeKeys,
    tabKey,
    numberKeys,
    clipboardKeys,
    editingKeys,
    closeOnEscape,
    selectKeys,
    radioKeys,
    rangeKeys,
    activateOnEnter.link,
    scrollKeys,
  ],
  keypress: [
    activateOnEnter.button,
    submitOnEnter,
    typeCharacter,
    typeInDateTime,
    openMenuByKey,
    typeAhead,
    scrollOnSpace,
  ],
  keyup: [activateOnSpace],
};

const PRESS_DEFAULTS: readonly PressDefault[] = [dragRange, pressDateTime, placeCaret, pressOption, pressMenu];

export async function runKeyDefault(phase: KeyPhase, ...rest: Parameters<KeyDefault>): Promise<boolean> {
  for (const action of KEY_DEFAULTS[phase]) if (await action(...rest)) return true;
  return false;
}

export async function pressControl(target: Element, press: Press): Promise<Drag | undefined> {
  for (const action of PRESS_DEFAULTS) {
    const drag = await action(target, press);
    if (drag) return drag;
  }
  return undefined;
}
