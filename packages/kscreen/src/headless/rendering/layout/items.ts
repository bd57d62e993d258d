import type { Dimension, Size as Pair, StylePropertyValues } from 'taffy-layout/wasm';
import { parseLength } from '../css/lengths';
import type { Box } from './box';
import { type BoxStyle, edgesOf, NO_EDGES, type Size } from './box-style';
import { type Question, type Spec, specOf } from './engine';
import type { Base, Inner, Placed } from './fragment';
import { contentWidths, layoutBox } from './layout';
import {
  across,
  borderOf,
  clamp,
  frameHeight,
  frameWidth,
  marginOf,
  paddingOf,
  pixels,
  ratioOf,
  resolveWidth,
} from './sizing';
import { taffy } from './taffy';

/** The member of one of Taffy's alignment enums that a CSS value names. */
export function alignment<Value>(
  members: Readonly<Record<string, Value | string>>,
  value: string,
  rtl = false,
): Value | undefined {
  const physical = value.replace(/left|right/, (side) => ((side === 'left') === rtl ? 'end' : 'start'));
  const name = physical
    .replace(/unsafe |first |last |legacy /, '')
    .replace(/(?:^|[ -])(\w)/g, (_, letter: string) => letter.toUpperCase());
  return members[name] as Value | undefined;
}

/** `align-self` or `justify-self`, with `auto` and `normal` resolved. */
export function selfAlignment(item: Box, container: Box, axis: 'align' | 'justify'): string {
  const own = item.style.get(`${axis}-self`);
  const value = own === 'auto' ? container.style.get(`${axis}-items`) : own;
  if (value !== 'normal') return value;
  return container.style.model === 'grid' && ratioOf(item) !== undefined ? 'start' : 'stretch';
}

export function gapOf({ get }: BoxStyle, axis: 'row' | 'column', base: number | undefined): number {
  return pixels(parseLength(get(`${axis}-gap`)) ?? 0, base ?? 0);
}

/** What a flex or a grid container tells Taffy. Its edges are left out, so Taffy's result starts at the content box. */
export function containerValues({ style }: Box, inner: Partial<Inner>): StylePropertyValues {
  const { AlignContent, Direction, JustifyContent } = taffy();
  const { width, height, minHeight = 0, maxHeight } = inner;
  return {
    direction: style.rtl ? Direction.Rtl : Direction.Ltr,
    width: width ?? 'auto',
    height: minHeight === maxHeight ? minHeight : 'auto',
    minHeight: minHeight || 'auto',
    maxHeight: maxHeight ?? 'auto',
    alignContent: alignment(AlignContent, style.alignContent),
    justifyContent: alignment(JustifyContent, style.get('justify-content'), style.rtl),
    rowGap: gapOf(style, 'row', height),
    columnGap: gapOf(style, 'column', width),
  };
}

/** A size for Taffy, which has neither `calc()` nor the intrinsic keywords. Only a grid leaves percentages to it. */
export function dimension(item: Box, size: Size, axis: 'width' | 'height', base: Base, inGrid: boolean): Dimension {
  if (typeof size === 'number') return pixels(size, 0);
  const extent = base[axis];
  if (typeof size === 'object') {
    if (inGrid && size.percent !== undefined) return `${size.percent}%`;
    return extent === undefined ? 'auto' : Math.max(0, pixels(size, extent));
  }
  const width =
    axis === 'width'
      ? resolveWidth(item, size, base.width, base.width - across(marginOf(item, base.width)))
      : undefined;
  return width === undefined ? 'auto' : width - (item.style.borderBox ? 0 : frameWidth(item, base.width));
}

/** What an item of either kind tells Taffy. */
export function itemValues(item: Box, container: Box, base: Base): StylePropertyValues {
  const { AlignSelf, BoxSizing, Overflow } = taffy();
  const { style } = item;
  const inGrid = container.style.model === 'grid';
  const [margin, padding, border] = [marginOf(item, base.width), paddingOf(item, base.width), borderOf(item)];
  const sizes = (width: Size, height: Size): Pair<Dimension> => ({
    width: dimension(item, width, 'width', base, inGrid),
    height: dimension(item, height, 'height', base, inGrid),
  });
  const align = selfAlignment(item, container, 'align');
  // Baselines are aligned afterwards, since Taffy knows none for a measured item.
  const atStart =
    align.endsWith('baseline') || (align === 'stretch' && typeof style.height === 'string' && style.height !== 'auto');
  const overflow = item.isScroller ? Overflow.Hidden : Overflow.Visible;
  return {
    boxSizing: style.borderBox ? BoxSizing.BorderBox : BoxSizing.ContentBox,
    size: sizes(style.width, style.height),
    minSize: sizes(style.minWidth, style.minHeight),
    maxSize: sizes(style.maxWidth, style.maxHeight),
    margin: edgesOf((side) => (style.margin[side] === 'auto' ? 'auto' : margin[side])),
    padding: edgesOf((side) => padding[side] + border[side]),
    overflow: { x: overflow, y: overflow },
    aspectRatio: ratioOf(item),
    alignSelf: alignment(AlignSelf, atStart ? 'flex-start' : align),
  };
}

const lastSpecs = new WeakMap<BoxStyle, { container: BoxStyle; base: Base; variant: number; spec: Spec }>();

/** An item's spec. Like items in like containers share one, unless it rests on the item's content. */
export function cachedSpec(
  item: Box,
  container: Box,
  base: Base,
  variant: number,
  build: () => StylePropertyValues,
): Spec {
  const { style } = item;
  const last = item.replaced ? undefined : lastSpecs.get(style);
  if (
    last?.container === container.style &&
    last.variant === variant &&
    last.base.width === base.width &&
    last.base.height === base.height
  ) {
    return last.spec;
  }
  const spec = specOf(build());
  const intrinsic = [style.width, style.minWidth, style.maxWidth, style.get('flex-basis')].some((size) =>
    String(size).endsWith('content'),
  );
  if (!intrinsic && !item.replaced && style.model !== 'table')
    lastSpecs.set(style, { container: container.style, base, variant, spec });
  return spec;
}

/** Taffy works in 32-bit floats; this takes a result back to the nearest of Chromium's units. */
export const snap = (value: number): number => Math.round(value * 64) / 64;

/** Answers a question of Taffy's with the size of an item's content. */
export function measureItem(item: Box, { width: room, knowsWidth }: Question, base: Base): Pair<number> {
  if (typeof room !== 'number')
    return { width: contentWidths(item)[room === 'min-content' ? 'min' : 'max'], height: 0 };
  const fits = !knowsWidth && typeof item.style.width === 'string';
  const width = fits ? clamp(room, contentWidths(item).min, contentWidths(item).max) : Math.max(0, room);
  const fragment = layoutBox(item, snap(width + frameWidth(item, base.width)), base, 'content');
  return { width, height: fragment.height - frameHeight(item, base.width) };
}

/** Where an out-of-flow child would be, as the container's only item. Each share runs from 0 to 1. */
export function staticPlace(box: Box, inner: Inner, height: number, x: number, y: number): Placed {
  return { box, x: inner.x + x * inner.width, y: inner.y + y * height, margin: NO_EDGES, anchor: { x, y } };
}

export const shareOf = (value: string): number =>
  /center|around|evenly/.test(value) ? 0.5 : Number(/end|right/.test(value));

export function baselineOf({ y, fragment }: Placed): number {
  return y + (fragment?.contents.baseline ?? fragment?.height ?? 0);
}
