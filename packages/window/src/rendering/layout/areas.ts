import type { Box } from './box';
import { type Edges, NO_EDGES } from './box-style';
import type { Rect } from './fragment';

// Each area is measured from the corner of the box's border box.

export const borderBoxOf = ({ width, height }: Box): Rect => ({ x: 0, y: 0, width, height });

export function inset({ x, y, width, height }: Rect, { top, right, bottom, left }: Edges): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

export const paddingBoxOf = (box: Box): Rect =>
  inset(borderBoxOf(box), box.fragment?.border ?? (box.pieces ? box.border : NO_EDGES));

export const contentBoxOf = (box: Box): Rect => inset(paddingBoxOf(box), box.fragment?.padding ?? NO_EDGES);

/** What a box covers: its border box, or what each line holds of inline content. */
export function piecesOf(box: Box): readonly Rect[] {
  const outline = box.fragment?.contents.outline;
  if (outline) return outline.length > 0 ? outline : [{ x: box.style.rtl ? box.width : 0, y: 0, width: 0, height: 0 }];
  return box.pieces ?? (box.text ? [] : [borderBoxOf(box)]);
}
