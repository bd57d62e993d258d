import type { Box } from './box';
import type { BoxStyle, Edges } from './box-style';
import type { Fragment } from './fragment';
import type { InlineItem } from './inline-items';
import { clamp, down, pixels } from './sizing';

export interface Atomic {
  readonly fragment: Fragment;
  readonly margin: Edges;
}

/** How far a box reaches above and below its baseline. */
interface Reach {
  readonly above: number;
  readonly below: number;
}

export function textReach({ font, lineHeight }: BoxStyle): Reach {
  const above = font.ascent + Math.floor((lineHeight - font.ascent - font.descent) / 2);
  return { above, below: lineHeight - above };
}

export function atomicReach(box: Box, { fragment, margin }: Atomic): Reach {
  const { contents, height, border, padding } = fragment;
  const { model } = box.style;
  const tag = box.node?.tag;
  let baseline =
    model === 'flow' ? (box.isScroller && !box.replaced ? undefined : contents.lastBaseline) : contents.baseline;
  if (baseline !== undefined && box.isScroller && !box.replaced) baseline = clamp(baseline, 0, height);
  if (box.style.containsLayout) baseline = undefined;
  else if (tag === 'button') baseline = contents.lastBaseline ?? height - border.bottom - padding.bottom;
  else if (tag === 'input') baseline ??= height;
  const above = margin.top + (baseline ?? height + margin.bottom);
  return { above, below: height + down(margin) - above };
}

/** How far below its parent's baseline a box's own baseline lies. */
function drop({ verticalAlign, lineHeight }: BoxStyle, { font }: BoxStyle, { above, below }: Reach): number {
  if (typeof verticalAlign !== 'string') return -pixels(verticalAlign, lineHeight);
  if (verticalAlign === 'middle') return (above - below) / 2 - font.size * (font.family === 'serif' ? 0.23 : 0.265);
  if (verticalAlign === 'text-top') return above - font.ascent;
  if (verticalAlign === 'text-bottom') return font.descent - below;
  if (verticalAlign === 'sub') return font.size / 5 + 1;
  return verticalAlign === 'super' ? -font.size / 3 - 1 : 0;
}

/**
 * Aligns one line's content vertically. `open` holds the inline elements that began on an earlier line. `baselines`
 * gives each inline element's and atomic box's baseline from the top of the line.
 */
export function alignLine(
  container: Box,
  open: readonly Box[],
  items: readonly InlineItem[],
  atomics: ReadonlyMap<Box, Atomic>,
): { height: number; baseline: number; baselines: Map<Box, number> } {
  let { above, below } = textReach(container.style);
  const baselines = new Map<Box, number>();
  const pinned: [Box, Reach][] = [];
  const align = (box: Box): void => {
    const atomic = atomics.get(box);
    const reach = atomic ? atomicReach(box, atomic) : textReach(box.style);
    const parent = box.parent ?? container;
    const { verticalAlign } = box.style;
    if (atomic && (verticalAlign === 'top' || verticalAlign === 'bottom')) pinned.push([box, reach]);
    else {
      const offset = (baselines.get(parent) ?? 0) + drop(box.style, parent.style, reach);
      baselines.set(box, offset);
      above = Math.max(above, reach.above - offset);
      below = Math.max(below, reach.below + offset);
    }
  };
  open.forEach(align);
  for (const { kind, box } of items) if (kind === 'open' || kind === 'atomic') align(box);
  for (const [box, reach] of pinned) {
    const lack = Math.max(0, reach.above + reach.below - above - below);
    if (box.style.verticalAlign === 'top') below += lack;
    else above += lack;
  }
  for (const [box, offset] of baselines) baselines.set(box, above + offset);
  for (const [box, reach] of pinned) {
    baselines.set(box, box.style.verticalAlign === 'top' ? reach.above : above + below - reach.below);
  }
  return { height: above + below, baseline: above, baselines };
}
