/** A place in the viewport, in CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type MouseButton = 'left' | 'middle' | 'right';

/** One movement of a person's hand. Keys have Playwright's names: `Enter`, `a`, `Shift+Tab`, `ControlOrMeta+A`. */
export type InputStep =
  | { readonly type: 'mouseMove'; readonly to: Point }
  | { readonly type: 'mouseDown' | 'mouseUp'; readonly button: MouseButton; readonly clickCount: number }
  | { readonly type: 'wheel'; readonly deltaX: number; readonly deltaY: number }
  | { readonly type: 'touchStart' | 'touchMove'; readonly at: Point }
  | { readonly type: 'touchEnd' }
  | { readonly type: 'press'; readonly key: string }
  /** Presses a key for each character; a character that has no key is inserted. */
  | { readonly type: 'type'; readonly text: string }
  /** Replaces the selection in one go, with input events and no key events. */
  | { readonly type: 'insert'; readonly text: string }
  /** Keeps still while the page runs, as in a long press. */
  | { readonly type: 'hold'; readonly ms: number };
