import type { Box } from './box';
import { textWidth } from './font';
import { borderOf, marginOf, paddingOf } from './sizing';

/** A word, a space, an edge of an inline element, or a box that sits in a line. */
export interface InlineItem {
  readonly kind: 'word' | 'space' | 'break' | 'open' | 'close' | 'atomic' | 'float' | 'out-of-flow';
  readonly box: Box;
  readonly text: string;
  /** Zero for a box, until the line's room is known. */
  readonly width: number;
  /** Whether a line may end just after this item. */
  readonly breaksAfter: boolean;
}

export function transformText(text: string, transform: string): string {
  if (transform === 'none') return text;
  if (transform !== 'capitalize') return transform === 'uppercase' ? text.toUpperCase() : text.toLowerCase();
  return text.replace(/(?<![\p{L}\p{N}'\u2019_])\p{L}/gu, (letter) => letter.toUpperCase());
}

/** Lines may end after a hyphen, and between ideographs. */
const TOKENS =
  /\r?\n|[ \t\r\f]+|[\u2e80-\ud7ff]|[^ \t\r\f\n\u2e80-\ud7ff\u200b-]*[\u200b-]+(?!\d)|[^ \t\r\f\n\u2e80-\ud7ff]+/g;
const CHARACTERS = /\r?\n|[ \t\r\f]+|[^]/gu;

export const word = (box: Box, text: string, breaksAfter: boolean): InlineItem => ({
  kind: 'word',
  box,
  text,
  width: textWidth(text, box.style.font),
  breaksAfter,
});

function splitText(box: Box, data: string): InlineItem[] {
  const { whiteSpace, wraps, font, textTransform, wordBreak } = box.style;
  const keepsSpaces = whiteSpace === 'preserve' || whiteSpace === 'break-spaces';
  const tokens =
    data === ' '
      ? [data]
      : (transformText(data, textTransform).match(wordBreak === 'always' ? CHARACTERS : TOKENS) ?? []);
  return tokens.map((token): InlineItem => {
    if (token.charCodeAt(0) > 32) {
      const last = token.charCodeAt(token.length - 1);
      const endsInBreak = last === 0x2d || last === 0x200b || (last >= 0x2e80 && last <= 0xd7ff);
      return word(box, token, wraps && (wordBreak === 'always' || endsInBreak));
    }
    if (token.endsWith('\n') && whiteSpace !== 'collapse')
      return { kind: 'break', box, text: '', width: 0, breaksAfter: true };
    if (keepsSpaces) return word(box, token, wraps);
    return { kind: 'space', box, text: ' ', width: textWidth(' ', font), breaksAfter: wraps };
  });
}

/** The margin, border and padding on one side of an inline element. */
function edgeWidth(box: Box, side: 'left' | 'right', baseWidth: number): number {
  return marginOf(box, baseWidth)[side] + borderOf(box)[side] + paddingOf(box, baseWidth)[side];
}

/** Flattens inline content into items, with white space collapsed across elements. */
export function inlineItems(container: Box, run: readonly Box[], baseWidth: number): InlineItem[] {
  const items: InlineItem[] = [];
  const { start, end } = container.style;
  let afterSpace = true;
  const push = (kind: InlineItem['kind'], box: Box, width = 0, breaksAfter = false): void => {
    items.push({ kind, box, text: '', width, breaksAfter });
  };
  const visit = (box: Box, wraps: boolean): void => {
    if (box.text) {
      for (const item of (box.items ??= splitText(box, box.text.data))) {
        if (item.kind !== 'space' || !afterSpace) items.push(item);
        afterSpace = item.kind !== 'word';
      }
    } else if (box.style.outOfFlow) push('out-of-flow', box);
    else if (box.style.float) push('float', box);
    else if (box.node?.tag === 'br') {
      push('break', box, 0, true);
      afterSpace = true;
    } else if (box.isInline) {
      push('open', box, edgeWidth(box, start, baseWidth));
      for (const child of box.children) visit(child, box.style.wraps);
      push('close', box, edgeWidth(box, end, baseWidth), box.node?.tag === 'wbr');
    } else {
      push('atomic', box, 0, wraps);
      afterSpace = false;
    }
  };
  for (const box of run) visit(box, container.style.wraps);
  return items;
}
