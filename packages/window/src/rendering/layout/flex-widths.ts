// The widths that a flex container's content asks for.
import type { Box } from './box';
import type { Size } from './box-style';
import { basisOf, crossAlignment, isColumn, isMultiline, rowContribution } from './flex-item';
import { greatest, sum, type Widths } from './fragment';
import { gapOf, itemsOf } from './items';
import { layoutBox } from './layout';
import { isPicture } from './replaced';
import {
  across,
  clamp,
  clampHeight,
  contribution,
  down,
  frameHeight,
  LARGEST,
  marginOf,
  offeredHeight,
  resolveHeight,
  throughRatio,
} from './sizing';

const NO_BASE = { width: 0, height: undefined };

/** The height of a container's content box, if a size says so without knowing the containing block. */
function innerHeightFrom(box: Box, size: Size): number | undefined {
  const height = resolveHeight(box, size, NO_BASE);
  return height === undefined ? undefined : clampHeight(box, height, NO_BASE) - frameHeight(box, 0);
}

/** A wrapping column is as wide as the lines that its items fill, side by side. */
function widthOfColumns(box: Box, items: readonly Box[]): number {
  const { style } = box;
  const base = { width: 0, height: offeredHeight(box) };
  const room = base.height ?? innerHeightFrom(box, style.maxHeight) ?? LARGEST;
  const lines: number[] = [];
  let filled = Infinity;
  for (const item of items) {
    const [{ max }, margin] = [contribution(item), marginOf(item, 0)];
    const basis = basisOf(item);
    const own =
      (basis === 'content' ? undefined : resolveHeight(item, basis, base)) ??
      layoutBox(item, max - across(margin), base).height;
    const height = clampHeight(item, own, base) + down(margin);
    const fits = filled + gapOf(style, 'row', 0) + height <= room;
    filled = fits ? filled + gapOf(style, 'row', 0) + height : height;
    lines.push(Math.max(max, fits ? lines.pop()! : 0));
  }
  return sum(lines) + gapOf(style, 'column', 0) * Math.max(0, lines.length - 1);
}

/** An item with proportions that is stretched to the height of its row is as wide as they make it. */
function stretchedContribution(item: Box, row: Box): Widths | undefined {
  if (
    (item.replaced && !isPicture(item)) ||
    (item.style.width !== 'auto' && (typeof item.style.width !== 'object' || !item.replaced)) ||
    isMultiline(row.style) ||
    crossAlignment(item, row) !== 'stretch'
  )
    return undefined;
  const [height, margin] = [offeredHeight(row), marginOf(item, 0)];
  const width = height && throughRatio(item, 'height', clampHeight(item, height - down(margin), NO_BASE), 0);
  if (!width) return undefined;
  const outer =
    clamp(width, 0, typeof item.style.maxWidth === 'number' ? item.style.maxWidth : LARGEST) + across(margin);
  if (item.replaced) return { min: item.style.width === 'auto' ? outer : across(margin), max: outer };
  const held = Math.max(outer, item.isScroller ? 0 : contribution(item).min);
  return { min: held, max: held };
}

export function flexWidths(box: Box): Widths {
  const items = itemsOf(box);
  const widest = (which: 'min' | 'max'): number => greatest(items.map((item) => contribution(item)[which]));
  if (isColumn(box.style))
    return { min: widest('min'), max: isMultiline(box.style) ? widthOfColumns(box, items) : widest('max') };
  const widths = items.map((item) => stretchedContribution(item, box) ?? rowContribution(item));
  const gaps = gapOf(box.style, 'column', 0) * Math.max(0, items.length - 1);
  const total = (which: 'min' | 'max'): number => Math.max(0, sum(widths.map((each) => each[which])) + gaps);
  const min = isMultiline(box.style) ? widest('min') : total('min');
  return { min, max: Math.max(min, total('max')) };
}
