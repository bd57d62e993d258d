import { screenSide } from '../css/writing-modes';
import { selfAlignment, shareOf } from './alignment';
import type { Box } from './box';
import type { BoxStyle } from './box-style';
import { arrange, type Arrangement, type Spec, specOf } from './engine';
import { basisOf, crossAlignment, isColumn, isMultiline, itemValues, measureItem } from './flex-item';
import { type Contents, greatest, type Inner, NO_RECT, type Placed, sum } from './fragment';
import {
  alignment,
  baselineOf,
  cachedSpec,
  containerValues,
  gapOf,
  itemsOf,
  itemSpec,
  snap,
  staticPlace,
} from './items';
import { layoutBox } from './layout';
import { clamp, down, LARGEST, marginOf, resolveHeight } from './sizing';
import { taffy } from './taffy';

/** Less than half of Chromium's unit, so that it is rounded away. */
const WRAP_SLACK = 1 / 256;

const isReversed = (style: BoxStyle): boolean => style.get('flex-direction').endsWith('reverse');

function containerSpec(box: Box, inner: Inner, nowrap = false): Spec {
  const { style } = box;
  return cachedSpec(
    style,
    `container ${nowrap} ${inner.width} ${inner.height} ${inner.minHeight} ${inner.maxHeight}`,
    () => {
      const { Display, FlexDirection, FlexWrap, JustifyContent } = taffy();
      const [forward, backward] = isColumn(style)
        ? [FlexDirection.Column, FlexDirection.ColumnReverse]
        : [FlexDirection.Row, FlexDirection.RowReverse];
      const wrap = style.get('flex-wrap') === 'wrap' ? FlexWrap.Wrap : FlexWrap.WrapReverse;
      return {
        ...containerValues(box, inner),
        justifyContent: alignment(JustifyContent, mainAlignment(style), style.rtl),
        display: Display.Flex,
        flexDirection: isReversed(style) ? backward : forward,
        flexWrap: nowrap || !isMultiline(style) ? FlexWrap.NoWrap : wrap,
      };
    },
  );
}

function itemSpecs(box: Box, items: readonly Box[], inner: Inner, rigid: boolean): Spec[] {
  const key = `${box.style.id} ${rigid} ${inner.width} ${inner.height}`;
  return items.map((item) => itemSpec(item, key, () => itemValues(item, box, inner, rigid)));
}

function placeItems(box: Box, items: readonly Box[], { items: rects }: Arrangement, inner: Inner): Placed[] {
  const column = isColumn(box.style);
  return items.map((item, index) => {
    const { x, y, width, height } = rects[index] ?? NO_RECT;
    const flexed = column
      ? inner.height !== undefined || typeof basisOf(item) === 'number'
      : crossAlignment(item, box) === 'stretch';
    const hasHeight =
      (!column || basisOf(item) === 'auto') && resolveHeight(item, item.style.height, inner) !== undefined;
    const definite = flexed || hasHeight || item.style.aspectRatio !== undefined;
    const fragment = layoutBox(item, snap(width), inner, { height: snap(height), definite });
    return { box: item, x: inner.x + snap(x), y: inner.y + snap(y), margin: marginOf(item, inner.width), fragment };
  });
}

/** How much lower each item must go to bring the baselines of its line together. */
function baselineDrops(aligned: readonly Placed[]): Map<Box, number> {
  const lowest = new Map<number, number>();
  const lineOf = ({ y, margin }: Placed): number => Math.round(y - margin.top);
  for (const each of aligned)
    lowest.set(lineOf(each), Math.max(lowest.get(lineOf(each)) ?? -Infinity, baselineOf(each)));
  return new Map(aligned.map((each) => [each.box, (lowest.get(lineOf(each)) ?? 0) - baselineOf(each)]));
}

/** In a column, an item's baseline is its left edge. */
function alignLeftEdges(box: Box, placed: readonly Placed[]): void {
  const { rtl } = box.style;
  const lines = new Map<number, Placed[]>();
  for (const each of placed) {
    if (!crossAlignment(each.box, box).endsWith('baseline')) continue;
    const start = Math.round(rtl ? each.x + each.fragment!.width + each.margin.right : each.x - each.margin.left);
    if (!lines.get(start)?.push(each)) lines.set(start, [each]);
  }
  for (const line of lines.values()) {
    const edge = line.map(({ x }) => x).reduce((a, b) => (rtl ? Math.min(a, b) : Math.max(a, b)));
    for (const each of line) each.x = edge;
  }
}

/** With no room to share, `space-between` keeps the first item at the flex start. Taffy keeps to the top or the left. */
function overflowFromFlexStart({ style }: Box, placed: Placed[], inner: Inner): void {
  const { x, y, margin, fragment } = placed[0]!;
  const shift = isColumn(style)
    ? inner.y + inner.minHeight - (y + fragment!.height + margin.bottom)
    : style.rtl
      ? inner.x - (x - margin.left)
      : inner.x + inner.width - (x + fragment!.width + margin.right);
  const overflows = style.rtl && !isColumn(style) ? shift > 0 : shift < 0;
  if (overflows) for (const each of placed) each[isColumn(style) ? 'y' : 'x'] += shift;
}

function layoutItems(
  box: Box,
  items: readonly Box[],
  inner: Inner,
): { height: number; placed: Placed[]; baseline?: number } {
  const column = isColumn(box.style);
  const run = (container: Spec, specs: readonly Spec[]): Arrangement =>
    arrange(container, specs, inner.width, (question) =>
      measureItem(items[question.index] as Box, box, question, inner),
    );
  const withHeight = (height: number): Inner => ({ ...inner, minHeight: height, maxHeight: height });
  let room = inner;
  // Chromium lays a column out before size containment takes its height away.
  const isCutLater = box.style.containsHeight && inner.height === undefined && !box.isItem;
  if (column && (inner.minHeight !== inner.maxHeight || isCutLater)) {
    // A column with no height is as tall as its items are before they flex. Taffy would make room for them to grow.
    const rects = run(containerSpec(box, withHeight(0), true), itemSpecs(box, items, inner, true)).items;
    const heights = items.map((item, index) => (rects[index]?.height ?? 0) + down(marginOf(item, inner.width)));
    // Rounding must not make Taffy wrap a column that was made to fit.
    const slack = isMultiline(box.style) ? WRAP_SLACK : 0;
    const total = slack ? sum(heights) + slack : sum(heights.map(snap));
    // One that has a height from its aspect ratio wraps at that, and outgrows it only for a single item.
    const wraps = slack > 0 && inner.height !== undefined;
    const needed = wraps ? greatest(heights) : total + gapOf(box.style, 'row', 0) * (items.length - 1);
    room = withHeight(clamp(needed, inner.minHeight, isCutLater ? LARGEST : inner.maxHeight));
  }
  const container = containerSpec(box, room);
  const specs = itemSpecs(box, items, inner, false);
  let arrangement = run(container, specs);
  let placed = placeItems(box, items, arrangement, inner);

  const isAligned = (each: Placed): boolean => !column && crossAlignment(each.box, box).endsWith('baseline');
  const aligned = placed.filter(isAligned);
  if (aligned.length > 1) {
    const drops = baselineDrops(aligned);
    const lowered = specs.map(({ values }, index) => {
      const { box: item, margin } = placed[index] as Placed;
      return specOf({
        ...values,
        margin: values.margin && { ...values.margin, top: margin.top + (drops.get(item) ?? 0) },
      });
    });
    arrangement = run(container, lowered);
    placed = placeItems(box, items, arrangement, inner);
  }
  if (column) alignLeftEdges(box, placed);
  if (isReversed(box.style) && box.style.get('justify-content') === 'space-between') {
    // In a wrapping container, only an item that has a line to itself can overflow.
    for (const line of isMultiline(box.style) ? placed.map((each) => [each]) : [placed])
      overflowFromFlexStart(box, line, room);
  }
  const first = placed.find(isAligned) ?? placed.at(isReversed(box.style) ? -1 : 0);
  return { height: Math.min(snap(arrangement.height), LARGEST), placed, baseline: first && baselineOf(first) };
}

/** The share of the free room before a lone item, along an axis that may be reversed, and may run from the right. */
function loneShare(value: string, reversed: boolean, rtl: boolean): number {
  if (/left|right/.test(value)) return shareOf(value);
  const followsFlow = !/(^| )(start|end)$|baseline/.test(value);
  return shareOf(value, rtl !== (reversed && followsFlow));
}

/** In a column, `justify-content: left` and `right` mean `start`, unless the writing mode has laid the column on its side. */
function mainAlignment(style: BoxStyle): string {
  const value = style.get('justify-content');
  if (!isColumn(style)) return value;
  return value.replace(/left|right/, (side) => (side === screenSide('bottom', style.mode) ? 'end' : 'start'));
}

function outOfFlowPlace(child: Box, box: Box, inner: Inner, height: number): Placed {
  const { style } = box;
  const column = isColumn(style);
  const main = loneShare(mainAlignment(style), isReversed(style), style.rtl && !column);
  const cross = loneShare(
    selfAlignment(child, box, 'align'),
    style.get('flex-wrap') === 'wrap-reverse',
    style.rtl && column,
  );
  return staticPlace(child, inner, height, column ? cross : main, column ? main : cross);
}

export function layoutFlex(box: Box, inner: Inner): Contents {
  const items = itemsOf(box);
  const { height, placed, baseline } =
    items.length > 0 ? layoutItems(box, items, inner) : { height: 0, placed: [] as Placed[], baseline: undefined };
  for (const child of box.children) {
    if (child.style.outOfFlow)
      placed.push(outOfFlowPlace(child, box, inner, clamp(height, inner.minHeight, inner.maxHeight)));
  }
  return { height, placed, baseline, lastBaseline: baseline };
}
