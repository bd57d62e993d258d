import type { StylePropertyValues } from 'taffy-layout/wasm';
import { parseLength } from '../css/lengths';
import type { Box } from './box';
import type { BoxStyle, Size } from './box-style';
import { arrange, type Arrangement, type Spec, specOf } from './engine';
import { type Contents, greatest, type Inner, type Placed, sum, type Widths } from './fragment';
import {
  baselineOf,
  cachedSpec,
  containerValues,
  dimension,
  gapOf,
  itemValues,
  measureItem,
  selfAlignment,
  shareOf,
  snap,
  staticPlace,
} from './items';
import { layoutBox } from './layout';
import { clamp, contribution, down, LARGEST, marginOf, resolveHeight } from './sizing';
import { taffy } from './taffy';

const isColumn = (style: BoxStyle): boolean => style.get('flex-direction').startsWith('column');
const isReversed = (style: BoxStyle): boolean => style.get('flex-direction').endsWith('reverse');
const wraps = (style: BoxStyle): boolean => style.get('flex-wrap') !== 'nowrap';
const itemsOf = (box: Box): Box[] => box.children.filter((child) => !child.style.outOfFlow);

export function flexWidths(box: Box): Widths {
  const widths = itemsOf(box).map(contribution);
  const [mins, maxes] = [widths.map(({ min }) => min), widths.map(({ max }) => max)];
  if (isColumn(box.style)) return { min: greatest(mins), max: greatest(maxes) };
  const gaps = gapOf(box.style, 'column', 0) * Math.max(0, widths.length - 1);
  return {
    min: Math.max(0, wraps(box.style) ? greatest(mins) : sum(mins) + gaps),
    max: Math.max(0, sum(maxes) + gaps),
  };
}

const basisOf = ({ style }: Box): Size | 'content' =>
  parseLength(style.get('flex-basis')) ?? (style.get('flex-basis') as Size);

/** With `rigid`, the item keeps the size that it has before any growing or shrinking. */
function itemSpec(item: Box, container: Box, inner: Inner, rigid: boolean): Spec {
  return cachedSpec(item, container, inner, Number(rigid), () => {
    const values = itemValues(item, container, inner);
    const axis = isColumn(container.style) ? 'height' : 'width';
    const written = basisOf(item);
    const flexBasis = dimension(item, written === 'content' ? 'max-content' : written, axis, inner, false);
    // A basis that does not resolve means the content's size, where Taffy would fall back on the item's own.
    if (flexBasis === 'auto' && written !== 'auto' && values.size) values.size[axis] = 'auto';
    const factor = (name: string): number => (rigid ? 0 : Number(item.style.get(name)));
    return { ...values, flexBasis, flexGrow: factor('flex-grow'), flexShrink: factor('flex-shrink') };
  });
}

const lastContainers = new WeakMap<BoxStyle, { inner: Inner; spec: Spec }>();

function containerSpec(box: Box, inner: Inner): Spec {
  const last = lastContainers.get(box.style);
  const fields = ['width', 'height', 'minHeight', 'maxHeight'] as const;
  if (last && fields.every((field) => last.inner[field] === inner[field])) return last.spec;
  const { Display, FlexDirection, FlexWrap } = taffy();
  const directions = isColumn(box.style)
    ? [FlexDirection.Column, FlexDirection.ColumnReverse]
    : [FlexDirection.Row, FlexDirection.RowReverse];
  const spec = specOf({
    ...containerValues(box, inner),
    display: Display.Flex,
    flexDirection: directions[Number(isReversed(box.style))],
    flexWrap:
      { wrap: FlexWrap.Wrap, 'wrap-reverse': FlexWrap.WrapReverse }[box.style.get('flex-wrap')] ?? FlexWrap.NoWrap,
  });
  lastContainers.set(box.style, { inner, spec });
  return spec;
}

function run(container: Spec, specs: readonly Spec[], items: readonly Box[], inner: Inner): Arrangement {
  return arrange(container, specs, inner.width, (question) => {
    // With room on both axes and no size known, Taffy has placed the item already and wants only its overflow.
    const isIdle =
      !question.knowsWidth &&
      !question.knowsHeight &&
      typeof question.width === 'number' &&
      typeof question.height === 'number';
    return isIdle && !isColumnSpec(container)
      ? { width: 0, height: 0 }
      : measureItem(items[question.index] as Box, question, inner);
  });
}

const isColumnSpec = ({ values }: Spec): boolean => Number(values.flexDirection) % 2 === 1;

/** A column with no height is as tall as its items are before they flex. Taffy would make room for them to grow. */
function columnHeight(box: Box, items: readonly Box[], inner: Inner): number {
  const specs = items.map((item) => itemSpec(item, box, inner, true));
  const values: StylePropertyValues = {
    ...containerSpec(box, inner).values,
    flexWrap: taffy().FlexWrap.NoWrap,
    height: 0,
    minHeight: 0,
  };
  const rects = run(specOf(values), specs, items, inner).items;
  const heights = items.map((item, index) => snap(rects[index]?.height ?? 0) + down(marginOf(item, inner.width)));
  return sum(heights) + gapOf(box.style, 'row', undefined) * Math.max(0, items.length - 1);
}

function placeItems(box: Box, items: readonly Box[], { items: rects }: Arrangement, inner: Inner): Placed[] {
  const column = isColumn(box.style);
  return items.map((item, index) => {
    const { x = 0, y = 0, width = 0, height = 0 } = rects[index] ?? {};
    const { margin } = item.style;
    const flexed = column
      ? inner.height !== undefined || typeof basisOf(item) === 'number'
      : item.style.height === 'auto' &&
        margin.top !== 'auto' &&
        margin.bottom !== 'auto' &&
        selfAlignment(item, box, 'align') === 'stretch';
    const definite = flexed || resolveHeight(item, item.style.height, inner) !== undefined;
    const fragment = layoutBox(item, snap(width), inner, { height: snap(height), definite });
    return { box: item, x: inner.x + snap(x), y: inner.y + snap(y), margin: marginOf(item, inner.width), fragment };
  });
}

/** The top margins that bring the baselines of each line's items together; undefined when none are needed. */
function baselineMargins(box: Box, placed: readonly Placed[]): number[] | undefined {
  const aligned = placed.filter((each) => selfAlignment(each.box, box, 'align').endsWith('baseline'));
  if (aligned.length < 2) return undefined;
  const lowest = new Map<number, number>();
  const lineOf = ({ y, margin }: Placed): number => Math.round(y - margin.top);
  for (const each of aligned)
    lowest.set(lineOf(each), Math.max(lowest.get(lineOf(each)) ?? -Infinity, baselineOf(each)));
  return placed.map((each) => (aligned.includes(each) ? (lowest.get(lineOf(each)) ?? 0) - baselineOf(each) : 0));
}

function outOfFlowPlace(child: Box, box: Box, inner: Inner, height: number): Placed {
  const { style } = box;
  const flowing = (value: string, reversed: boolean): number =>
    reversed && !/^(start|end|left|right|self-)/.test(value) ? 1 - shareOf(value) : shareOf(value);
  const main = flowing(style.get('justify-content'), isReversed(style));
  const cross = flowing(selfAlignment(child, box, 'align'), style.get('flex-wrap') === 'wrap-reverse');
  const [x, y] = isColumn(style) ? [cross, main] : [main, cross];
  return staticPlace(child, inner, height, style.rtl ? 1 - x : x, y);
}

export function layoutFlex(box: Box, inner: Inner): Contents {
  const items = itemsOf(box);
  const column = isColumn(box.style);
  let placed: Placed[] = [];
  let height = 0;
  if (items.length > 0) {
    let room = inner;
    if (column && inner.minHeight !== inner.maxHeight) {
      const known = clamp(columnHeight(box, items, inner), inner.minHeight, inner.maxHeight);
      room = { ...inner, minHeight: known, maxHeight: known };
    }
    const container = containerSpec(box, room);
    const specs = items.map((item) => itemSpec(item, box, inner, false));
    let arrangement = run(container, specs, items, inner);
    placed = placeItems(box, items, arrangement, inner);
    const extra = column ? undefined : baselineMargins(box, placed);
    if (extra?.some(Boolean)) {
      const lowered = specs.map(({ values }, index) => {
        const top = (placed[index]?.margin.top ?? 0) + (extra[index] ?? 0);
        return specOf(extra[index] && values.margin ? { ...values, margin: { ...values.margin, top } } : values);
      });
      arrangement = run(container, lowered, items, inner);
      placed = placeItems(box, items, arrangement, inner);
    }
    height = Math.min(snap(arrangement.height), LARGEST);
  }
  const first =
    (column ? undefined : placed.find((each) => selfAlignment(each.box, box, 'align') === 'baseline')) ?? placed[0];
  const baseline = first && baselineOf(first);
  for (const child of box.children) {
    if (child.style.outOfFlow)
      placed.push(outOfFlowPlace(child, box, inner, clamp(height, inner.minHeight, inner.maxHeight)));
  }
  return { height, placed, baseline, lastBaseline: baseline };
}
