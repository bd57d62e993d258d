import type { Dimension, Size as Pair, StylePropertyValues } from 'taffy-layout/wasm';
import { parseLength } from '../css/lengths';
import { selfAlignment } from './alignment';
import type { Box } from './box';
import { type BoxStyle, edgesOf, type Size } from './box-style';
import type { Question } from './engine';
import type { Base, Widths } from './fragment';
import { alignment, snap } from './items';
import { contentWidths, layoutBox } from './layout';
import {
  across,
  asksForContent,
  clampWidth,
  contribution,
  frameHeight,
  frameWidth,
  isSizedByContent,
  LARGEST,
  marginOf,
  minHeightOf,
  ratioOf,
  resolveHeight,
  resolveWidth,
  throughRatio,
  usedWidth,
  widthFromHeight,
} from './sizing';
import { isPicture } from './replaced';
import { taffy } from './taffy';

export const isColumn = (style: BoxStyle): boolean => style.get('flex-direction').startsWith('column');
export const isMultiline = (style: BoxStyle): boolean => style.get('flex-wrap') !== 'nowrap';

export const basisOf = ({ style }: Box): Size | 'content' =>
  parseLength(style.get('flex-basis')) ?? (style.get('flex-basis') as Size);

const factorOf = ({ style }: Box, name: 'grow' | 'shrink'): number => Number(style.get(`flex-${name}`));

/** An item's alignment across its line. Automatic margins are given as one too: Taffy would let them go negative. */
export function crossAlignment(item: Box, container: Box): string {
  const { margin, width, height } = item.style;
  const { style } = container;
  const column = isColumn(style);
  const sides = column
    ? style.rtl
      ? [margin.right, margin.left]
      : [margin.left, margin.right]
    : [margin.top, margin.bottom];
  const [before, after] = sides.map((side) => side === 'auto');
  if (before || after) return before ? (after ? 'safe center' : 'safe end') : 'start';
  const value = selfAlignment(item, container, 'align').replace('normal', 'stretch');
  return value === 'stretch' && (column ? width : height) !== 'auto' ? 'flex-start' : value;
}

/** What an item of a row asks of a container that is sized to its content. One that cannot flex to that keeps its basis. */
export function rowContribution(item: Box): Widths {
  const widths = contribution(item);
  const basis = basisOf(item);
  if (typeof basis !== 'number') return widths;
  const margins = across(marginOf(item, 0));
  const base = resolveWidth(item, basis, 0, 0) ?? 0;
  const floor =
    item.style.minWidth === 'auto' && !item.isScroller
      ? Math.min(widths.min - margins, contentWidths(item).min + frameWidth(item, 0))
      : 0;
  const limited =
    typeof item.style.maxWidth === 'object' ? Math.max(base, floor) : clampWidth(item, Math.max(base, floor), 0, 0);
  const at = (wanted: number): number =>
    factorOf(item, base + margins > wanted ? 'shrink' : 'grow') === 0 ? limited + margins : wanted;
  return { min: at(widths.min), max: at(widths.max) };
}

/** In a column, a basis takes the place of an item's own height, so a ratio must not make a width of that. */
const followsFlexing = (item: Box, container: Box): boolean =>
  isColumn(container.style) &&
  basisOf(item) !== 'auto' &&
  (item.style.width === 'auto' || isSizedByContent(item)) &&
  item.style.height !== 'auto' &&
  ratioOf(item) !== undefined;

/** What Taffy is told of an item, all in border-box pixels. With `rigid`, the item neither grows nor shrinks. */
export function itemValues(item: Box, container: Box, base: Base, rigid: boolean): StylePropertyValues {
  const { AlignSelf, Overflow } = taffy();
  const { style } = item;
  const column = isColumn(container.style);
  const margin = marginOf(item, base.width);
  const width = (size: Size): Dimension => resolveWidth(item, size, base.width, base.width - across(margin)) ?? 'auto';
  const height = (size: Size): Dimension => resolveHeight(item, size, base) ?? 'auto';
  const size = {
    width: followsFlexing(item, container)
      ? ('auto' as const)
      : ((asksForContent(item) ? widthFromHeight(item, base) : undefined) ?? width(style.width)),
    height: height(style.height),
  };
  const minSize = {
    width: width(style.minWidth),
    height: style.minHeight === 'auto' ? ('auto' as const) : minHeightOf(item, base),
  };
  // Taffy would shrink a scroller below its own padding.
  if (item.isScroller) {
    if (minSize.width === 'auto') minSize.width = frameWidth(item, base.width);
    if (minSize.height === 'auto') minSize.height = frameHeight(item, base.width);
  }
  // A table is never smaller than its content, and its height is only a minimum.
  if (style.model === 'table') {
    [minSize.width, size.height] = [clampWidth(item, 0, base.width, 0), 'auto'];
    if (column) minSize.height = 'auto';
  }

  const basis = basisOf(item);
  const flexBasis = (column ? height : width)(basis === 'content' ? 'max-content' : basis);
  // A basis that does not resolve means the content's size, where Taffy would fall back on the item's own.
  if (flexBasis === 'auto' && basis !== 'auto') size.height = 'auto';
  const align = crossAlignment(item, container);
  const overflow = item.isScroller ? Overflow.Hidden : Overflow.Visible;
  return {
    size,
    minSize,
    maxSize: { width: width(style.maxWidth), height: style.model === 'table' ? 'auto' : height(style.maxHeight) },
    margin: edgesOf((side) =>
      style.margin[side] === 'auto' && column === (side === 'top' || side === 'bottom') ? 'auto' : margin[side],
    ),
    padding: { left: frameWidth(item, base.width), right: 0, top: frameHeight(item, base.width), bottom: 0 },
    overflow: { x: overflow, y: overflow },
    // Baselines are aligned afterwards, since Taffy knows none for a measured item.
    alignSelf: alignment(AlignSelf, align.endsWith('baseline') ? 'flex-start' : align),
    flexBasis,
    flexGrow: rigid ? 0 : factorOf(item, 'grow'),
    flexShrink: rigid ? 0 : factorOf(item, 'shrink'),
  };
}

/** Answers a question of Taffy's with the size of an item's content. Aspect ratios are applied here. */
export function measureItem(item: Box, container: Box, question: Question, base: Base): Pair<number> {
  const { width: room, height: tall, knowsWidth, knowsHeight } = question;
  const [frameX, frameY] = [frameWidth(item, base.width), frameHeight(item, base.width)];
  const isFlexed = followsFlexing(item, container);
  const stretchesToDefinite = !isMultiline(container.style) && base.height !== undefined;
  const fromHeight = (): number | undefined =>
    knowsHeight && typeof tall === 'number' && (isColumn(container.style) || stretchesToDefinite)
      ? throughRatio(item, 'height', tall + frameY, base.width)
      : isFlexed
        ? resolveWidth(item, 'fit-content', base.width, base.width)
        : widthFromHeight(item, base);
  if (!isColumn(container.style)) {
    if (typeof room !== 'number') {
      const { min, max, asked = max } = contentWidths(item);
      const content = room === 'min-content' ? min : asked;
      const isHeldOpen = room === 'min-content' && !isPicture(item);
      const isSqueezable = isHeldOpen && item.replaced && typeof item.style.width === 'object';
      const proportional = fromHeight();
      return {
        width: isSqueezable
          ? 0
          : proportional === undefined
            ? content
            : Math.max(proportional - frameX, isHeldOpen ? content : 0),
        height: 0,
      };
    }
    // With no size known, Taffy has placed the item already and asks only for its overflow.
    if (!knowsWidth) return { width: 0, height: 0 };
  }
  const fit = (): number =>
    clampWidth(
      item,
      (item.style.width === 'auto' || isFlexed ? fromHeight() : undefined) ??
        usedWidth(item, base, base.width - across(marginOf(item, base.width)), 'fit'),
      base.width,
      LARGEST,
    );
  // The lines of a wrapping column get their widths only after their items have their heights.
  const isSettled = !isColumn(container.style) || !isMultiline(container.style);
  const width = knowsWidth && isSettled && typeof room === 'number' ? snap(Math.max(0, room) + frameX) : fit();
  const keepsHeight = item.style.model === 'table' && (!isColumn(container.style) || basisOf(item) === 'auto');
  const content = layoutBox(item, width, base, keepsHeight ? undefined : 'content').height;
  const height = item.style.model === 'table' ? Math.max(content, minHeightOf(item, base)) : content;
  // In a column, an aspect ratio makes a limit on the width one on the height.
  const widest =
    isColumn(container.style) && item.style.aspectRatio && typeof item.style.width === 'string'
      ? resolveWidth(item, item.style.maxWidth, base.width, LARGEST)
      : undefined;
  const tallest = widest === undefined ? Infinity : throughRatio(item, 'width', widest, base.width)!;
  // An item's least height is no more than its own, of which Taffy may not have been told.
  const own =
    isColumn(container.style) && tall === 'min-content' && item.style.model !== 'table'
      ? resolveHeight(item, item.style.height, base)
      : undefined;
  return { width: width - frameX, height: Math.min(height, tallest, own ?? Infinity) - frameY };
}
