import type { Box } from '../../../protocol/input';
import { dom } from '../../dom/standard';
import { boxOf, hasArea, union } from '../../dom/geometry';
import { childrenOf, styleOf } from '../../dom/tree';

/** The room that a slot stands for. A row has some even if all its children float, or it is about to grow in. */
export function boxOfSlot(slot: Element): Box {
  const box = boxOf(slot);
  if (hasArea(box)) return box;
  const width = dom.offsetWidth(slot as HTMLElement) ?? 0;
  const height = dom.offsetHeight(slot as HTMLElement) ?? 0;
  if (width > 0 && height > 0)
    return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
  const spilt = styleOf(slot).overflowY === 'visible' ? childrenOf(slot).map(boxOf).filter(hasArea) : [];
  return spilt.length > 0 ? spilt.reduce(union) : box;
}
