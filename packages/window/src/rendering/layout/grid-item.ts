// One item of a grid: what Taffy is told of it, and its size and place inside its area.
import type { Line, GridPlacement, Size as Pair, StylePropertyValues } from 'taffy-layout/wasm';
import { split } from '../css/syntax';
import { alignedOffset, selfAlignment, stretches } from './alignment';
import type { Box } from './box';
import type { Size } from './box-style';
import type { Question, Spec } from './engine';
import type { Base, Fragment, Placed, Rect } from './fragment';
import { gridLine } from './grid-syntax';
import { itemSpec, snap } from './items';
import { layoutBox } from './layout';
import {
  across,
  clampHeight,
  clampWidth,
  contribution,
  down,
  frameHeight,
  frameWidth,
  isSizedByContent,
  marginOf,
  resolveHeight,
  resolveWidth,
  throughRatio,
  usedWidth,
} from './sizing';
import { taffy } from './taffy';

/** What an earlier run has found out about an item. */
export interface Known {
  readonly areaWidth: number;
  /** How far it goes down to bring its baseline to its row's. */
  readonly drop: number;
}

/** Taffy takes a track whose items are empty for one with no items, and lets spanning items widen it first. */
const HAIR = 1 / 1024;

/** The room above and below the border box. Percentages count as 0 until the columns are known. */
const marginsDown = (item: Box, known: Known | undefined): number =>
  down(marginOf(item, known?.areaWidth ?? 0)) + (known?.drop ?? 0);

/** The margins, borders and padding. */
function surroundOf(item: Box, known: Known | undefined): Pair<number> {
  return {
    width: Math.max(0, frameWidth(item, 0) + across(marginOf(item, 0))),
    height: Math.max(0, frameHeight(item, known?.areaWidth ?? 0) + marginsDown(item, known)),
  };
}

/**
 * Whether an item lets its grid be narrower than its content: it has a minimum of its own, or spans flexible columns.
 * Taffy allows that only for a scroller.
 */
function yieldsRoom({ style }: Box, grid: Box): boolean {
  const [start, end] = ['start', 'end'].map((edge) => gridLine(style.get(`grid-column-${edge}`)));
  const template = grid.style.get('grid-template-columns');
  const tracks = template.includes('repeat') ? Infinity : split(template.replace(/\[.*?\]/g, ' ').trim(), ' ').length;
  const fromStart = (line: number): number => (line < 0 ? tracks + 2 + line : line);
  const spans =
    [start, end].some((line) => typeof line === 'object' && 'span' in line && line.span > 1) ||
    (typeof start === 'number' && typeof end === 'number' && Math.abs(fromStart(end) - fromStart(start)) > 1);
  // A track with a minimum of its own takes nothing from its items in any case.
  const hasFlexible = (): boolean => /\dfr/.test(template.replace(/minmax\([^)]*\)/g, ''));
  return style.minWidth !== 'auto' || (spans && hasFlexible());
}

function itemValues(item: Box, yields: boolean, known: Known | undefined): StylePropertyValues {
  const { Overflow } = taffy();
  const { style } = item;
  const overflow = item.isScroller ? Overflow.Hidden : Overflow.Visible;
  const base = { width: known?.areaWidth ?? 0, height: undefined };
  const [margin, surround] = [marginOf(item, 0), surroundOf(item, known)];

  const lines = (axis: string): Line<GridPlacement> => ({
    start: gridLine(style.get(`grid-${axis}-start`)),
    end: gridLine(style.get(`grid-${axis}-end`)),
  });
  const isFlexible = (size: Size): boolean =>
    size === 'auto' || size === 'fit-content' || size === 'stretch' || typeof size === 'object';
  // The least that the item needs of its tracks, unless that is left to its content.
  const least = (): Pair<number | 'auto'> => {
    const width = resolveWidth(
      item,
      style.minWidth === 'auto' && (item.isScroller || yields) ? 0 : style.minWidth,
      0,
      0,
    );
    const ownHeight =
      resolveHeight(item, style.height, base) ??
      (style.minHeight === 'auto' && !item.isScroller ? undefined : frameHeight(item, base.width));
    // A table's height is only a minimum.
    const height =
      style.model === 'table' && (style.minHeight === 'auto' || style.height !== 'auto') ? undefined : ownHeight;
    return {
      width: isFlexible(style.width)
        ? width === undefined
          ? 'auto'
          : Math.max(0, width + across(margin))
        : contribution(item).min,
      height: height === undefined ? 'auto' : Math.max(0, clampHeight(item, height, base) + marginsDown(item, known)),
    };
  };
  return {
    padding: { left: surround.width, right: 0, top: surround.height, bottom: 0 },
    minSize: least(),
    overflow: { x: yields ? Overflow.Hidden : overflow, y: overflow },
    gridRow: lines('row'),
    gridColumn: lines('column'),
  };
}

export function gridItemSpec(item: Box, grid: Box, isNarrowest: boolean, known: Known | undefined): Spec {
  const yields = isNarrowest && yieldsRoom(item, grid);
  const key = `grid item ${yields} ${item.style.hasFixedEdges || known?.areaWidth} ${known?.drop ?? 0}`;
  return itemSpec(item, key, () => itemValues(item, yields, known));
}

function layoutItem(item: Box, grid: Box, area: Base): Fragment {
  const { height, margin: written } = item.style;
  const margin = marginOf(item, area.width);
  const fills = (axis: 'align' | 'justify', ...margins: unknown[]): boolean =>
    stretches(item, axis, selfAlignment(item, grid, axis)) && !margins.includes('auto');
  const fillsWidth = fills('justify', written.left, written.right);
  // An aspect ratio makes the height follow the width, unless nothing decides the width.
  const leads =
    (item.style.width === 'auto' ? !fillsWidth : isSizedByContent(item)) &&
    item.style.aspectRatio !== undefined &&
    !item.replaced;
  const fillsHeight =
    fills('align', written.top, written.bottom) ||
    (leads && selfAlignment(item, grid, 'align') === 'normal' && ![written.top, written.bottom].includes('auto'));
  const room = area.width - across(margin);
  const width = usedWidth(item, area, room, fillsWidth ? 'stretch' : 'fit');
  if (area.height === undefined || height !== 'auto' || !fillsHeight) return layoutBox(item, width, area);
  const stretched = Math.max(frameHeight(item, area.width), clampHeight(item, area.height - down(margin), area));
  const used = leads ? clampWidth(item, throughRatio(item, 'height', stretched, area.width)!, area.width, room) : width;
  return layoutBox(item, used, area, { height: stretched, definite: true });
}

export function measureItem(item: Box, grid: Box, { width: room }: Question, known: Known | undefined): Pair<number> {
  const surround = surroundOf(item, known);
  if (typeof room !== 'number') {
    return {
      width: Math.max(HAIR, contribution(item)[room === 'min-content' ? 'min' : 'max'] - surround.width),
      height: 0,
    };
  }
  const area = { width: Math.max(0, known?.areaWidth ?? snap(room + surround.width)), height: undefined };
  const height = layoutItem(item, grid, area).height + down(marginOf(item, area.width)) + (known?.drop ?? 0);
  return { width: room, height: Math.max(HAIR, height - surround.height) };
}

export function placeItem(item: Box, grid: Box, area: Rect): Placed {
  const fragment = layoutItem(item, grid, area);
  const margin = marginOf(item, area.width);
  const [spareWidth, spareHeight] = [
    area.width - fragment.width - across(margin),
    area.height - fragment.height - down(margin),
  ];
  const x =
    area.x +
    margin.left +
    alignedOffset(item, 'justify', spareWidth, selfAlignment(item, grid, 'justify'), grid.style.rtl);
  const y = area.y + margin.top + alignedOffset(item, 'align', spareHeight, selfAlignment(item, grid, 'align'));
  return { box: item, x, y, margin, fragment, area };
}
