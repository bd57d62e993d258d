import type { AvailableSpace, Line, GridPlacement, Size as Pair, StylePropertyValues } from 'taffy-layout/wasm';
import { alignedOffset, selfAlignment, shareOf, stretches } from './alignment';
import type { Box } from './box';
import type { Size } from './box-style';
import { arrange, type Arrangement, type Question, specOf } from './engine';
import {
  type Base,
  type Contents,
  type Fragment,
  type Inner,
  NO_RECT,
  type Placed,
  type Rect,
  type Widths,
} from './fragment';
import { gridAreaFinder } from './grid-area';
import { gridLine, outerGridOf, templateValues } from './grid-syntax';
import { baselineOf, cachedSpec, containerValues, gapOf, itemsOf, itemSpec, snap, staticPlace } from './items';
import { layoutBox } from './layout';
import {
  across,
  clamp,
  clampHeight,
  clampWidth,
  contribution,
  down,
  frameHeight,
  frameWidth,
  marginOf,
  resolveHeight,
  resolveWidth,
  throughRatio,
  usedWidth,
} from './sizing';
import { taffy } from './taffy';

// Taffy sizes the tracks and places the items in them, told only of each item's margin box. The item is then sized and
// aligned inside its area here, where `calc()` and aspect ratios are known.

/** Taffy takes a track whose items are empty for one with no items, and lets spanning items widen it first. */
const HAIR = 1 / 1024;
const OF_ROWS = ['grid-template-rows', 'grid-auto-rows', 'row-gap'];

/** The margins, borders and padding. Percentages count as 0 until the columns are known. */
function surroundOf(item: Box, areaWidth: number): Pair<number> {
  const margin = marginOf(item, 0);
  return {
    width: Math.max(0, frameWidth(item, 0) + across(margin)),
    height: Math.max(0, frameHeight(item, areaWidth) + down(marginOf(item, areaWidth))),
  };
}

/**
 * Whether an item lets its grid be narrower than its content: it has a minimum of its own, or spans flexible columns.
 * Taffy allows that only for a scroller.
 */
function yieldsRoom({ style }: Box, grid: Box): boolean {
  const [start, end] = ['start', 'end'].map((edge) => gridLine(style.get(`grid-column-${edge}`)));
  const spans =
    [start, end].some((line) => typeof line === 'object' && 'span' in line && line.span > 1) ||
    (typeof start === 'number' && typeof end === 'number' && Math.abs(end - start) > 1);
  // A track with a minimum of its own takes nothing from its items in any case.
  const hasFlexible = (): boolean =>
    /\dfr/.test(grid.style.get('grid-template-columns').replace(/minmax\([^)]*\)/g, ''));
  return style.minWidth !== 'auto' || (spans && hasFlexible());
}

function itemValues(item: Box, yields: boolean, areaWidth: number): StylePropertyValues {
  const { Overflow } = taffy();
  const { style } = item;
  const overflow = item.isScroller ? Overflow.Hidden : Overflow.Visible;
  const base = { width: areaWidth, height: undefined };
  const [margin, surround] = [marginOf(item, 0), surroundOf(item, areaWidth)];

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
      (style.minHeight === 'auto' && !item.isScroller ? undefined : frameHeight(item, areaWidth));
    // A table's height is only a minimum.
    const height = style.model === 'table' ? undefined : ownHeight;
    return {
      width: isFlexible(style.width)
        ? width === undefined
          ? 'auto'
          : Math.max(0, width + across(margin))
        : contribution(item).min,
      height:
        height === undefined ? 'auto' : Math.max(0, clampHeight(item, height, base) + down(marginOf(item, areaWidth))),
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

function layoutItem(item: Box, grid: Box, area: Base): Fragment {
  const { height, margin: written } = item.style;
  const margin = marginOf(item, area.width);
  const fills = (axis: 'align' | 'justify', ...margins: unknown[]): boolean =>
    stretches(item, axis, selfAlignment(item, grid, axis)) && !margins.includes('auto');
  const fillsWidth = fills('justify', written.left, written.right);
  // An aspect ratio makes the height follow the width, unless nothing decides the width.
  const leads = !fillsWidth && item.style.width === 'auto' && item.style.aspectRatio !== undefined && !item.replaced;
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

function measure(item: Box, grid: Box, { width: room }: Question, known: Rect | undefined): Pair<number> {
  const surround = surroundOf(item, snap(known?.width ?? 0));
  if (typeof room !== 'number') {
    return {
      width: Math.max(HAIR, contribution(item)[room === 'min-content' ? 'min' : 'max'] - surround.width),
      height: 0,
    };
  }
  const area = { width: Math.max(0, snap(known?.width ?? room + surround.width)), height: undefined };
  const height = layoutItem(item, grid, area).height + down(marginOf(item, area.width));
  return { width: room, height: Math.max(HAIR, height - surround.height) };
}

/** `areas` are those of an earlier run, whose columns stay. */
function run(
  box: Box,
  items: readonly Box[],
  inner: Partial<Inner>,
  room: AvailableSpace,
  areas?: readonly Rect[],
): Arrangement {
  const { Display, GridAutoFlow } = taffy();
  const flow = box.style.get('grid-auto-flow');
  const flows = flow.includes('column')
    ? [GridAutoFlow.Column, GridAutoFlow.ColumnDense]
    : [GridAutoFlow.Row, GridAutoFlow.RowDense];
  const outer = outerGridOf(box);
  const key = `container ${outer?.style.id} ${inner.width} ${inner.height} ${inner.minHeight} ${inner.maxHeight}`;
  const container = cachedSpec(box.style, key, () => ({
    ...containerValues(box, inner),
    ...templateValues(box, inner),
    ...(outer && box.style.get('column-gap') === 'normal' && { columnGap: gapOf(outer.style, 'column', inner.width) }),
    display: Display.Grid,
    gridAutoFlow: flows[Number(flow.includes('dense'))],
  }));
  const specs = items.map((item, index) => {
    const areaWidth = item.style.hasFixedEdges ? 0 : snap(areas?.[index]?.width ?? 0);
    const yields = room === 'min-content' && yieldsRoom(item, box);
    return itemSpec(item, `grid item ${yields} ${areaWidth}`, () => itemValues(item, yields, areaWidth));
  });
  // To Taffy a node with no children is no grid, and has no tracks.
  if (specs.length === 0) specs.push(specOf({ display: Display.None }));
  return arrange(container, specs, room, (question) =>
    measure(items[question.index] as Box, box, question, areas?.[question.index]),
  );
}

export function gridWidths(box: Box): Widths {
  const widthIn = (room: AvailableSpace): number => snap(run(box, itemsOf(box), {}, room).width);
  return { min: widthIn('min-content'), max: widthIn('max-content') };
}

function placeItem(item: Box, grid: Box, area: Rect): Placed {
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

function spanOf({ tracks }: Arrangement, inner: Inner): Rect | undefined {
  const [xs, ys] = [tracks?.columns, tracks?.rows].map((axis) =>
    [axis?.positions[0], axis?.positions.at(-1)].flatMap((track) =>
      track ? [snap(track.start), snap(track.end)] : [],
    ),
  ) as [number[], number[]];
  if (xs.length === 0 || ys.length === 0) return undefined;
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x: inner.x + x, y: inner.y + y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function layoutGrid(box: Box, inner: Inner): Contents {
  const items = itemsOf(box);
  const rough = run(box, items, inner, inner.width);
  // Taffy asks about an item that is wider than its area at its own width, but percentages are of the area's.
  const areas = items.every(({ style }) => style.hasFixedEdges) ? undefined : rough.items;
  const natural = areas ? run(box, items, inner, inner.width, areas) : rough;
  const height = snap(natural.height);
  const used = clamp(height, inner.minHeight, inner.maxHeight);
  // Percentages of a height that the content decides are left out at first, and then resolved against it.
  // Flexible rows are likewise shared out again once a maximum has cut the height short.
  const needsHeight = height >= inner.maxHeight ? /%|fr/ : /%/;
  const arrangement =
    inner.height === undefined && OF_ROWS.some((name) => needsHeight.test(box.style.get(name)))
      ? run(box, items, { ...inner, height: used, minHeight: used, maxHeight: used }, inner.width, areas)
      : natural;
  const placed = items.map((item, index) => {
    const { x, y, width, height } = arrangement.items[index] ?? NO_RECT;
    return placeItem(item, box, {
      x: inner.x + snap(x),
      y: inner.y + snap(y),
      width: snap(width),
      height: snap(height),
    });
  });

  const aligned = placed.filter(
    (each) =>
      selfAlignment(each.box, box, 'align') === 'baseline' &&
      typeof each.box.style.height !== 'object' &&
      each.box.style.margin.top !== 'auto' &&
      each.box.style.margin.bottom !== 'auto',
  );
  const lowest = new Map<number | undefined, number>();
  for (const each of aligned)
    lowest.set(each.area?.y, Math.max(lowest.get(each.area?.y) ?? -Infinity, baselineOf(each)));
  for (const each of aligned) each.y += (lowest.get(each.area?.y) ?? 0) - baselineOf(each);

  const order = ({ area = NO_RECT }: Placed): number => area.y * 1e6 + (box.style.rtl ? -area.x : area.x);
  const first = placed.reduce((best, each) => (best && order(best) <= order(each) ? best : each), placed[0]);
  const baseline = first && (lowest.get(first.area?.y) ?? baselineOf(first));
  for (const child of box.children.filter(({ style }) => style.outOfFlow)) {
    const x = shareOf(selfAlignment(child, box, 'justify'), box.style.rtl);
    placed.push(staticPlace(child, inner, used, x, shareOf(selfAlignment(child, box, 'align'))));
  }
  const areaOf = gridAreaFinder(box, arrangement.tracks, inner.width, used);
  return { height, placed, baseline, lastBaseline: baseline, areaOf, tracks: spanOf(arrangement, inner) };
}
