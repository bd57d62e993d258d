import type { Style } from '../cascade/style';
import type { Font } from '../layout/font';
import type { Point } from '../layout/fragment';

const FAMILIES = { serif: 'Times New Roman, serif', 'sans-serif': 'Arial, sans-serif', monospace: 'monospace' };

/** Makes page text safe in XML, which has no way at all to write most control characters. */
function escape(text: string): string {
  return text
    .replace(/[<>&"']/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  markup = '',
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${markup ? `>${markup}</${name}>` : '/>'}`;
}

/** Asked of a whole text, since a secret is no longer recognisable once it is wrapped, transformed or escaped. */
export type HoldsSecret = (text: string) => boolean;

export const mask = (text: string): string => '\u2022'.repeat([...text].length);

/** Draws one line of text whose top left corner is at the point. */
export function drawText(text: string, { x, y }: Point, font: Font, style: Style, fill = style.get('color')): string {
  if (!text.trim()) return '';
  const attributes = {
    x,
    y: y + font.ascent,
    fill,
    'font-family': FAMILIES[font.family],
    'font-size': font.size,
    'font-weight': font.bold ? 'bold' : undefined,
    'font-style': style.sets('font-style') ? 'italic' : undefined,
    'letter-spacing': font.letterSpacing || undefined,
    'text-decoration': style.sets('text-decoration-line') ? style.get('text-decoration-line') : undefined,
    'xml:space': 'preserve',
  };
  return tag('text', attributes, escape(style.sets('-webkit-text-security') ? mask(text) : text));
}
