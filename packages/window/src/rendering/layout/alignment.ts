import { screenSide } from '../css/writing-modes';
import type { Box } from './box';
import { isPicture } from './replaced';

export type Axis = 'align' | 'justify';

/** `align-self` or `justify-self`, with `auto` taken from the container. */
export function selfAlignment(item: Box, container: Box, axis: Axis): string {
  const own = axis === 'align' ? item.style.alignSelf : item.style.justifySelf;
  const value = own !== 'auto' ? own : axis === 'align' ? container.style.alignItems : container.style.justifyItems;
  return value.includes('self-') ? fromOwnSide(value, item, container, axis) : value;
}

/** `self-start` and `self-end` name the item's own sides, which may be opposite to its container's. */
function fromOwnSide(value: string, item: Box, { style }: Box, axis: Axis): string {
  const isInline =
    (axis === 'justify') !== (style.model === 'flex' && style.get('flex-direction').startsWith('column'));
  const start = screenSide(isInline ? style.start : 'top', style.mode);
  const agrees = (['top', item.style.start] as const).some((side) => screenSide(side, item.style.mode) === start);
  return value.replace(/self-\w+/, value.endsWith('start') === agrees ? 'start' : 'end');
}

/** Whether an alignment makes a box with no size of its own fill its room. A height follows an aspect ratio instead. */
export function stretches(item: Box, axis: Axis, alignment: string): boolean {
  if (alignment !== 'normal') return alignment === 'stretch';
  return !isPicture(item) && (axis === 'justify' || !item.style.aspectRatio);
}

/** The share of the free room that an alignment puts to the left of a box, or above it: from 0 to 1. */
export function shareOf(alignment: string, rtl = false): number {
  if (alignment === 'auto' || alignment === 'normal') return Number(rtl);
  if (/center|around|evenly/.test(alignment)) return 0.5;
  if (/left|right/.test(alignment)) return Number(alignment.endsWith('right'));
  return Number(/end|last/.test(alignment) !== rtl);
}

/** How far from the left or top a box goes, given its free room. Automatic margins come before alignment. */
export function alignedOffset(
  { style: { margin } }: Box,
  axis: Axis,
  free: number,
  alignment: string,
  rtl = false,
): number {
  const before = margin[axis === 'justify' ? 'left' : 'top'] === 'auto';
  const after = margin[axis === 'justify' ? 'right' : 'bottom'] === 'auto';
  if (free < 0 && (before || after || alignment.startsWith('safe'))) return rtl ? free : 0;
  return free * (before || after ? Number(before) / (after ? 2 : 1) : shareOf(alignment, rtl));
}
