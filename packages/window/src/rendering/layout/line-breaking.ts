import type { Box } from './box';
import type { Widths } from './fragment';
import { type InlineItem, inlineItems, word } from './inline-items';
import { contribution, pixels } from './sizing';

/** Whether the item fills a line, which otherwise has no height. */
export const isContent = ({ kind, width }: InlineItem): boolean =>
  kind === 'word' || kind === 'atomic' || kind === 'break' || (kind !== 'space' && width !== 0);

/** The index after the items from `start` that must share a line. Closing edges and spaces stay with what is before. */
function endOfChunk(items: readonly InlineItem[], start: number): number {
  let mayBreak = false;
  let filled = false;
  let opening: number | undefined;
  for (let index = start; index < items.length; index++) {
    const item = items[index] as InlineItem;
    const { kind, breaksAfter } = item;
    if (kind === 'break') return index + 1;
    if (kind === 'open') opening ??= index;
    else if (kind === 'word' || kind === 'atomic') {
      if (filled && (mayBreak || (kind === 'atomic' && breaksAfter))) return opening ?? index;
      mayBreak = breaksAfter;
      filled = true;
      opening = undefined;
    } else if (kind === 'out-of-flow' && filled && mayBreak && item.box.style.wasInline) return opening ?? index;
    else {
      mayBreak ||= breaksAfter;
      if (kind === 'close') opening = undefined;
    }
  }
  return items.length;
}

/**
 * Takes as many items from `start` as fit the room, and at least one chunk. `width` leaves out the spaces at the end,
 * which begin at `visibleEnd`.
 */
export function takeLine(
  items: readonly InlineItem[],
  start: number,
  room: number,
): { end: number; visibleEnd: number; width: number } {
  let line = { end: start, visibleEnd: start, width: 0 };
  let spaces = 0;
  while (line.end < items.length) {
    const end = endOfChunk(items, line.end);
    let { width, visibleEnd } = line;
    for (let index = line.end; index < end; index++) {
      const item = items[index] as InlineItem;
      if (item.kind === 'space') spaces += item.width;
      else if (item.kind !== 'word' && item.kind !== 'atomic') width += item.width;
      else {
        width += spaces + item.width;
        spaces = 0;
        visibleEnd = index + 1;
      }
    }
    // The tolerance absorbs the rounding of a box that was sized to this very content.
    if (line.end > start && width > room + 0.02) break;
    line = { end, visibleEnd, width };
    if (items[end - 1]?.kind === 'break') break;
  }
  return line;
}

/** Splits into characters the words that are too wide and whose style allows it. */
export function breakLongWords(items: InlineItem[], room: number, when: 'anywhere' | 'overflow'): InlineItem[] {
  const breaks = ({ kind, width, box: { style } }: InlineItem): boolean =>
    kind === 'word' && width > room && style.wraps && (style.wordBreak === 'anywhere' || style.wordBreak === when);
  if (!items.some(breaks)) return items;
  return items.flatMap((item) => (breaks(item) ? [...item.text].map((char) => word(item.box, char, true)) : item));
}

export function inlineWidths(container: Box, run: readonly Box[]): Widths {
  const items = inlineItems(container, run, 0);
  const hasBoxes = items.some(({ kind }) => kind === 'atomic' || kind === 'float');
  const widest = (which: 'min' | 'max'): number => {
    const sized = (item: InlineItem): InlineItem =>
      item.kind === 'atomic' || item.kind === 'float'
        ? {
            kind: 'atomic',
            box: item.box,
            text: '',
            width: contribution(item.box)[which],
            breaksAfter: container.style.wraps,
          }
        : item;
    const room = which === 'min' ? 0 : Infinity;
    const all = breakLongWords(hasBoxes ? items.map(sized) : items, room, 'anywhere');
    let most = 0;
    for (let start = 0; start < all.length;) {
      const { end, width } = takeLine(all, start, room);
      most = Math.max(most, width + (start === 0 ? pixels(container.style.textIndent, 0) : 0));
      start = end;
    }
    return Math.ceil(most * 64) / 64;
  };
  return { min: widest('min'), max: widest('max') };
}
