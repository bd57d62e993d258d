// The fonts that `@font-face` gives and that can be read with no network. Only their measures are kept.
import { libraries } from '../../libraries';
import { bytesAt, isLocal } from '../../local-address';
import { memoize } from '../bounded-cache';
import { parseBlock, parseCall, split, unquote } from './syntax';

export interface FontFace {
  readonly family: string;
  readonly weights: readonly [lightest: number, boldest: number];
  readonly address: string;
}

/** In thousandths of an em. */
export interface Measures {
  readonly ascent: number;
  readonly descent: number;
  readonly gap: number;
  /** Of the characters from space to tilde; undefined for one that the font lacks. */
  readonly advances: readonly (number | undefined)[];
}

const [SPACE, TILDE] = [32, 126];
const WEIGHTS: Readonly<Record<string, number>> = { normal: 400, bold: 700 };
/** Each key is a whole font. */
const CACHED_FONTS = 50;

const bare = (text: string): string => (/^["']/.test(text) ? unquote(text) : text);

/** Undefined for a face that is slanted, or is not at a local address. */
export function parseFontFace(body: string): FontFace | undefined {
  const fields = new Map(parseBlock(body).declarations.map(({ name, value }) => [name, value]));
  const sources = split(fields.get('src') ?? '', ',').map((source) => parseCall(split(source, ' ')[0] ?? ''));
  const address = sources.map((call) => (call?.name === 'url' ? bare(call.inner.trim()) : '')).find(isLocal);
  if (!address || /italic|oblique/.test(fields.get('font-style') ?? '')) return undefined;
  const [lightest = 400, boldest = lightest] = split(fields.get('font-weight') ?? '', ' ').map(
    (it) => WEIGHTS[it] ?? Number(it),
  );
  return { family: bare(fields.get('font-family') ?? '').toLowerCase(), weights: [lightest, boldest], address };
}

/** The measures as JSON, so that a style can hold them. Undefined for a font that is broken, or has no Latin letters. */
const measuresAt = memoize((address): string | undefined => {
  try {
    const font = libraries().fonts().create(bytesAt(address));
    if (font.isCollection || !font.hasGlyphForCodePoint('x'.charCodeAt(0))) return undefined;
    const scaled = (units: number): number => (Math.abs(units) * 1000) / font.unitsPerEm;
    const advances = Array.from({ length: TILDE - SPACE + 1 }, (_, index) =>
      font.hasGlyphForCodePoint(SPACE + index) ? scaled(font.glyphForCodePoint(SPACE + index).advanceWidth) : undefined,
    );
    const measures: Measures = {
      ascent: scaled(font.ascent),
      descent: scaled(font.descent),
      gap: scaled(font.lineGap),
      advances,
    };
    return JSON.stringify(measures);
  } catch {
    // A browser goes on to the next family.
    return undefined;
  }
}, CACHED_FONTS);

/** The measures of the first of `families` that has a face here, in the weight nearest to `weight`. */
export function measuresOf(faces: readonly FontFace[], families: string, weight: number): string | undefined {
  const distance = ({ weights: [lightest, boldest] }: FontFace): number =>
    Math.max(0, lightest - weight, weight - boldest);
  for (const name of split(families.toLowerCase(), ',')) {
    if (/^(serif|sans-serif|monospace|system-ui)$/.test(name)) break;
    const own = faces.filter(({ family }) => family === bare(name)).reverse();
    for (const { address } of own.sort((a, b) => distance(a) - distance(b)))
      if (measuresAt(address)) return measuresAt(address);
  }
  return undefined;
}
