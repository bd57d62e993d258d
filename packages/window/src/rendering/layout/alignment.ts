import type { Box } from './box';
import { isPicture } from './replaced';

export type Axis = 'align' | 'justify';

/** `align-self` or `justify-self`, with `auto` taken from the container. */
export function selfAlignment(item: Box, container: Box, axis: Axis): string {
  const own = axis === 'align' ? item.style.alignSelf : item.style.justifySelf;
  if (own !== 'auto') return own;
  return axis === 'align' ? container.style.alignItems : container.style.justifyItems;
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
