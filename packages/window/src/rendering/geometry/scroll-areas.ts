import { parseLength, resolve } from '../css/lengths';
import type { Box } from '../layout/box';
import { edgesOf } from '../layout/box-style';
import { NO_RECT, type Rect } from '../layout/fragment';
import { inset, paddingBoxOf } from '../layout/areas';
import type { Geometry } from './geometry';
import { invert, mapRect } from './matrix';

/** The style that governs a scroller. The viewport follows the root's. */
export const scrollStyleOf = (scroller: Box, name: string): string =>
  (scroller.node ?? scroller.children[0]?.node)?.style.get(name) ?? '';

/** The part of a scroller that content is aligned to, from its corner: all that `scroll-padding` leaves. */
export function scrollPortOf(scroller: Box): Rect {
  const port = paddingBoxOf(scroller);
  const padding = edgesOf((side) => {
    const length = parseLength(scrollStyleOf(scroller, `scroll-padding-${side}`)) ?? 0;
    return resolve(length, side === 'top' || side === 'bottom' ? port.height : port.width);
  });
  return inset(port, padding);
}

/** A box on screen, with its `scroll-margin`. */
export function scrollTargetOf(box: Box, geometry: Geometry): Rect {
  const margin = edgesOf((side) => -parseFloat(box.node?.style.get(`scroll-margin-${side}`) ?? '0'));
  return inset(geometry.boundsOf(box), margin);
}

/** A rectangle of the screen, from a box's corner. */
export function seenFrom(box: Box, rect: Rect, geometry: Geometry): Rect {
  const inverse = invert(geometry.matrixOf(box));
  return inverse ? mapRect(inverse, rect) : NO_RECT;
}
