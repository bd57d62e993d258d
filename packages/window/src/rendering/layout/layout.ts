import type { Box } from './box';
import { NO_EDGES } from './box-style';
import { layoutFlex } from './flex';
import { flexWidths } from './flex-widths';
import { flowWidths, layoutFlow } from './flow';
import type { Base, Contents, FloatArea, Fragment, Imposed, Inner, Widths } from './fragment';
import { gridWidths, layoutGrid } from './grid';
import { naturalSize } from './replaced';
import { across, borderOf, clamp, clampHeight, down, LARGEST, paddingOf, resolveHeight, throughRatio } from './sizing';
import { layoutTable } from './table';
import { tableWidths } from './table-columns';
import { layoutTurned, turnedWidths } from './turned';

const CACHED_LAYOUTS = 16;

function containedSize(box: Box, axis: 0 | 1): number {
  const sizes = box.style.get('contain-intrinsic-size').match(/[\d.]+/g) ?? [];
  return Number(sizes[axis] ?? sizes[0] ?? 0);
}

function measureWidths(box: Box): Widths {
  if (box.replaced || box.style.containsWidth) {
    const width = box.style.containsWidth ? containedSize(box, 0) : naturalSize(box).width;
    return { min: width, max: width };
  }
  if (box.turned) return turnedWidths(box, box.turned);
  const { model } = box.style;
  if (model === 'flex') return flexWidths(box);
  if (model === 'grid') return gridWidths(box);
  return model === 'table' ? tableWidths(box) : flowWidths(box);
}

/** The narrowest and the widest that a box's content would be. */
export function contentWidths(box: Box): Widths {
  return (box.widths ??= measureWidths(box));
}

function layoutReplaced(box: Box, inner: Inner): Contents {
  const { height, hasText } = naturalSize(box);
  if (box.node?.tag === 'select' && box.children.length > 0) return { height, placed: layoutFlow(box, inner).placed };
  // The shapes of a drawing are not laid out: each is given the drawing's own box.
  const size = { height: inner.height ?? height, definite: true };
  const placed = box.children.map((child) => {
    const fragment = layoutBox(child, inner.width, inner, size);
    return { box: child, x: inner.x, y: inner.y, margin: NO_EDGES, fragment };
  });
  const { ascent, descent } = box.style.font;
  const middle = inner.y + clamp(height, inner.minHeight, inner.maxHeight) / 2;
  const baseline = hasText ? middle + (ascent - descent) / 2 : undefined;
  return { height, placed, baseline, lastBaseline: baseline };
}

function layoutContents(box: Box, inner: Inner): Contents {
  if (box.replaced) return layoutReplaced(box, inner);
  if (box.turned) return layoutTurned(box, box.turned, inner);
  const { model } = box.style;
  if (model === 'flex') return layoutFlex(box, inner);
  if (model === 'grid') return layoutGrid(box, inner);
  return model === 'table' ? layoutTable(box, inner) : layoutFlow(box, inner);
}

/** While a cell that has a height is measured, a scroller that is to fill it takes no room. */
const fillsCell = ({ isScroller, style }: Box, { restricted }: Base): boolean =>
  restricted === true && isScroller && typeof style.height === 'object';

function layOut(box: Box, width: number, base: Base, imposed: Imposed, floats?: readonly FloatArea[]): Fragment {
  const { style } = box;
  const border = borderOf(box);
  const padding = paddingOf(box, base.width);
  const frame = down(border) + down(padding);
  // A cell's height is only a minimum, which its row applies.
  const isFree = imposed === 'content' || style.model === 'cell';
  const limited = (height: number): number => (isFree ? height : clampHeight(box, height, base));
  const specified = isFree
    ? undefined
    : (resolveHeight(box, style.height, base) ?? (fillsCell(box, base) ? frame : undefined));
  const proportional = throughRatio(box, 'width', width, base.width);
  const preferred = specified ?? proportional ?? (style.containsHeight ? frame + containedSize(box, 1) : undefined);
  const known = typeof imposed === 'object' ? imposed.height : preferred === undefined ? undefined : limited(preferred);
  const definite = typeof imposed === 'object' ? imposed.definite : (specified ?? proportional) !== undefined;

  const minHeight = Math.max(0, (known ?? limited(0)) - frame);
  // An aspect ratio does not cut the content short.
  const mayGrow =
    style.height === 'auto' &&
    proportional !== undefined &&
    typeof imposed !== 'object' &&
    !box.replaced &&
    !box.isScroller &&
    !style.containsHeight &&
    style.minHeight === 'auto';
  const maxHeight = Math.max(0, (mayGrow || known === undefined ? limited(LARGEST) : known) - frame);
  const innerHeight = definite ? minHeight : box.wrapsBlocks ? base.height : undefined;
  const contents = layoutContents(box, {
    x: border.left + padding.left,
    y: border.top + padding.top,
    width: Math.max(0, width - across(border) - across(padding)),
    height: innerHeight,
    minHeight,
    maxHeight,
    flow: box.wrapsBlocks ? (base.flow ?? style) : style,
    restricted: style.model === 'cell' && base.restricted,
    floats,
  });
  const height = frame + clamp(contents.height, minHeight, style.model === 'table' ? LARGEST : maxHeight);
  return { width, height, border, padding, innerHeight, contents };
}

function sameImposed(a: Imposed, b: Imposed): boolean {
  return typeof a === 'object' && typeof b === 'object' ? a.height === b.height && a.definite === b.definite : a === b;
}

function dependsOnBaseHeight({ style: { height, minHeight, maxHeight }, wrapsBlocks }: Box): boolean {
  const isRelative = (size: unknown): boolean => typeof size === 'object' || size === 'stretch';
  return wrapsBlocks || isRelative(height) || isRelative(minHeight) || isRelative(maxHeight);
}

/** Lays a block out round floats from outside it, which are measured from its corner. The result is not cached. */
export const layoutAmongFloats = (box: Box, width: number, base: Base, floats: readonly FloatArea[]): Fragment =>
  layOut(box, width, base, undefined, floats);

/** Lays a box out at a border-box width. A box that has not changed answers from its cache. */
export function layoutBox(box: Box, width: number, base: Base, imposed?: Imposed): Fragment {
  let count = 0;
  for (let known = box.layouts; known; known = known.earlier, count++) {
    if (
      known.fragment.width === width &&
      sameImposed(known.imposed, imposed) &&
      (known.base.width === base.width || box.style.hasFixedEdges) &&
      (known.base.height === base.height || !dependsOnBaseHeight(box)) &&
      !known.base.restricted === !base.restricted &&
      (known.base.flow === base.flow || !box.wrapsBlocks)
    ) {
      return known.fragment;
    }
  }
  const fragment = layOut(box, width, base, imposed);
  box.layouts = { base, imposed, fragment, earlier: count < CACHED_LAYOUTS ? box.layouts : undefined };
  return fragment;
}
