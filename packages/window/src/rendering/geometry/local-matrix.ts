import type { Style } from '../cascade/style';
import type { Box } from '../layout/box';
import { relativeOffset } from '../layout/flow-position';
import { placementOf } from '../layout/placement';
import type { Matrix } from './matrix';
import { transformOf } from './transform';

export interface CachedTransform {
  readonly style: Style;
  readonly width: number;
  readonly height: number;
  readonly matrix: Matrix;
}

const isTransformed = (box: Box): boolean => placementOf(box).transformed && !box.isInline && !box.wrapsBlocks;

/** From a settled box's corner to its container's, with relative offsets and transforms, but no scrolling. */
export function localMatrix(box: Box): Matrix {
  const offset = relativeOffset(box);
  const x = box.x + (offset?.x ?? 0);
  const y = box.y + (offset?.y ?? 0);
  const { node, width, height } = box;
  if (!node || !isTransformed(box)) return [1, 0, 0, 1, x, y];
  let cached = box.transform;
  if (cached?.style !== node.style || cached.width !== width || cached.height !== height) {
    box.transform = cached = { style: node.style, width, height, matrix: transformOf(node.style, width, height) };
  }
  const { matrix } = cached;
  return [matrix[0], matrix[1], matrix[2], matrix[3], matrix[4] + x, matrix[5] + y];
}
