import type { Point } from '../steps';
import type { InputContext } from '../context';
import { clipboardKeys } from '../editing/clipboard';
import { editingKeys, placeCaret, typeCharacter } from '../editing/editing-keys';
import type { Keystroke } from '../keyboard/keys';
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

/** What a browser does with a key that the page let through. Answers whether it took the key. */
export type KeyDefault = (target: Element, stroke: Keystroke, context: InputContext) => boolean | Promise<boolean>;

export interface Press {
  readonly at: Point;
  readonly clickCount: number;
  /** Moves the focus, once, for an action that has to come after that. */
  focus(): Promise<void>;
}

/** A control's part in the rest of a press. */
export interface Drag {
  /** A control that follows the pointer captures it. */
  move?(to: Point): Promise<void>;
  end(): Promise<void>;
}

/** What a browser does when the main button goes down. */
export type PressDefault = (target: Element, press: Press) => Drag | void | Promise<Drag | void>;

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
