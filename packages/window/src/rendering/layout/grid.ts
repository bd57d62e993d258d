import type { AvailableSpace, StylePropertyValues } from 'taffy-layout/wasm';
import { selfAlignment, shareOf } from './alignment';
import type { Box } from './box';
import type { Size } from './box-style';
import { arrange, type Arrangement, specOf } from './engine';
import { type Contents, type Inner, NO_RECT, type Placed, type Rect, type Widths } from './fragment';
import { gridAreaFinder } from './grid-area';
import { gridItemSpec, type Known, measureItem, placeItem } from './grid-item';
import { outerGridOf, templateValues } from './grid-syntax';
import { baselineOf, cachedSpec, containerValues, gapOf, itemsOf, snap, staticPlace } from './items';
import { clamp, frameWidth, LARGEST, resolveWidth } from './sizing';
import { taffy } from './taffy';

// Taffy sizes the tracks and places the items in them, told only of each item's margin box. The item is then sized and
// aligned inside its area by us, where `calc()` and aspect ratios are known.

const OF_ROWS = ['grid-template-rows', 'grid-auto-rows', 'row-gap'];

const repeatsToFit = ({ style }: Box): boolean => style.get('grid-template-columns').includes('auto-fi');

function widthLimitsOf(box: Box): Pick<StylePropertyValues, 'minWidth' | 'maxWidth'> {
  const inside = (size: Size): number | 'auto' =>
    typeof size === 'number' ? resolveWidth(box, size, 0, 0)! - frameWidth(box, 0) : 'auto';
  return { minWidth: inside(box.style.minWidth), maxWidth: inside(box.style.maxWidth) };
}

/** `known` is from an earlier run, whose columns stay. */
function run(
  box: Box,
  items: readonly Box[],
  inner: Partial<Inner>,
  room: AvailableSpace,
  known?: readonly Known[],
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
    // While it is measured, its limits say how often `auto-fill` and `auto-fit` repeat.
    ...(inner.width === undefined && repeatsToFit(box) && widthLimitsOf(box)),
    display: Display.Grid,
    gridAutoFlow: flows[Number(flow.includes('dense'))],
  }));
  const specs = items.map((item, index) => gridItemSpec(item, box, room === 'min-content', known?.[index]));
  // To Taffy a node with no children is no grid, and has no tracks.
  if (specs.length === 0) specs.push(specOf({ display: Display.None }));
  return arrange(container, specs, room, (question) =>
    measureItem(items[question.index] as Box, box, question, known?.[question.index]),
  );
}

export function gridWidths(box: Box): Widths {
  const widthIn = (room: AvailableSpace): number => snap(run(box, itemsOf(box), {}, room).width);
  return { min: widthIn('min-content'), max: widthIn('max-content') };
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

function placeItems(box: Box, items: readonly Box[], arrangement: Arrangement, inner: Inner): Placed[] {
  return items.map((item, index) => {
    const { x, y, width, height } = arrangement.items[index] ?? NO_RECT;
    return placeItem(item, box, {
      x: inner.x + snap(x),
      y: inner.y + snap(y),
      width: snap(width),
      height: snap(height),
    });
  });
}

/** Whether no row's height rests on its items, so that a percentage of it is known from the start. */
const hasFixedRows = ({ style }: Box): boolean =>
  !/auto|content|fr/.test(style.get('grid-template-rows') + style.get('grid-auto-rows'));

function joinsBaseline(item: Box, grid: Box): boolean {
  const { height, margin } = item.style;
  return (
    selfAlignment(item, grid, 'align') === 'baseline' &&
    (typeof height !== 'object' || hasFixedRows(grid)) &&
    margin.top !== 'auto' &&
    margin.bottom !== 'auto'
  );
}

/** The baseline of each row that aligns items by theirs, and how far each item must go down to it. */
function baselinesOf(box: Box, placed: readonly Placed[]): { rows: Map<number | undefined, number>; drops: number[] } {
  const rows = new Map<number | undefined, number>();
  for (const each of placed) {
    if (joinsBaseline(each.box, box))
      rows.set(each.area?.y, Math.max(rows.get(each.area?.y) ?? -Infinity, baselineOf(each)));
  }
  const drops = placed.map((each) => (joinsBaseline(each.box, box) ? rows.get(each.area?.y)! - baselineOf(each) : 0));
  return { rows, drops };
}

/** Percentages in margins and padding, and baselines, are known only once the columns are. They may change the rows. */
function learn(box: Box, items: readonly Box[], rough: Arrangement, inner: Inner): Known[] | undefined {
  const aligns = items.some((item) => joinsBaseline(item, box));
  if (!aligns && items.every(({ style }) => style.hasFixedEdges)) return undefined;
  const drops = aligns ? baselinesOf(box, placeItems(box, items, rough, inner)).drops : [];
  return rough.items.map(({ width }, index) => ({ areaWidth: snap(width), drop: drops[index] ?? 0 }));
}

/** The room that rows are sized in. A height that an aspect ratio gives is theirs, though they may outgrow it. */
function roomForRows({ style }: Box, inner: Inner): Inner {
  if (inner.height !== undefined) return { ...inner, maxHeight: inner.minHeight };
  // A height that flexing gave is not definite, and rows take what their items need whatever it is.
  return inner.minHeight === inner.maxHeight && style.alignContent === 'normal'
    ? { ...inner, maxHeight: LARGEST }
    : inner;
}

export function layoutGrid(box: Box, inner: Inner): Contents {
  const items = itemsOf(box);
  const room = roomForRows(box, inner);
  const rough = run(box, items, room, inner.width);
  const known = learn(box, items, rough, inner);
  const natural = known ? run(box, items, room, inner.width, known) : rough;
  const height = Math.max(
    snap(natural.height),
    room.maxHeight < inner.maxHeight ? (spanOf(natural, inner)?.height ?? 0) : 0,
  );
  const used = clamp(height, inner.minHeight, inner.maxHeight);
  // Percentages of a height that the content decides are left out at first, and then resolved against it.
  // Flexible rows are likewise shared out again once a maximum has cut the height short.
  const needsHeight = height >= inner.maxHeight ? /%|fr/ : /%/;
  const arrangement =
    inner.height === undefined && OF_ROWS.some((name) => needsHeight.test(box.style.get(name)))
      ? run(box, items, { ...inner, height: used, minHeight: used, maxHeight: used }, inner.width, known)
      : natural;
  const placed = placeItems(box, items, arrangement, inner);
  const { rows, drops } = baselinesOf(box, placed);
  placed.forEach((each, index) => (each.y += drops[index]!));

  const order = ({ area = NO_RECT }: Placed): number => area.y * 1e6 + (box.style.rtl ? -area.x : area.x);
  const first = placed.reduce((best, each) => (best && order(best) <= order(each) ? best : each), placed[0]);
  const baseline = first && (rows.get(first.area?.y) ?? baselineOf(first));
  for (const child of box.children.filter(({ style }) => style.outOfFlow)) {
    const x = shareOf(selfAlignment(child, box, 'justify'), box.style.rtl);
    placed.push(staticPlace(child, inner, used, x, shareOf(selfAlignment(child, box, 'align'))));
  }
  const areaOf = gridAreaFinder(box, arrangement.tracks, inner.width, used);
  return { height, placed, baseline, lastBaseline: baseline, areaOf, tracks: spanOf(arrangement, inner) };
}
