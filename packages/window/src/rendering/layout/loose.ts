// A block may hold only out-of-flow blocks, as the track of a virtual list does. Its own layout then does not depend on
// which they are, so they can come and go with no new layout of all that is around it.
import { HORIZONTAL } from '../css/writing-modes';
import { shareOf } from './alignment';
import type { Box } from './box';
import { NO_EDGES } from './box-style';
import type { LooseLine, Placed } from './fragment';

const isLoose = ({ text, style }: Box): boolean => !text && style.outOfFlow && !style.inline && !style.wasInline;

export function holdsOnlyLoose({ style, replaced, children }: Box): boolean {
  const isPlainBlock = style.model === 'flow' && style.display !== 'inline' && style.frame === HORIZONTAL && !replaced;
  return isPlainBlock && children.every(isLoose);
}

/** The static position of an out-of-flow block. */
export function placeOn({ x, y, width, rtl }: LooseLine, box: Box): Placed {
  const anchor = { x: shareOf(box.style.justifySelf, rtl), y: shareOf(box.style.alignSelf) };
  return { box, x: x + anchor.x * width, y, margin: NO_EDGES, anchor };
}

export function placeLoose({ fragment, children }: Box): void {
  const line = fragment?.contents.looseAt;
  if (line) for (const child of children) child.placed = placeOn(line, child);
}
