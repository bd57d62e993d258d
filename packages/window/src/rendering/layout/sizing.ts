import { type Length, resolve } from '../css/lengths';
import type { Box } from './box';
import { type Edges, edgesOf, NO_EDGES, type Size } from './box-style';
import type { Base, Widths } from './fragment';
import { contentWidths } from './layout';
import { isPicture, naturalSize } from './replaced';

/** Chromium keeps lengths in 32 bits, in sixty-fourths of a pixel. */
export const LARGEST = 33554428;

export const toUnits = (pixels: number): number => Math.max(-LARGEST, Math.min(Math.trunc(pixels * 64) / 64, LARGEST));
export const pixels = (length: Length, base: number): number => toUnits(resolve(length, base));
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));
export const across = ({ left, right }: Edges): number => left + right;
export const down = ({ top, bottom }: Edges): number => top + bottom;

function resolveEdges(box: Box, edges: Edges<Length | 'auto'>, baseWidth: number, least: number): Edges {
  if (box.wrapsBlocks) return NO_EDGES;
  return box.style.hasFixedEdges ? (edges as Edges) : edgesIn(edges, baseWidth, least);
}

function edgesIn(edges: Edges<Length | 'auto'>, baseWidth: number, least: number): Edges {
  return edgesOf((side) => {
    const length = edges[side];
    return length === 'auto' ? 0 : Math.max(least, pixels(length, baseWidth));
  });
}

/** Automatic margins count as 0. */
export const marginOf = (box: Box, baseWidth: number): Edges =>
  resolveEdges(box, box.style.margin, baseWidth, -LARGEST);
export const paddingOf = (box: Box, baseWidth: number): Edges => resolveEdges(box, box.style.padding, baseWidth, 0);
export const borderOf = (box: Box): Edges => (box.wrapsBlocks ? NO_EDGES : box.border);

/** The padding and border, left and right. */
export const frameWidth = (box: Box, baseWidth: number): number =>
  across(paddingOf(box, baseWidth)) + across(borderOf(box));
export const frameHeight = (box: Box, baseWidth: number): number =>
  down(paddingOf(box, baseWidth)) + down(borderOf(box));

const toBorderBox = (box: Box, size: number, frame: number): number =>
  box.style.borderBox ? Math.max(size, frame) : Math.max(size, 0) + frame;

/** A value of `height` or of its limits as a border-box height; undefined when it leaves the height to the content. */
export function resolveHeight(box: Box, size: Size, base: Base): number | undefined {
  if (size === 'stretch' && base.height !== undefined) return base.height - down(marginOf(box, base.width));
  if (typeof size === 'string' || box.wrapsBlocks) return undefined;
  // A picture's percentage is of the height that its cell asks for, and not of the one that the row gives it.
  const isInCell = typeof size !== 'number' && box.parent?.style.model === 'cell' && isPicture(box);
  const whole = (isInCell ? offeredHeight(box.parent) : undefined) ?? base.height;
  if (typeof size !== 'number' && whole === undefined) return undefined;
  return toBorderBox(box, pixels(size, whole ?? 0), frameHeight(box, base.width));
}

/** What the percentage heights of a box's children are of, as far as that is known before anything is laid out. */
export function offeredHeight(box: Box | undefined): number | undefined {
  if (!box || box.style.model === 'grid') return undefined;
  if (box.givenHeight !== undefined) return box.givenHeight - frameHeight(box, 0);
  if (typeof box.style.height === 'string') return undefined;
  const base = baseBeforeLayout(box);
  const height = resolveHeight(box, box.style.height, base);
  return height === undefined ? undefined : clampHeight(box, height, base) - frameHeight(box, 0);
}

function baseBeforeLayout({ style, parent }: Box): Base {
  const isRelative = typeof style.height === 'object' || typeof style.maxHeight === 'object';
  return { width: 0, height: isRelative && !style.outOfFlow ? offeredHeight(parent) : undefined };
}

/** In a minimum, a percentage of an unknown height counts as 0. */
export function minHeightOf(box: Box, base: Base): number {
  const { minHeight } = box.style;
  return minHeight === 'auto' ? 0 : (resolveHeight(box, minHeight, { ...base, height: base.height ?? 0 }) ?? 0);
}

export function clampHeight(box: Box, height: number, base: Base): number {
  return clamp(height, minHeightOf(box, base), resolveHeight(box, box.style.maxHeight, base) ?? LARGEST);
}

/** A value of `width` or of its limits as a border-box width; undefined for `auto`. */
export function resolveWidth(box: Box, size: Size, baseWidth: number, available: number): number | undefined {
  if (size === 'auto') return undefined;
  const frame = frameWidth(box, baseWidth);
  if (typeof size !== 'string') return toBorderBox(box, pixels(size, baseWidth), frame);
  if (size === 'stretch') return Math.max(available, frame);
  const { min, max } = contentWidths(box);
  return frame + (size === 'min-content' ? min : size === 'max-content' ? max : clamp(available - frame, min, max));
}

export function clampWidth(box: Box, width: number, baseWidth: number, available: number): number {
  const { minWidth, maxWidth, model } = box.style;
  const min = resolveWidth(box, minWidth, baseWidth, available) ?? 0;
  const floor = frameWidth(box, baseWidth) + (model === 'table' ? contentWidths(box).min : 0);
  return Math.max(clamp(width, min, resolveWidth(box, maxWidth, baseWidth, available) ?? LARGEST), floor);
}

export function ratioOf(box: Box): number | undefined {
  if (box.wrapsBlocks) return undefined;
  return box.style.aspectRatio ?? (box.replaced ? naturalSize(box).ratio : undefined);
}

/** The border-box size along one axis that the aspect ratio gives for a size along the other. */
export function throughRatio(box: Box, from: 'width' | 'height', size: number, baseWidth: number): number | undefined {
  const ratio = ratioOf(box);
  if (ratio === undefined) return undefined;
  const ofContent = !box.style.borderBox || box.style.aspectRatio === undefined;
  const [width, height] = ofContent ? [frameWidth(box, baseWidth), frameHeight(box, baseWidth)] : [0, 0];
  return toUnits(from === 'width' ? (size - width) / ratio + height : (size - height) * ratio + width);
}

/** The width that a box's own height gives it through its aspect ratio. */
export function widthFromHeight(box: Box, base: Base): number | undefined {
  if (!box.replaced && box.style.aspectRatio === undefined) return undefined;
  const height = resolveHeight(box, box.style.height, base);
  const width =
    height === undefined ? undefined : throughRatio(box, 'height', clampHeight(box, height, base), base.width);
  const clipsContent = box.style.overflowX !== 'visible' && !box.replaced;
  if (width === undefined || isPicture(box) || clipsContent || box.style.minWidth !== 'auto') return width;
  return Math.max(width, contentWidths(box).min + frameWidth(box, base.width));
}

/** With an aspect ratio, the limits of the height are limits of an automatic width too. */
function withinHeightLimits(box: Box, width: number, base: Base): number {
  const height = throughRatio(box, 'width', width, base.width);
  const limited = height === undefined ? height : clampHeight(box, height, base);
  return limited === undefined || limited === height
    ? width
    : (throughRatio(box, 'height', limited, base.width) ?? width);
}

export const isSizedByContent = ({ style }: Box): boolean =>
  typeof style.width === 'string' && style.width.endsWith('content');

/** Whether the width is a keyword for the content's, which an aspect ratio and a height then decide. */
export const asksForContent = (box: Box): boolean =>
  isSizedByContent(box) && typeof box.style.height !== 'string' && ratioOf(box) !== undefined;

/** What `width: auto` means: the content's width, all the room, or all the room unless the box is a widget or a table. */
export type AutoWidth = 'fit' | 'stretch' | 'block';

/** A box's border-box width, where `available` is what its margins leave. */
export function usedWidth(box: Box, base: Base, available: number, auto: AutoWidth): number {
  if (box.wrapsBlocks) return available;
  const tag = box.node?.tag;
  const shrinks =
    box.replaced ||
    box.style.model === 'table' ||
    tag === 'button' ||
    tag === 'legend' ||
    (box.isOrthogonal && tag !== 'html' && tag !== 'body');
  // A drawing with proportions and no size takes the room that there is.
  const stretches =
    auto === 'stretch' || (auto === 'block' && !shrinks) || (tag === 'svg' && ratioOf(box) !== undefined);
  const width =
    (asksForContent(box) ? widthFromHeight(box, base) : undefined) ??
    (isSizedByContent(box)
      ? withinHeightLimits(box, resolveWidth(box, box.style.width, base.width, available)!, base)
      : undefined) ??
    resolveWidth(box, box.style.width, base.width, available) ??
    widthFromHeight(box, base) ??
    withinHeightLimits(box, resolveWidth(box, stretches ? 'stretch' : 'fit-content', base.width, available) ?? 0, base);
  return clampWidth(box, width, base.width, available);
}

/** The room that a box, with its margins, asks of a container that is being sized to its content. */
export function contribution(box: Box): Widths {
  const { width, minWidth, maxWidth } = box.style;
  const margins = across(marginOf(box, 0));
  const unknown = baseBeforeLayout(box);
  const at = (available: number): number => {
    // Percentages have nothing to resolve against yet, but let an image or a field be squeezed.
    const limit = (size: Size): number | undefined =>
      typeof size === 'object'
        ? box.replaced && available === 0
          ? 0
          : undefined
        : size === 'stretch'
          ? undefined
          : resolveWidth(box, size, 0, available);
    const natural = (): number => {
      const { min, max, asked = max } = contentWidths(box);
      return frameWidth(box, 0) + (available === 0 ? min : asked);
    };
    const ofWidth = (): number | undefined =>
      isSizedByContent(box) ? withinHeightLimits(box, limit(width)!, unknown) : limit(width);
    if (box.wrapsBlocks) return natural();
    const preferred =
      (asksForContent(box) ? undefined : ofWidth()) ??
      widthFromHeight(box, unknown) ??
      withinHeightLimits(box, natural(), unknown);
    const floor = frameWidth(box, 0) + (box.style.model === 'table' ? contentWidths(box).min : 0);
    return Math.max(clamp(preferred, limit(minWidth) ?? 0, limit(maxWidth) ?? LARGEST), floor) + margins;
  };
  return { min: at(0), max: at(LARGEST) };
}
