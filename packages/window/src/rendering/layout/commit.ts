import type { Box } from './box';
import { type Fragment, type Placed, union } from './fragment';
import { placeLoose } from './loose';

export function setFragment(box: Box, fragment: Fragment): void {
  if (box.fragment === fragment) return;
  box.fragment = fragment;
  box.pieces = box.overflow = undefined;
  box.width = fragment.width;
  box.height = fragment.height;
  forgetPieces(box);
  commit(fragment.contents.placed, box);
  placeLoose(box);
}

/** Text that has collapsed away is not placed at all. */
function forgetPieces({ children }: Box): void {
  for (const child of children) {
    if (!child.pieces) continue;
    child.pieces = child.placed = undefined;
    forgetPieces(child);
  }
}

/** Writes a layout's outcome into the boxes, down to where the fragments are those already there. */
function commit(all: readonly Placed[], block: Box): void {
  let hasPieces = false;
  for (const placed of all) {
    const { box, fragment, pieces } = placed;
    box.placed = placed;
    if (placed.anchor) continue;
    box.container = box.parent;
    box.margin = placed.margin;
    box.x = placed.x;
    box.y = placed.y;
    if (fragment) setFragment(box, fragment);
    else if (pieces) {
      const { x, y, width, height } = union(pieces);
      box.x += x;
      box.y += y;
      box.width = width;
      box.height = height;
      box.fragment = box.overflow = undefined;
      box.pieces = pieces.map((piece) => ({
        x: piece.x - x,
        y: piece.y - y,
        width: piece.width,
        height: piece.height,
        text: piece.text,
      }));
      hasPieces = true;
    }
  }
  if (hasPieces) for (const child of block.children) if (child.isInline) rebase(child);
}

/** Lines place everything from the block's corner; this measures an inline element's children from its own. */
function rebase(inline: Box): void {
  for (const child of inline.children) {
    if (child.isInline) rebase(child);
    if (child.placed?.anchor) continue;
    child.x -= inline.x;
    child.y -= inline.y;
  }
}
