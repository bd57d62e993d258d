// Lays out the outer box of a turned pair; see `turned-style.ts`.
import { isVertical } from '../css/writing-modes';
import type { Box } from './box';
import { NO_EDGES } from './box-style';
import type { Contents, Fragment, Inner, Widths } from './fragment';
import { contentWidths, layoutBox } from './layout';
import { clamp, frameHeight, LARGEST, minHeightOf, resolveHeight } from './sizing';
import { Turn } from './turn';

/** Lines that run across their container's have no width to fill. They fit their content, up to the viewport's size. */
function lineLength(box: Box, content: Box): number {
  const { width, height } = box.node!.style.units.viewport;
  const room = isVertical(box.style.frame) ? width : height;
  const { min, max } = contentWidths(content);
  if (box.style.height === 'min-content' || box.style.height === 'max-content')
    return box.style.height === 'min-content' ? min : max;
  return box.node!.tag === 'html' ? room : clamp(room, min, max);
}

export function turnedWidths(box: Box, content: Box): Widths {
  if (!box.isOrthogonal) return contentWidths(content);
  const [base, frame] = [{ width: 0, height: undefined }, frameHeight(box, 0)];
  const preferred = resolveHeight(box, box.style.height, base) ?? lineLength(box, content) + frame;
  const length =
    clamp(preferred, minHeightOf(box, base), resolveHeight(box, box.style.maxHeight, base) ?? LARGEST) - frame;
  const { height } = layoutBox(content, length, { width: length, height: undefined });
  return { min: height, max: height };
}

function layoutAcross(box: Box, content: Box, inner: Inner): Fragment {
  const length = clamp(lineLength(box, content), inner.minHeight, inner.maxHeight);
  const imposed = { height: inner.width, definite: box.style.width !== 'auto' || box.isItem };
  return layoutBox(content, length, { width: length, height: inner.width }, imposed);
}

function layoutAlong(content: Box, inner: Inner): Fragment {
  const natural = inner.height ?? layoutBox(content, inner.width, inner).height;
  const imposed = { height: clamp(natural, inner.minHeight, inner.maxHeight), definite: inner.height !== undefined };
  return layoutBox(content, inner.width, inner, imposed);
}

export function layoutTurned(box: Box, content: Box, inner: Inner): Contents {
  const own = box.isOrthogonal ? layoutAcross(box, content, inner) : layoutAlong(content, inner);
  const fragment = new Turn(content.style.frame, box.style.frame).fragment(own);
  const placed = [{ box: content, x: inner.x, y: inner.y, margin: NO_EDGES, fragment }];
  return { height: fragment.height, placed, areaOf: fragment.contents.areaOf };
}
