import type { Measures } from '../css/font-faces';

/** The metrics of a document's own font, or else those of Times, Arial or a fixed-width face, as in Chromium. */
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

const BOLD_ADVANCES = {
  ...ADVANCES,
  serif: table(
    '250 333 555 500 500 1000 833 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500 500 500 ' +
      '333 333 570 570 570 500 930 722 667 722 722 667 611 778 778 389 500 778 667 944 722 778 611 778 722 556 ' +
      '667 722 722 1000 722 722 667 333 278 333 581 500 333 500 556 444 556 444 333 500 556 278 333 556 278 833 ' +
      '556 500 556 556 444 389 333 556 500 722 500 500 444 394 220 394 520',
  ),
  'sans-serif': table(
    '278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 ' +
      '333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 ' +
      '611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 ' +
      '611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584',
  ),
};

const VERTICAL = { serif: [0.891, 0.216, 0.042], 'sans-serif': [0.905, 0.212, 0.033], monospace: [0.928, 0.236, 0] };

export function fontOf(families: string, size: number, weight: number, letterSpacing: number, measures: string): Font {
  const family = /mono|courier|consolas|menlo/i.test(families)
    ? 'monospace'
    : /sans|system|arial|helvetica/i.test(families)
      ? 'sans-serif'
      : 'serif';
  const own = measures ? (JSON.parse(measures) as Measures) : undefined;
  const shares = own ? [own.ascent, own.descent, own.gap].map((each) => each / 1000) : VERTICAL[family];
  const [ascent = 0, descent = 0, gap = 0] = shares.map((share) => Math.round(share * size));
  const normalLine = ascent + descent + gap;
  const bold = weight >= 600;
  const estimates = (bold ? BOLD_ADVANCES : ADVANCES)[family];
  return {
    size,
    family,
    bold,
    ascent,
    descent,
    normalLine,
    letterSpacing,
    advances: own ? estimates.map((estimate, index) => own.advances[index] ?? estimate) : estimates,
  };
}

export function textWidth(text: string, font: Font): number {
  let thousandths = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 9) thousandths += 8 * (font.advances[0] ?? 0);
    else if (code < 127 || code === 0xa0) thousandths += font.advances[code === 0xa0 ? 0 : code - 32] ?? 0;
    // Combining marks, joiners and the second half of a surrogate pair take no room of their own.
    else if (!/[\p{Mn}\p{Cf}\udc00-\udfff]/u.test(text.charAt(index))) {
      thousandths += code >= 0x2e80 ? 1000 : (font.advances[16] ?? 0);
    }
  }
  return (thousandths * font.size) / 1000 + font.letterSpacing * text.length;
}
