import type { Point } from '../steps';
import { windowOf } from '../fire';
import { lineage } from '../flat-tree';
import { type Axis, isScroller } from '../scrolling';

/** Whether `touch-action` lets the browser take a finger that has moved by `moved` along `axis` for scrolling. */
export function allowsPan(target: Element, axis: Axis, moved: Point): boolean {
  // The keywords name the way the view moves, which is against the finger.
  const direction = axis === 'x' ? (moved.x > 0 ? 'left' : 'right') : moved.y > 0 ? 'up' : 'down';
  const allowing = ['', 'auto', 'manipulation', `pan-${axis}`, `pan-${direction}`];
  for (const element of lineage(target)) {
    const keywords = windowOf(element).getComputedStyle(element).getPropertyValue('touch-action').trim().split(/\s+/);
    if (!keywords.some((keyword) => allowing.includes(keyword))) return false;
    if (isScroller(element, 'x') || isScroller(element, 'y')) break;
  }
  return true;
}
