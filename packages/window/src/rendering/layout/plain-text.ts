import type { Box } from './box';
import { NO_EDGES } from './box-style';
import { textWidth } from './font';
import type { Contents, Inner, Widths } from './fragment';
import { transformText } from './inline-items';
import { textReach } from './line-box';
import { lineAlignment } from './lines';

// Most blocks that hold text hold one short string and nothing else. This is the short way to the same result.

/** Words of Latin letters with single spaces between, and no other place to break. */
const PLAIN = /^[!-,.-~\u00a1-\u02ff]+(?: [!-,.-~\u00a1-\u02ff]+)*$/;

function plainTextOf({ children, style }: Box): string | undefined {
  const only = children.length === 1 ? children[0] : undefined;
  if (!only?.text || only.style !== style || style.textIndent !== 0 || style.wordBreak) return undefined;
  return PLAIN.test(only.text.data) ? transformText(only.text.data, style.textTransform) : undefined;
}

export function plainTextWidths(box: Box): Widths | undefined {
  const text = plainTextOf(box);
  if (text === undefined) return undefined;
  const widthOf = (part: string): number => Math.ceil(textWidth(part, box.style.font) * 64) / 64;
  const max = widthOf(text);
  let min = 0;
  if (box.style.wraps && text.includes(' ')) for (const word of text.split(' ')) min = Math.max(min, widthOf(word));
  return { min: min || max, max };
}

/** `share` is how much of the box's spare height goes above the text. */
export function layoutPlainText(box: Box, inner: Inner, share: number): Contents | undefined {
  const text = plainTextOf(box);
  if (text === undefined) return undefined;
  const { style } = box;
  const { font, lineHeight } = style;
  const width = textWidth(text, font);
  const free = inner.width - width;
  if (free < -0.02 && style.wraps) return undefined;
  const offset = Math.max(0, free) * lineAlignment(style);
  const baseline = inner.y + Math.max(0, inner.minHeight - lineHeight) * share + textReach(style).above;
  const x = inner.x + (style.rtl ? free - offset : offset);
  const pieces = [{ x, y: baseline - font.ascent, width, height: font.ascent + font.descent, text }];
  const placed = [{ box: box.children[0] as Box, x: 0, y: 0, margin: NO_EDGES, pieces }];
  return { height: lineHeight, placed, baseline, lastBaseline: baseline };
}
