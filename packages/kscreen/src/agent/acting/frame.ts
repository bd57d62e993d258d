import type { FrameView } from '../../protocol/commands';
import type { Point } from '../../protocol/input';
import { boxOf, onScreenPart } from '../dom/geometry';
import { elementAt } from '../dom/hit';
import { dom } from '../dom/standard';
import { styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { describeElement } from '../explaining/element';
import { Miss } from '../miss';
import type { Resolved } from '../resolve';

/** Where an iframe's viewport begins. With a point inside it, also makes sure that a press there reaches the frame. */
function originOf(target: Resolved, point: Point | undefined): Point {
  const { node } = target;
  const origin = (): Point => {
    const { x, y } = boxOf(node);
    const { paddingLeft, paddingTop } = styleOf(node);
    return {
      x: x + dom.clientLeft(node) + parseFloat(paddingLeft),
      y: y + dom.clientTop(node) + parseFloat(paddingTop),
    };
  };
  if (!point) return origin();
  const hit = (): Element | null =>
    elementAt(dom.ownerDocument(node), { x: origin().x + point.x, y: origin().y + point.y });
  for (const block of ['center', 'end', 'start'] as const) {
    if (hit() !== node) dom.scrollIntoView(node, { block, inline: 'nearest', behavior: 'instant' });
  }
  const obstacle = hit();
  if (obstacle === node) return origin();
  const phrase = obstacle ? `is covered by ${describeElement(obstacle, target.look())}` : 'is off screen';
  throw new Miss('NOT_ACTIONABLE', `The view's iframe ${phrase}.`);
}

export function viewOfFrame(target: Resolved, point: Point | undefined): FrameView {
  const origin = originOf(target, point);
  const { box } = onScreenPart(target.node);
  const onScreen = { ...box, x: box.x - origin.x, y: box.y - origin.y };
  return { origin, onScreen, hidden: concealmentOf(target.node)?.kind };
}
