import type { Box } from '../layout/box';
import type { Point } from '../layout/fragment';
import type { Geometry } from './geometry';
import { scrollPortOf, scrollStyleOf, scrollTargetOf, seenFrom } from './scroll-areas';
import { AXES } from './sticky';

function snapTargets(box: Box, found: Box[]): Box[] {
  for (const child of box.children) {
    if (child.node?.style.sets('scroll-snap-align')) found.push(child);
    if (!child.isScroller) snapTargets(child, found);
  }
  return found;
}

/** Where a scroll comes to rest. A `directed` one, such as `scrollBy`, snaps only onward. */
export function snap(
  scroller: Box,
  wanted: Point,
  directed: boolean,
  geometry: Geometry,
  limit: (offset: Point) => Point,
): Point {
  const type = scrollStyleOf(scroller, 'scroll-snap-type');
  if (type === 'none' || !type) return wanted;
  const current = geometry.offsetOf(scroller);
  const port = scrollPortOf(scroller);
  const targets = snapTargets(scroller, []);
  const [x = 0, y = 0] = AXES.map(({ at, size }) => {
    if (!(at === 'x' ? /^(x|inline|both)/ : /^(y|block|both)/).test(type)) return wanted[at];
    const stops = targets.flatMap((target) => {
      const [block, inline = block] = target.node?.style.get('scroll-snap-align').split(' ') ?? [];
      const index = ['start', 'center', 'end'].indexOf((at === 'x' ? inline : block) ?? '');
      if (index < 0) return [];
      const area = seenFrom(scroller, scrollTargetOf(target, geometry), geometry);
      const [start, spare] = [current[at] + area[at] - port[at], area[size] - port[size]];
      // Any offset at which a large target fills the port is a place to rest.
      if (wanted[at] >= start && wanted[at] <= start + spare) return wanted[at];
      const share = at === 'x' && scroller.style.rtl ? 1 - index / 2 : index / 2;
      return limit({ ...wanted, [at]: start + spare * share })[at];
    });
    const onward = stops.filter((stop) => (stop - current[at]) * (wanted[at] - current[at]) > 0);
    const away = (stop: number): number => Math.abs(stop - wanted[at]);
    const [nearest = wanted[at]] = (directed && onward.length > 0 ? onward : stops).sort((a, b) => away(a) - away(b));
    return type.includes('mandatory') || away(nearest) < port[size] / 3 ? nearest : wanted[at];
  });
  return { x, y };
}
