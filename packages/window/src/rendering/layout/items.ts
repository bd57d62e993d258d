import type { StylePropertyValues } from 'taffy-layout/wasm';
import { BoundedCache } from '../bounded-cache';
import { parseLength } from '../css/lengths';
import type { Box } from './box';
import { type BoxStyle, NO_EDGES } from './box-style';
import { type Spec, specOf } from './engine';
import type { Inner, Placed } from './fragment';
import { clamp, LARGEST, pixels } from './sizing';
import { taffy } from './taffy';

// What flex and grid containers have in common.

export const itemsOf = (box: Box): Box[] => box.children.filter((child) => !child.style.outOfFlow);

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
    // Taffy would repeat rows until they filled the largest height that there is.
    maxHeight: maxHeight === undefined || maxHeight > LARGEST / 2 ? 'auto' : maxHeight,
    alignContent: alignment(AlignContent, style.alignContent),
    justifyContent: alignment(JustifyContent, style.get('justify-content'), style.rtl),
    rowGap: gapOf(style, 'row', height),
    columnGap: gapOf(style, 'column', width),
  };
}

const knownSpecs = new WeakMap<BoxStyle, BoundedCache<string, Spec>>();

/** A spec that follows from a style and from what the key says. */
export function cachedSpec(style: BoxStyle, key: string, build: () => StylePropertyValues): Spec {
  let known = knownSpecs.get(style);
  if (!known) knownSpecs.set(style, (known = new BoundedCache(16)));
  return known.get(key) ?? known.keep(key, specOf(build()));
}

/** Like items share a spec, unless their content has a say in it. */
export function itemSpec({ style, replaced, isScroller }: Box, key: string, build: () => StylePropertyValues): Spec {
  return replaced || style.sizedByContent
    ? specOf(build())
    : cachedSpec(style, isScroller ? `${key} scrolls` : key, build);
}

/** Taffy works in 32-bit floats; this takes a result back to the nearest of Chromium's units. */
export const snap = (value: number): number => Math.round(value * 64) / 64;

/** Where an out-of-flow child would be, as the container's only item. Each share runs from 0 to 1. */
export function staticPlace(box: Box, inner: Inner, height: number, x: number, y: number): Placed {
  return { box, x: inner.x + x * inner.width, y: inner.y + y * height, margin: NO_EDGES, anchor: { x, y } };
}

export function baselineOf({ box, y, fragment }: Placed): number {
  const height = fragment?.height ?? 0;
  const baseline = fragment?.contents.baseline ?? height;
  return y + (box.isScroller ? clamp(baseline, 0, height) : baseline);
}
