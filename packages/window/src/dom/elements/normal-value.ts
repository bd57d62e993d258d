// The form in which `element.style` gives a value back.
import { computeColor } from '../../rendering/css/colors';
import { SHORTHANDS } from '../../rendering/css/shorthands';
import { split } from '../../rendering/css/syntax';

/** What scripts write on every frame, and is normal already. */
const PLAIN = /^([a-z-]+|-?[1-9]\d*(px|%)|translate[XY]\(-?\d+px\))$/;
const TOKEN =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)"']*\)|(?:rgb|hsl)a?\([^()]*\)|#\w+|[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?[a-z%]*|-?[a-z_][\w-]*|\s*,\s*|\s+/gi;
const TAKES_COLORS =
  /color$|shadow$|^(background|border|outline|text-decoration|column-rule|fill$|stroke$|filter$|mask)/;
const ZERO_IS_A_LENGTH =
  /shadow$|spacing$|^(border(?!-image)|outline|margin|padding|inset|gap$|background|text-indent$|clip$|translate$|transform-origin$|scroll-(margin|padding))/;
const LINES = /^border(-(top|right|bottom|left))?$/;
/** These take keywords and numbers alone, and no name that an author chose. */
const IGNORES_CASE =
  /color$|^(display|position|visibility|float|clear|overflow|cursor|border(?!-image)|margin|padding|text-(align|transform)|font-(weight|style|size)|flex|align-|justify-|white-space|(min-|max-)?(width|height)$)/;

function normalToken(name: string, token: string): string {
  if (/^[\s,]/.test(token)) return token.includes(',') ? ', ' : ' ';
  if (/^url\(/i.test(token)) return `url("${token.slice(4, -1).trim()}")`;
  if (token.startsWith("'")) return token.includes('"') ? token : `"${token.slice(1, -1)}"`;
  if (/^#|\)$/.test(token)) return (TAKES_COLORS.test(name) && computeColor(token.toLowerCase())) || token;
  const [, digits, unit = ''] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)(.*)$/i.exec(token) ?? [];
  if (digits === undefined) return token;
  return `${Number(digits)}${unit.toLowerCase() || (Number(digits) === 0 && ZERO_IS_A_LENGTH.test(name) ? 'px' : '')}`;
}

/** A shadow's colour goes first. */
function normalShadow(shadow: string): string {
  const isColor = (part: string): number => Number(computeColor(part) !== undefined);
  return split(shadow, ' ')
    .sort((a, b) => Number(a === 'inset') - Number(b === 'inset') || isColor(b) - isColor(a))
    .join(' ');
}

/** Shorthands are written from their longhands, so in a fixed order and without repeats. */
function normalShorthand(name: string, value: string): string {
  if (name.endsWith('shadow')) return split(value, ',').map(normalShadow).join(', ');
  const shorthand = SHORTHANDS.get(name);
  if (!shorthand || value.includes('/') || /^(inherit|initial|unset|revert)/.test(value)) return value;
  if (LINES.test(name)) {
    const parts = shorthand.expand(value).slice(0, 3).filter(Boolean);
    return parts.length === split(value, ' ').length ? parts.join(' ') : value;
  }
  if (name === 'flex') return shorthand.expand(value).join(' ').replace(/ 0$/, ' 0px');
  const repeats = /^(margin|padding|inset|gap|overflow|border-(width|style|color|radius))$/.test(name);
  return repeats ? shorthand.join(shorthand.expand(value) as string[]) : value;
}

export function normalValue(name: string, text: string): string {
  // A value with a reference is kept as written until it is computed.
  if (text === '' || /(var|env)\(/.test(text)) return text;
  if (PLAIN.test(text)) return name === 'flex' ? normalShorthand(name, text) : text;
  const cased = IGNORES_CASE.test(name) && !text.includes('url(') ? text.toLowerCase() : text;
  const value = cased.replace(TOKEN, (token) => normalToken(name, token));
  if (name !== 'transform') return normalShorthand(name, value);
  return value.replace(/translate\w*\([^()]*\)/g, (call) => call.replace(/(?<=[( ])0(?=[,)])/g, '0px'));
}
