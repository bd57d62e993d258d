import type { Length } from '../css/lengths';
import { isVertical, screenSide } from '../css/writing-modes';
import { shareOf } from './alignment';
import { contentBoxOf, paddingBoxOf } from './areas';
import type { Box } from './box';
import type { Placed, Rect } from './fragment';
import { layoutBox } from './layout';
import { placementOf } from './placement';
import { isPicture } from './replaced';
import {
  across,
  clampHeight,
  clampWidth,
  down,
  frameHeight,
  isSizedByContent,
  marginOf,
  pixels,
  ratioOf,
  resolveHeight,
  resolveWidth,
  throughRatio,
  usedWidth,
} from './sizing';

/** The room that an out-of-flow box has along one axis. */
interface Span {
  readonly from: number;
  readonly to: number;
  /** The share of the free room that goes before the box. */
  readonly share: number;
  /** Whether both insets are given. */
  readonly pinned: boolean;
}

function spanOf(
  start: Length | undefined,
  end: Length | undefined,
  size: number,
  place: number,
  anchor: number,
  between: number,
): Span {
  if (start !== undefined || end !== undefined) {
    const pinned = start !== undefined && end !== undefined;
    const from = pixels(start ?? 0, size);
    const to = size - pixels(end ?? 0, size);
    const share = pinned ? between : Number(start === undefined);
    // Insets that overlap leave no room, at the side that the box keeps to.
    const overlap = Math.max(0, from - to);
    return { from: from - overlap * share, to: to + overlap * (1 - share), share, pinned };
  }
  const reach = Math.min(place, size - place);
  const from = anchor === 0 ? place : anchor === 1 ? 0 : place - reach;
  const to = anchor === 0 ? size : anchor === 1 ? place : place + reach;
  return { from, to, share: anchor, pinned: false };
}

/** Where the margin box starts in its span. Automatic margins share what is free between two insets. */
function offsetIn(
  { from, to, share, pinned }: Span,
  size: number,
  autoStart: boolean,
  autoEnd: boolean,
  mayOverhang: boolean,
): number {
  const free = to - from - size;
  if (!pinned || (!autoStart && !autoEnd)) return from + free * share;
  return from + free * (autoStart && autoEnd ? (free > 0 || mayOverhang ? 0.5 : share) : Number(autoStart));
}

/** With an aspect ratio and a height, an out-of-flow box is no narrower than its content, whatever its own width. */
function heldOpen(box: Box, area: Rect): number {
  const { aspectRatio, height, minWidth } = box.style;
  const holds =
    aspectRatio !== undefined &&
    height !== 'auto' &&
    minWidth === 'auto' &&
    !box.replaced &&
    box.style.overflowX === 'visible';
  return holds ? resolveWidth(box, 'min-content', area.width, 0)! : 0;
}

function giveHeight(box: Box, height: number | undefined): void {
  if (box.givenHeight === height) return;
  box.givenHeight = height;
  box.widths = undefined;
  box.invalidateRelative();
}

/** What an out-of-flow box is placed in: its container's padding box, or the area of a grid that it names. */
export function containingArea(container: Box, { style }: Box): Rect {
  const area = container.fragment?.contents.areaOf?.(style, container.fragment.padding);
  if (!area) return paddingBoxOf(container);
  const { x, y } = contentBoxOf(container);
  return { ...area, x: x + area.x, y: y + area.y };
}

/** Lays out an absolute or fixed box. `place` is its static position, from the containing block's corner. */
export function layoutOutOfFlow(
  box: Box,
  container: Box,
  area: Rect,
  place: Pick<Placed, 'x' | 'y' | 'anchor'>,
): Placed {
  const { style } = box;
  const { inset } = placementOf(box);
  const { mode, rtl } = container.style;
  const [justify, align] = isVertical(mode)
    ? [style.alignSelf, style.justifySelf]
    : [style.justifySelf, style.alignSelf];
  const starts = [screenSide('top', mode), screenSide(rtl ? 'right' : 'left', mode)];
  const fills = ({ pinned }: Span, alignment: string): boolean =>
    pinned &&
    (alignment === 'stretch' || (/auto|normal/.test(alignment) && !isPicture(box) && style.model !== 'table'));
  const horizontal = spanOf(
    inset.left,
    inset.right,
    area.width,
    place.x - area.x,
    place.anchor?.x ?? 0,
    shareOf(justify, starts.includes('right')),
  );
  const vertical = spanOf(
    inset.top,
    inset.bottom,
    area.height,
    place.y - area.y,
    place.anchor?.y ?? 0,
    shareOf(align, starts.includes('bottom')),
  );
  const margin = marginOf(box, area.width);
  const room = horizontal.to - horizontal.from - across(margin);
  // With an aspect ratio, the height follows the width, unless only the height has anything to go by.
  const isWidthOpen = style.width === 'auto' ? !fills(horizontal, justify) : isSizedByContent(box);
  const leads = ratioOf(box) !== undefined && isWidthOpen;
  const stretches = fills(vertical, align) && style.height === 'auto' && (leads || ratioOf(box) === undefined);
  const height = stretches
    ? clampHeight(box, Math.max(frameHeight(box, area.width), vertical.to - vertical.from - down(margin)), area)
    : undefined;
  giveHeight(
    box,
    height ??
      (typeof style.height === 'object'
        ? clampHeight(box, resolveHeight(box, style.height, area) ?? 0, area)
        : undefined),
  );
  const preferred =
    leads && height !== undefined
      ? throughRatio(box, 'height', height, area.width)!
      : usedWidth(box, area, room, fills(horizontal, justify) ? 'stretch' : 'fit');
  const width = clampWidth(box, Math.max(preferred, heldOpen(box, area)), area.width, room);
  const fragment = layoutBox(box, width, area, height === undefined ? undefined : { height, definite: true });
  const x = offsetIn(
    horizontal,
    width + across(margin),
    style.margin.left === 'auto',
    style.margin.right === 'auto',
    false,
  );
  const y = offsetIn(
    vertical,
    fragment.height + down(margin),
    style.margin.top === 'auto',
    style.margin.bottom === 'auto',
    true,
  );
  return { box, x: area.x + x + margin.left, y: area.y + y + margin.top, margin, fragment };
}
