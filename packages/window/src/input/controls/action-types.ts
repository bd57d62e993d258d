// The shapes of the default actions that `default-actions.ts` lists.
import type { InputContext } from '../context';
import type { Keystroke } from '../keyboard/keys';
import type { Point } from '../steps';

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
