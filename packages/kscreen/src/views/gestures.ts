import type { Needs, Target } from '../protocol/commands';
import type { InputStep, MouseButton, Point } from '../protocol/input';

/** What a swipe asks of its target. It may begin on anything in it. */
export const SWIPEABLE: Needs = { enabled: true, pointer: true, guard: true };

/** What a press of the mouse or a finger asks of its target. */
export const PRESSABLE: Needs = { ...SWIPEABLE, press: true };

/** What a key press asks of its target. */
export const FOCUSED: Needs = { enabled: true, focus: true };

const SWIPE_MOVES = 8;
/** A swipe starts and ends this share of the view inside its edges. */
const SWIPE_INSET = 0.08;

export type Direction = 'left' | 'right' | 'up' | 'down';
export type PointerKind = 'touch' | 'mouse';

export function clicks(point: Point, times: number = 1, button: MouseButton = 'left'): InputStep[] {
  const presses = Array.from({ length: times }, (_, index): InputStep[] => [
    { type: 'mouseDown', button, clickCount: index + 1 },
    { type: 'mouseUp', button, clickCount: index + 1 },
  ]);
  return [{ type: 'mouseMove', to: point }, ...presses.flat()];
}

export function longPress(point: Point, ms: number): InputStep[] {
  return clicks(point).toSpliced(2, 0, { type: 'hold', ms });
}

/** Presses at `from`, moves to `to` in even steps, and lets go. */
function drag(from: Point, to: Point, pointer: PointerKind): InputStep[] {
  const path = Array.from({ length: SWIPE_MOVES }, (_, index): Point => {
    const share = (index + 1) / SWIPE_MOVES;
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  });
  if (pointer === 'mouse')
    return clicks(from).toSpliced(2, 0, ...path.map((at): InputStep => ({ type: 'mouseMove', to: at })));
  return [
    { type: 'touchStart', at: from },
    ...path.map((at): InputStep => ({ type: 'touchMove', at })),
    { type: 'touchEnd' },
  ];
}

export function swipe({ box, point, wantsTouch }: Target, direction: Direction, pointer?: PointerKind): InputStep[] {
  const axis = direction === 'left' || direction === 'right' ? 'x' : 'y';
  const length = axis === 'x' ? box.width : box.height;
  const near = { ...point, [axis]: box[axis] + length * SWIPE_INSET };
  const far = { ...point, [axis]: box[axis] + length * (1 - SWIPE_INSET) };
  const [from, to] = direction === 'right' || direction === 'down' ? [near, far] : [far, near];
  return drag(from, to, pointer ?? (wantsTouch[axis] ? 'touch' : 'mouse'));
}
