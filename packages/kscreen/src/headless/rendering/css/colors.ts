import names from 'color-name';
import { memoize } from '../bounded-cache';
import { formatNumber } from './lengths';
import { parseCall, split } from './syntax';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
type Rgba = readonly [number, number, number, number];

const KEYWORDS = new Map<string, readonly number[]>([
  ...Object.entries(names),
  ...Object.entries({
    transparent: [0, 0, 0, 0],
    canvas: names.white,
    canvastext: names.black,
    field: names.white,
    fieldtext: names.black,
    buttonface: [239, 239, 239],
    buttontext: names.black,
    buttonborder: names.black,
    graytext: names.gray,
    linktext: [0, 0, 238],
    highlight: [0, 65, 198, 0.8],
    highlighttext: names.white,
  }),
]);

const OWN_SPACES = new Set(['lab', 'lch', 'oklab', 'oklch', 'color']);
const within = (value: number, limit: number): number => Math.min(Math.max(value, 0), limit);

function component(text: string | undefined, full: number): number {
  if (text === 'none') return 0;
  return text?.endsWith('%') ? (parseFloat(text) * full) / 100 : parseFloat(text ?? '');
}

function fromHue(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

function channels(name: string, parts: readonly string[]): number[] | undefined {
  if (name === 'rgb' || name === 'rgba') return parts.slice(0, 3).map((part) => component(part, 255));
  const hue = component(parts[0], 360);
  const [first = NaN, second = NaN] = parts.slice(1, 3).map((part) => within(component(part, 100) / 100, 1));
  if (name === 'hsl' || name === 'hsla') return fromHue(hue, first, second);
  if (name !== 'hwb') return undefined;
  const scale = Math.max(1, first + second);
  return fromHue(hue, 1, 0.5).map((pure) => pure * (1 - (first + second) / scale) + (255 * first) / scale);
}

function parseSrgb(text: string): Rgba | undefined {
  let values = KEYWORDS.get(text);
  const call = parseCall(text);
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const pairs = (text.length <= 5 ? text.replace(/\w/g, '$&$&') : text).match(/\w\w/g) ?? [];
    values = pairs.map((pair, index) => parseInt(pair, 16) / (index === 3 ? 255 : 1));
  } else if (call?.name === 'color-mix') return mix(call.inner);
  else if (call) {
    const parts = call.inner.split(/[\s,/]+/);
    const rgb = channels(call.name, parts);
    values = rgb && [...rgb, component(parts[3] ?? '1', 1)];
  }
  if (!values || values.length < 3 || values.some(Number.isNaN)) return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 1] = values;
  return [within(red, 255), within(green, 255), within(blue, 255), within(alpha, 1)];
}

function mix(inner: string): Rgba | undefined {
  const [space, ...stops] = split(inner, ',');
  const [first, second] = stops.map((stop) => {
    const parts = split(stop, ' ');
    const share = parts.find((part) => part.endsWith('%'));
    return { color: parseSrgb(parts.find((part) => part !== share) ?? ''), share: component(share, 1) };
  });
  if (space !== 'in srgb' || !first?.color || !second?.color) return undefined;
  const [from, to] = [first.color, second.color];
  const left = Number.isNaN(first.share) ? (Number.isNaN(second.share) ? 0.5 : 1 - second.share) : first.share;
  const right = Number.isNaN(second.share) ? 1 - left : second.share;
  const weight = left * from[3] + right * to[3];
  const blend = (index: 0 | 1 | 2): number => (from[index] * left * from[3] + to[index] * right * to[3]) / weight || 0;
  return [blend(0), blend(1), blend(2), weight / Math.max(1, left + right)];
}

/** Chromium keeps a legacy colour's alpha in a byte, and writes the shortest decimal that gives the byte back. */
function formatAlpha(alpha: number): number {
  const byte = Math.round(alpha * 255);
  const short = Math.round(byte / 2.55) / 100;
  return Math.round(short * 255) === byte ? short : Math.round(byte / 0.255) / 1000;
}

function formatOwnSpace(name: string, inner: string): string {
  const [coordinates = '', alphaText = '1'] = split(inner, '/');
  const parts = split(coordinates, ' ').map((part, index) => {
    const value = component(part, name === 'color' ? 1 : name.startsWith('ok') ? (index ? 0.4 : 1) : 100);
    return Number.isNaN(value) || part === 'none' ? part : formatNumber(value);
  });
  const alpha = component(alphaText, 1);
  return `${name}(${parts.join(' ')}${alpha < 1 ? ` / ${formatNumber(alpha)}` : ''})`;
}

/** A lower-case colour as `getComputedStyle` writes it, or undefined when the text is no colour. */
export const computeColor = memoize((text): string | undefined => {
  const call = parseCall(text);
  if (call?.name === 'light-dark') return computeColor(split(call.inner, ',')[0] ?? '');
  if (call?.inner.startsWith('from ')) return text;
  if (call && OWN_SPACES.has(call.name)) return formatOwnSpace(call.name, call.inner);
  const color = parseSrgb(text);
  if (call?.name === 'color-mix') {
    if (!color) return text;
    return formatOwnSpace('color', `srgb ${color[0] / 255} ${color[1] / 255} ${color[2] / 255} / ${color[3]}`);
  }
  if (!color) return text === 'currentcolor' ? text : undefined;
  const rgb = color.slice(0, 3).map((value) => Math.round(value + 1e-6));
  return color[3] === 1 ? `rgb(${rgb.join(', ')})` : `rgba(${rgb.join(', ')}, ${formatAlpha(color[3])})`;
});
