/** Estimated metrics: those of Times, Arial and a fixed-width face, which are Chromium's default families. */
export interface Font {
  readonly size: number;
  readonly family: 'serif' | 'sans-serif' | 'monospace';
  readonly bold: boolean;
  readonly ascent: number;
  readonly descent: number;
  /** The height of a line when `line-height` is `normal`. */
  readonly normalLine: number;
  readonly letterSpacing: number;
  readonly advances: readonly number[];
}

const table = (text: string): number[] => text.split(' ').map(Number);

/** The widths of the characters from space to tilde, in thousandths of an em, as Chromium measures them. */
const ADVANCES = {
  serif: table(
    '250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500 500 500 278 278 ' +
      '564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722 556 722 667 556 611 722 722 ' +
      '944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500 500 278 278 500 278 778 500 500 500 500 ' +
      '333 389 278 500 500 722 500 500 444 480 200 480 541',
  ),
  'sans-serif': table(
    '278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 278 ' +
      '584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 ' +
      '944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 ' +
      '333 500 278 556 500 722 500 500 500 334 260 334 584',
  ),
  monospace: new Array<number>(95).fill(602),
};

const VERTICAL = { serif: [0.891, 0.216, 0.042], 'sans-serif': [0.905, 0.212, 0.033], monospace: [0.928, 0.236, 0] };
const BOLD_FACTOR = 1.06;

export function fontOf(families: string, size: number, weight: number, letterSpacing: number): Font {
  const family = /mono|courier|consolas|menlo/i.test(families)
    ? 'monospace'
    : /sans|system|arial|helvetica/i.test(families)
      ? 'sans-serif'
      : 'serif';
  const [ascent = 0, descent = 0, gap = 0] = VERTICAL[family].map((share) => Math.round(share * size));
  const normalLine = ascent + descent + gap;
  return { size, family, bold: weight >= 600, ascent, descent, normalLine, letterSpacing, advances: ADVANCES[family] };
}

export function textWidth(text: string, font: Font): number {
  let thousandths = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 9) thousandths += 8 * (font.advances[0] ?? 0);
    else if (code < 127 || code === 0xa0) thousandths += font.advances[code === 0xa0 ? 0 : code - 32] ?? 0;
    // Combining marks, joiners and the second half of a surrogate pair take no room of their own.
    else if (!/[\u00ad\u0300-\u036f\u200b-\u200f\ufe00-\ufe0f\udc00-\udfff]/.test(text.charAt(index))) {
      thousandths += code >= 0x2e80 ? 1000 : (font.advances[16] ?? 0);
    }
  }
  const factor = font.bold && font.family !== 'monospace' ? BOLD_FACTOR : 1;
  return (thousandths * font.size * factor) / 1000 + font.letterSpacing * text.length;
}
