import * as culori from 'culori/fn';
import { memoize } from '../bounded-cache';
import { formatNumber } from './lengths';
import { parseCall, split } from './syntax';

const SYSTEM_COLORS = new Map(
  Object.entries({
    canvas: 'white',
    canvastext: 'black',
    field: 'white',
    fieldtext: 'black',
    buttonface: '#efefef',
    buttontext: 'black',
    buttonborder: 'black',
    graytext: 'gray',
    linktext: '#00e',
    highlight: '#0041c6cc',
    highlighttext: 'white',
  }),
);

const SPACES = {
  srgb: culori.modeRgb,
  'srgb-linear': culori.modeLrgb,
  'display-p3': culori.modeP3,
  hsl: culori.modeHsl,
  hwb: culori.modeHwb,
  lab: culori.modeLab,
  lch: culori.modeLch,
  oklab: culori.modeOklab,
  oklch: culori.modeOklch,
};
let hasSpaces = false;

function parse(text: string): culori.Color | undefined {
  if (!hasSpaces) for (const space of Object.values(SPACES)) culori.useMode(space);
  hasSpaces = true;
  const call = parseCall(text);
  if (call?.name === 'color-mix') return mix(call.inner);
  // culori would take hexadecimal digits with no `#`, and a name from `Object.prototype`.
  if (/^[\da-f]+$/.test(text) || text in Object.prototype) return undefined;
  return culori.parse(SYSTEM_COLORS.get(text) ?? text.replace(/^(rgb|hsl)a\((?!.*,)/, '$1('));
}

function mix(inner: string): culori.Color | undefined {
  const [method = '', ...stops] = split(inner, ',');
  const mode = Object.entries(SPACES).find(([name]) => name === split(method, ' ')[1])?.[1].mode;
  const [first, second] = stops.map((stop) => {
    const parts = split(stop, ' ');
    const share = parts.find((part) => part.endsWith('%'));
    return {
      color: parse(parts.find((part) => part !== share) ?? ''),
      share: share ? parseFloat(share) / 100 : undefined,
    };
  });
  if (!mode || !first?.color || !second?.color) return undefined;
  const left = first.share ?? 1 - (second.share ?? 0.5);
  const total = left + (second.share ?? 1 - left);
  const mixed = culori.interpolateWithPremultipliedAlpha([first.color, second.color], mode)(1 - left / total);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total) };
}

/** Chromium keeps a legacy colour's alpha in a byte, and writes the shortest decimal that gives the byte back. */
function formatLegacy(color: culori.Color): string {
  const { r, g, b, alpha = 1 } = culori.converter('rgb')(color);
  const [red, green, blue, byte = 255] = [r, g, b, alpha].map((value) =>
    Math.round(255 * Math.min(Math.max(value || 0, 0), 1) + 1e-6),
  );
  if (byte === 255) return `rgb(${red}, ${green}, ${blue})`;
  const short = Math.round(byte / 2.55) / 100;
  return `rgba(${red}, ${green}, ${blue}, ${Math.round(short * 255) === byte ? short : Math.round(byte / 0.255) / 1000})`;
}

/** A lower-case colour as `getComputedStyle` writes it, or undefined when the text is no colour. */
export const computeColor = memoize((text): string | undefined => {
  const call = parseCall(text);
  if (call?.name === 'light-dark') return computeColor(split(call.inner, ',')[0] ?? '');
  const color = parse(text);
  // Mixes with `currentcolor`, and relative colours, are valid and are left as they were written.
  if (!color)
    return text === 'currentcolor' || call?.name === 'color-mix' || call?.inner.startsWith('from ') ? text : undefined;
  if (!call || /^(rgb|hsl|hwb)/.test(call.name)) return formatLegacy(color);
  const written = culori.formatCss(
    color.mode === 'hsl' || color.mode === 'hwb' ? culori.converter('rgb')(color) : color,
  );
  return written.replace(/(?<![a-z])\d[\d.]*(?:e-\d+)?/g, (number) => formatNumber(Number(number)));
});
