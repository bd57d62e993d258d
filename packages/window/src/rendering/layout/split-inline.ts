// An inline element around blocks is laid out as a block. What it covers is less, or more: its lines, and its blocks' room.
import type { Box } from './box';
import type { Inner, Line, Placed, Rect } from './fragment';
import { textReach } from './line-box';
import { pixels } from './sizing';

/** A side of the element that has a line to itself, and the top of that line. */
export interface LoneEdge {
  readonly side: 'left' | 'right';
  readonly y: number;
}

/** The rectangles of the element, from the top down. */
export function outlineOf(
  { style }: Box,
  inner: Inner,
  { placed, lines, edges }: { placed: readonly Placed[]; lines: readonly Line[]; edges: readonly LoneEdge[] },
): Rect[] {
  const frame = (side: keyof typeof style.border): number =>
    style.border[side] + pixels(style.padding[side], inner.width);
  const { ascent, descent } = style.font;
  const onLine = (x: number, y: number, width: number, baseline = textReach(style).above): Rect => ({
    x,
    y: y + baseline - ascent - frame('top'),
    width,
    height: ascent + descent + frame('top') + frame('bottom'),
  });
  const ofEdge = ({ side, y }: LoneEdge): Rect => {
    const written = side === style.start ? style.margin[side] : 0;
    const margin = written === 'auto' ? 0 : pixels(written, inner.width);
    return onLine(style.rtl ? inner.width - margin - frame(side) : margin, y, frame(side));
  };
  const blocks: Rect[] = [];
  for (const { box, y, fragment } of placed) {
    if (!fragment?.height || !box.isBlockLevel) continue;
    const last = blocks.at(-1);
    const isNext = last !== undefined && !lines.some((line) => line.y >= last.y && line.y < y);
    const top = isNext ? blocks.pop()!.y : y;
    blocks.push({ x: 0, y: top, width: inner.width, height: y + fragment.height - top });
  }
  return [
    ...edges.map(ofEdge),
    ...lines.map(({ x, y, width, baseline }) => onLine(x, y, width, baseline)),
    ...blocks,
  ].sort((a, b) => a.y - b.y);
}
