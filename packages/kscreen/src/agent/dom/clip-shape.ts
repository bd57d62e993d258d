// Reads `clip` and `clip-path` as outlines: polygons in the element's own pixels, from its top left corner.
import type { Size } from '../../protocol/device';
import type { Point } from '../../protocol/input';
import { lengthOf, splitValue } from './css-length';
import { dom } from './standard';

/** An outline with this many corners is within 1% of its ellipse. */
const ELLIPSE_CORNERS = 24;
const SIDES: Readonly<Record<string, string>> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

interface Ruler extends Size {
  readonly element: Element;
  x(length: string | undefined): number;
  y(length: string | undefined): number;
}

type ShapeReader = (inner: string, ruler: Ruler) => Point[] | undefined;

function rectangle(top: number, right: number, bottom: number, left: number): Point[] {
  if (right <= left || bottom <= top) return [];
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

const edgesOf = (inner: string): string[] =>
  splitValue(inner.replace(/round.*/, '').replace(/,(?![^(]*\))/g, ' '), ' ');

/** A CSS position: `20% 4px`, `top left`, `right 4px bottom 0`. */
function centreOf(position: string, { x, y, width, height }: Ruler): Point {
  const words = splitValue(position, ' ');
  if (words.length === 4) {
    const offset = (side: string): string | undefined => words[words.indexOf(side) + 1];
    return {
      x: words.includes('right') ? width - x(offset('right')) : x(offset('left')),
      y: words.includes('bottom') ? height - y(offset('bottom')) : y(offset('top')),
    };
  }
  const [first = 'center', second = 'center'] = words;
  const [across, down] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  return { x: x(SIDES[across] ?? across), y: y(SIDES[down] ?? down) };
}

function oval(inner: string, ruler: Ruler, isCircle: boolean): Point[] {
  const { width, height } = ruler;
  const [radii = '', position = ''] = inner.split(/\bat\b/);
  const centre = centreOf(position, ruler);
  const radius = (text: string = 'closest-side', whole: number, sides: number[]): number =>
    text.endsWith('-side')
      ? Math[text === 'closest-side' ? 'min' : 'max'](...sides.map(Math.abs))
      : lengthOf(text, whole);
  const [first, second] = splitValue(radii, ' ');
  const [across, down] = [
    [centre.x, width - centre.x],
    [centre.y, height - centre.y],
  ];
  const rx = isCircle
    ? radius(first, Math.hypot(width, height) / Math.SQRT2, [...across, ...down])
    : radius(first, width, across);
  const ry = isCircle ? rx : radius(second, height, down);
  return Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / ELLIPSE_CORNERS;
    return { x: centre.x + rx * Math.cos(angle), y: centre.y + ry * Math.sin(angle) };
  });
}

/** Follows SVG path data, if it is one figure of straight lines. */
function straightPath(data: string): Point[] | undefined {
  if (/[acqst]|m[^]*m/i.test(data)) return undefined;
  const corners: Point[] = [];
  for (const [, command = '', list = ''] of data.matchAll(/([mlhv])([^mlhv]*)/gi)) {
    const numbers = list.match(/-?(\d*\.)?\d+(e-?\d+)?/g)?.map(Number) ?? [];
    while (numbers.length > 0) {
      const pen = corners.at(-1) ?? { x: 0, y: 0 };
      const next = (from: number): number => (/[a-z]/.test(command) ? from : 0) + (numbers.shift() ?? NaN);
      corners.push({ x: /v/i.test(command) ? pen.x : next(pen.x), y: /h/i.test(command) ? pen.y : next(pen.y) });
    }
  }
  return corners;
}

/** One command of `shape()` as path data. A curve is given as `c`, which is not followed. */
function pathStep(step: string, { x, y }: Ruler): string {
  const [name = '', ...rest] = splitValue(step.replace(/^(nonzero|evenodd) /, ''), ' ');
  if (name === 'from') return `M${x(rest[0])} ${y(rest[1])}`;
  const [way, first, second] = rest;
  const steps: Record<string, string> = {
    close: '',
    line: `L${x(first)} ${y(second)}`,
    hline: `H${x(first)}`,
    vline: `V${y(first)}`,
  };
  const data = steps[name]?.replace(/.*NaN.*/, 'c') ?? 'c';
  return way === 'by' ? data.toLowerCase() : data;
}

const hasNoSize = (shape: Element): boolean =>
  ['width', 'height', 'r'].some((name) => parseFloat(dom.getAttribute(shape, name) ?? '') === 0);

const SHAPES: Readonly<Record<string, ShapeReader>> = {
  inset(inner, { x, y, width, height }) {
    const [top, right = top, bottom = top, left = right] = edgesOf(inner);
    return rectangle(y(top), width - x(right), height - y(bottom), x(left));
  },
  rect(inner, { x, y }) {
    const auto = ['0', '100%', '100%', '0'];
    const [top, right, bottom, left] = edgesOf(inner).map((edge, side) => (edge === 'auto' ? auto[side] : edge));
    return rectangle(y(top), x(right), y(bottom), x(left));
  },
  xywh(inner, { x, y }) {
    const [left, top, width, height] = edgesOf(inner);
    return rectangle(y(top), x(left) + x(width), y(top) + y(height), x(left));
  },
  circle: (inner, ruler) => oval(inner, ruler, true),
  ellipse: (inner, ruler) => oval(inner, ruler, false),
  polygon: (inner, { x, y }) =>
    splitValue(inner, ',')
      .filter((corner) => !/^(nonzero|evenodd|round)/.test(corner))
      .map((corner) => splitValue(corner, ' '))
      .map(([across, down]) => ({ x: x(across), y: y(down) })),
  path: (inner) => straightPath(/["'](.*)["']/.exec(inner)?.[1] ?? ''),
  shape: (inner, ruler) =>
    straightPath(
      splitValue(inner, ',')
        .map((step) => pathStep(step, ruler))
        .join(' '),
    ),
  url(inner, { element }) {
    const id = /#([^"']*)/.exec(inner)?.[1] ?? '';
    const source = dom.getElementById(dom.getRootNode(element) as Document | ShadowRoot, id);
    return source && dom.localName(source) === 'clipPath' && Array.from(dom.children(source)).every(hasNoSize)
      ? []
      : undefined;
  },
};

/** The outline that a value of `clip` or `clip-path` leaves of a box. Undefined if it is none, or cannot be followed. */
export function outlineOf(value: string, size: Size, element: Element): Point[] | undefined {
  const [, name = '', inner = ''] = /([a-z]+)\((.*)\)/i.exec(value.replace(/\s+/g, ' ')) ?? [];
  const ruler: Ruler = {
    ...size,
    element,
    x: (length = '') => lengthOf(length, size.width),
    y: (length = '') => lengthOf(length, size.height),
  };
  const outline = SHAPES[name.toLowerCase()]?.(/^(url|path)$/i.test(name) ? inner : inner.toLowerCase(), ruler);
  return outline?.every(({ x, y }) => Number.isFinite(x + y)) ? outline : undefined;
}
