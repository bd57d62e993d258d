import { HORIZONTAL, screenSide } from '../css/writing-modes';
import type { Box } from '../layout/box';
import { type BoxStyle, NO_EDGES } from '../layout/box-style';
import type { Rect } from '../layout/fragment';
import type { LayoutTree } from '../layout/layout-tree';
import { paddingBoxOf } from '../layout/areas';
import { contains } from '../layout/placement';
import { across, down, LARGEST } from '../layout/sizing';
import { clips } from './clipping';
import { localMatrix } from './local-matrix';
import { mapRect } from './matrix';

export type Size = Pick<Rect, 'width' | 'height'>;

/** How far a box's content reaches, from the box's corner. */
export interface Overflow {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Out-of-flow descendants whose containing block is further up. */
  escaping: Box[] | undefined;
}

function include(overflow: Overflow, { x, y, width, height }: Rect): void {
  if (x < overflow.left) overflow.left = x;
  if (y < overflow.top) overflow.top = y;
  if (x + width > overflow.right) overflow.right = x + width;
  if (y + height > overflow.bottom) overflow.bottom = y + height;
}

/** Whether scrolling starts from the right, and whether from the bottom. */
export function scrollOrigin(box: Box): { right: boolean; bottom: boolean } {
  const { style } = box.turned ?? box;
  const { right, bottom } = originInFrame(style);
  if (style.frame === HORIZONTAL) return { right, bottom };
  const sides = [screenSide(right ? 'right' : 'left', style.frame), screenSide(bottom ? 'bottom' : 'top', style.frame)];
  return { right: sides.includes('right'), bottom: sides.includes('bottom') };
}

function originInFrame(style: BoxStyle): { right: boolean; bottom: boolean } {
  if (style.model !== 'flex') return { right: style.rtl, bottom: false };
  const direction = style.get('flex-direction');
  const [main, cross] = [direction.endsWith('reverse'), style.get('flex-wrap') === 'wrap-reverse'];
  const column = direction.startsWith('column');
  return { right: style.rtl !== (column ? cross : main), bottom: column ? main : cross };
}

/** A box with what shows outside it, from its own corner. */
export function reachOf(box: Box, tree: LayoutTree): Rect {
  const { width, height } = box;
  if (box.children.length === 0 || box.style.containsLayout) return { x: 0, y: 0, width, height };
  const { left, top, right, bottom } = overflowOf(box, tree);
  const inX = clips(box, 'overflowX');
  const inY = clips(box, 'overflowY');
  const x = inX ? 0 : Math.min(0, left);
  const y = inY ? 0 : Math.min(0, top);
  return {
    x,
    y,
    width: (inX ? width : Math.max(width, right)) - x,
    height: (inY ? height : Math.max(height, bottom)) - y,
  };
}

function add(overflow: Overflow, box: Box, child: Box, tree: LayoutTree): void {
  if (child.placed?.anchor) {
    if (!contains(box, child)) return void (overflow.escaping ??= []).push(child);
    if (!box.parent && child.style.position === 'fixed') return;
    tree.settle(child);
  } else if (!child.placed) return;
  const reach = reachOf(child, tree);
  if (reach.width > 0 && reach.height > 0) include(overflow, mapRect(localMatrix(child), reach));
  child.overflow?.escaping?.forEach((escaping) => add(overflow, box, escaping, tree));
}

/** A negative margin counts only on the sides that scrolling goes towards. */
function marginBoxOf({ x, y, width, height, margin }: Box, origin: { right: boolean; bottom: boolean }): Rect {
  const [left, right] = origin.right
    ? [margin.left, Math.max(0, margin.right)]
    : [Math.max(0, margin.left), margin.right];
  const [top, bottom] = origin.bottom
    ? [margin.top, Math.max(0, margin.bottom)]
    : [Math.max(0, margin.top), margin.bottom];
  return { x: x - left, y: y - top, width: left + width + right, height: top + height + bottom };
}

/** A scroller also reaches past its in-flow children's margins, and its own padding. */
function addPadding(overflow: Overflow, box: Box): void {
  const padding = box.fragment?.padding ?? NO_EDGES;
  const origin = scrollOrigin(box);
  const pad = ({ x, y, width, height }: Rect): void =>
    include(overflow, {
      x: x - padding.left,
      y: y - padding.top,
      width: width + across(padding),
      height: height + down(padding),
    });
  for (const child of box.children) {
    if (child.placed && !child.placed.anchor) pad(child.placed.area ?? marginBoxOf(child, origin));
  }
  if (box.fragment?.contents.tracks) pad(box.fragment.contents.tracks);
  const { x, y } = paddingBoxOf(box);
  if (box.style.model === 'flow' && !box.replaced) {
    include(overflow, { x, y, width: 0, height: padding.top + (box.fragment?.contents.height ?? 0) + padding.bottom });
  }
}

function ownArea(box: Box): Overflow {
  const { x, y, width, height } = paddingBoxOf(box);
  return { left: x, top: y, right: x + width, bottom: y + height, escaping: undefined };
}

function overflowOf(box: Box, tree: LayoutTree): Overflow {
  if (box.overflow) return box.overflow;
  const overflow = ownArea(box);
  for (const child of box.children) add(overflow, box, child, tree);
  if (box.isScroller || !box.parent) addPadding(overflow, box);
  return (box.overflow = overflow);
}

function sizeOf({ left, top, right, bottom }: Overflow, box: Box): Size {
  const { x, y, width, height } = paddingBoxOf(box);
  const origin = scrollOrigin(box);
  return {
    width: Math.min(origin.right ? x + width - left : right - x, LARGEST),
    height: Math.min(origin.bottom ? y + height - top : bottom - y, LARGEST),
  };
}

/** The size of all that can be scrolled to in a settled box. What lies before the scroll origin cannot. */
export const scrollSize = (box: Box, tree: LayoutTree): Size => sizeOf(overflowOf(box, tree), box);

/** What a scroller's `scrollSize` is at least. It needs no layout of the out-of-flow boxes, such as a virtual list's rows. */
export function leastScrollSize(box: Box): Size {
  if (box.overflow) return sizeOf(box.overflow, box);
  const overflow = ownArea(box);
  addPadding(overflow, box);
  return sizeOf(overflow, box);
}
