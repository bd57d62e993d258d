// Each writing mode has a frame of its own, in which lines run from `left` to `right` and stack from `top` to `bottom`.
// Layout works in such frames, so only `layout/turned.ts` knows that they differ.
export type Side = 'top' | 'right' | 'bottom' | 'left';

export const HORIZONTAL = 'horizontal-tb';

type Sides = Readonly<Record<Side, Side>>;

const UPRIGHT: Sides = { top: 'top', right: 'right', bottom: 'bottom', left: 'left' };
const FROM_RIGHT: Sides = { top: 'right', right: 'bottom', bottom: 'left', left: 'top' };

const FRAMES: Readonly<Record<string, Sides>> = {
  'vertical-rl': FROM_RIGHT,
  'sideways-rl': FROM_RIGHT,
  'vertical-lr': { top: 'left', right: 'bottom', bottom: 'right', left: 'top' },
  'sideways-lr': { top: 'left', right: 'top', bottom: 'right', left: 'bottom' },
};

export const isVertical = (mode: string): boolean => mode !== HORIZONTAL;

/** The side of the screen that a side of a mode's frame is. */
export const screenSide = (side: Side, mode: string): Side => (FRAMES[mode] ?? UPRIGHT)[side];

/** What a side of one mode's frame is called in another's. */
export function sideIn(side: Side, from: string, to: string): Side {
  if (from === to) return side;
  return (Object.keys(UPRIGHT) as Side[]).find((each) => screenSide(each, to) === screenSide(side, from))!;
}

/** The property that holds what `name` means in a mode's frame. */
export function screenName(name: string, mode: string): string {
  if (!isVertical(mode)) return name;
  return name
    .replace(/(?<=^|^min-|^max-)(width|height)$/, (size) => (size === 'width' ? 'height' : 'width'))
    .replace(/(?<=^|^(margin|padding|border)-)(top|right|bottom|left)(?=-|$)/, (side) =>
      screenSide(side as Side, mode),
    );
}
