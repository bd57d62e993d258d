import { shareOf } from './alignment';
import type { Box } from './box';
import { type BoxStyle, NO_EDGES } from './box-style';
import type { Floats } from './floats';
import type { Inner, Line, Piece, Placed } from './fragment';
import { type InlineItem, inlineItems } from './inline-items';
import { layoutBox } from './layout';
import { alignLine, type Atomic, atomicReach } from './line-box';
import { breakLongWords, isContent, takeLine } from './line-breaking';
import { across, borderOf, down, marginOf, paddingOf, pixels, usedWidth } from './sizing';

/** The share of a line's free room that goes before its content. */
export function lineAlignment({ textAlign, rtl }: BoxStyle): number {
  if (textAlign === 'start') return 0;
  if (textAlign.endsWith('center')) return 0.5;
  return Number(textAlign === 'end' || textAlign.endsWith(rtl ? 'left' : 'right'));
}

/** Puts items on lines. It works from the start of each line, and mirrors the result for right-to-left text. */
class Lines {
  readonly atomics = new Map<Box, Atomic>();
  readonly #pieces = new Map<Box, Piece[]>();
  /** The inline elements that have begun and not ended, with where each starts on the current line. */
  readonly #open: { box: Box; from: number }[] = [];

  constructor(
    readonly container: Box,
    readonly inner: Inner,
    readonly placed: Placed[],
  ) {}

  #addPiece(box: Box, piece: Piece): void {
    if (this.#pieces.get(box)?.push(piece)) return;
    const pieces = [piece];
    this.#pieces.set(box, pieces);
    this.placed.push({ box, x: 0, y: 0, margin: box.text ? NO_EDGES : marginOf(box, this.inner.width), pieces });
  }

  /** Returns the line's height and baseline, or undefined when it has no content. */
  place(
    items: readonly InlineItem[],
    visible: number,
    edge: number,
    y: number,
  ): { height: number; baseline: number } | undefined {
    const { container, inner } = this;
    const { rtl, start, end } = inner.flow;
    const line = alignLine(
      container,
      this.#open.map(({ box }) => box),
      items,
      this.atomics,
    );
    const filled = items.some(isContent);
    const baselineOf = (box: Box | undefined): number => y + ((box && line.baselines.get(box)) ?? line.baseline);
    const left = (from: number, to: number): number => (rtl ? edge - to : edge + from);
    const addPiece = (box: Box, from: number, to: number, text?: string): void => {
      const { ascent, descent } = box.style.font;
      const padding = box.text ? NO_EDGES : paddingOf(box, inner.width);
      const border = box.text ? NO_EDGES : borderOf(box);
      const top = baselineOf(line.baselines.has(box) ? box : box.parent) - ascent - padding.top - border.top;
      const height = filled ? ascent + descent + down(padding) + down(border) : 0;
      this.#addPiece(box, { x: left(from, to), y: filled ? top : y, width: to - from, height, text });
    };

    let cursor = 0;
    let text = '';
    let textFrom = 0;
    for (const element of this.#open) element.from = 0;
    items.forEach((item, index) => {
      const { kind, box } = item;
      const from = cursor;
      const hangs = kind === 'space' && index >= visible;
      if (!hangs) cursor += item.width;
      if (box.text) {
        if (!text) textFrom = from;
        if (!hangs) text += item.text;
        if (items[index + 1]?.box === box || !text) return;
        addPiece(box, textFrom, cursor, text);
        text = '';
      } else if (kind === 'open') this.#open.push({ box, from: from + marginOf(box, inner.width)[start] });
      else if (kind === 'close') addPiece(box, this.#open.pop()?.from ?? 0, cursor - marginOf(box, inner.width)[end]);
      else if (kind === 'break') addPiece(box, from, from);
      else if (kind === 'out-of-flow') {
        // A box that would have been a block waits below the line; one that would have been inline, in it.
        const { wasInline, alignSelf } = box.style;
        const x = wasInline ? left(from, from) : inner.x + Number(rtl) * inner.width;
        const below = !wasInline && items.slice(0, index).some(isContent);
        this.placed.push({
          box,
          x,
          y: below ? y + line.height : y,
          margin: NO_EDGES,
          anchor: { x: Number(rtl), y: wasInline ? 0 : shareOf(alignSelf) },
        });
      } else {
        const atomic = this.atomics.get(box);
        if (!atomic) return;
        const top = baselineOf(box) - atomicReach(box, atomic).above + atomic.margin.top;
        this.placed.push({
          box,
          x: left(from, cursor) + atomic.margin.left,
          y: top,
          margin: atomic.margin,
          fragment: atomic.fragment,
        });
      }
    });
    for (const { box, from } of this.#open) addPiece(box, from, cursor);
    return filled ? line : undefined;
  }
}

/** Lays a run of inline content out from `top`, adding to `placed` and `lines`. There is no baseline when no line has content. */
export function layoutLines(
  container: Box,
  run: readonly Box[],
  inner: Inner,
  top: number,
  floats: Floats,
  { placed, lines: spans }: { placed: Placed[]; lines: Line[] },
): { bottom: number; baseline: number | undefined; lastBaseline: number | undefined } {
  const { style } = container;
  const lines = new Lines(container, inner, placed);
  const items = breakLongWords(inlineItems(container, run, inner.width), inner.width, 'overflow').map((item) => {
    if (item.kind !== 'atomic') return item;
    const margin = marginOf(item.box, inner.width);
    const fragment = layoutBox(item.box, usedWidth(item.box, inner, inner.width - across(margin), 'fit'), inner);
    lines.atomics.set(item.box, { fragment, margin });
    return {
      kind: item.kind,
      box: item.box,
      text: '',
      width: fragment.width + across(margin),
      breaksAfter: item.breaksAfter,
    };
  });
  const floatAfter = (at: number): number => items.findIndex(({ kind }, index) => index > at && kind === 'float');
  let nextFloat = floatAfter(-1);
  const placeFloat = (y: number): void => {
    placed.push(floats.place(items[nextFloat]!.box, y));
    nextFloat = floatAfter(nextFloat);
  };
  const result = {
    bottom: top,
    baseline: undefined as number | undefined,
    lastBaseline: undefined as number | undefined,
  };

  for (let start = 0, y = top, count = 0; start < items.length;) {
    const indent = start === 0 ? pixels(style.textIndent, inner.width) : 0;
    const narrowest = floats.areas.length > 0 ? takeLine(items, start, 0).width : 0;
    const room = floats.findRoom(y, narrowest, style.lineHeight);
    const { end, visibleEnd, width } = takeLine(items, start, room.right - room.left - indent);
    // A float that does not fit beside what precedes it on the line waits until the line has ended.
    const preceding = nextFloat >= 0 && nextFloat < end ? items.slice(start, nextFloat) : undefined;
    const free = (): number => room.right - room.left - indent - takeLine(preceding!, 0, Infinity).width;
    if (preceding && (!preceding.some(isContent) || floats.widthOf(items[nextFloat]!.box) <= free())) {
      placeFloat(y);
      continue;
    }
    const offset = indent + Math.max(0, room.right - room.left - indent - width) * lineAlignment(inner.flow);
    const edge = inner.flow.rtl ? room.right - offset : room.left + offset;
    const line = lines.place(
      end - start === items.length ? items : items.slice(start, end),
      visibleEnd - start,
      edge,
      room.y,
    );
    start = end;
    while (nextFloat >= 0 && nextFloat < end) placeFloat(room.y + (line?.height ?? 0));
    if (!line) continue;
    spans.push({
      x: inner.flow.rtl ? edge - width : edge,
      y: room.y,
      width,
      height: line.height,
      baseline: line.baseline,
    });
    y = room.y + line.height;
    if (++count > style.lineClamp) continue;
    result.bottom = y;
    result.lastBaseline = room.y + line.baseline;
    result.baseline ??= result.lastBaseline;
  }
  return result;
}
