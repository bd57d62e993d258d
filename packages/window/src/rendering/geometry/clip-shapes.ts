// The basic shapes of `clip` and `clip-path`, in the pixels of the box that has them.
import { parseLength, resolve } from '../css/lengths';
import { parseCall, split } from '../css/syntax';
import type { Point, Rect } from '../layout/fragment';

export interface Shape {
  /** Its bounds. */
  readonly rect: Rect;
  /** For a shape that does not fill them. */
  contains?(point: Point): boolean;
}

type Size = Pick<Rect, 'width' | 'height'>;

const SIDES = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

const lengthOf = (text: string | undefined, base: number, otherwise: number = 0): number =>
  resolve(parseLength(text ?? '') ?? otherwise, base);

function between(top: number, right: number, bottom: number, left: number): Shape {
  return { rect: { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) } };
}

function centreOf(position: string, { width, height }: Size): Point {
  const words = split(position, ' ');
  if (words.length === 4) {
    const offset = (near: string, far: string, base: number): number =>
      words.includes(far)
        ? base - lengthOf(words[words.indexOf(far) + 1], base)
        : lengthOf(words[words.indexOf(near) + 1], base);
    return { x: offset('left', 'right', width), y: offset('top', 'bottom', height) };
  }
  const [first = 'center', second = 'center'] = words;
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  return { x: lengthOf(SIDES.get(x) ?? x, width), y: lengthOf(SIDES.get(y) ?? y, height) };
}

function oval(inner: string, size: Size, isCircle: boolean): Shape {
  const { width, height } = size;
  const [radii = '', position = ''] = inner.split(/\bat\b/);
  const { x, y } = centreOf(position, size);
  const radius = (text: string | undefined, base: number, sides: number[]): number =>
    lengthOf(text, base, Math[text === 'farthest-side' ? 'max' : 'min'](...sides.map(Math.abs)));
  const [first, second] = split(radii, ' ');
  const rx = isCircle
    ? radius(first, Math.hypot(width, height) / Math.SQRT2, [x, width - x, y, height - y])
    : radius(first, width, [x, width - x]);
  const ry = isCircle ? rx : radius(second, height, [y, height - y]);
  return {
    ...between(y - ry, x + rx, y + ry, x - rx),
    contains: (point) => Math.hypot((point.x - x) / rx, (point.y - y) / ry) <= 1,
  };
}

function polygon(inner: string, { width, height }: Size): Shape {
  const corners = split(inner, ',')
    .filter((corner) => !/^(nonzero|evenodd|round)/.test(corner))
    .map((corner) => split(corner, ' '))
    .map(([x, y]) => ({ x: lengthOf(x, width), y: lengthOf(y, height) }));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const windingAt = ({ x, y }: Point): number =>
    corners.reduce((winding, to, index) => {
      const from = corners.at(index - 1) as Point;
      const isCrossed = from.y <= y !== to.y <= y && x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
      return isCrossed ? winding + Math.sign(to.y - from.y) : winding;
    }, 0);
  return {
    ...between(Math.min(...ys), Math.max(...xs), Math.max(...ys), Math.min(...xs)),
    contains: (point) => (inner.startsWith('evenodd') ? windingAt(point) % 2 : windingAt(point)) !== 0,
  };
}

/** The shape that a value describes, or undefined if it is none that is modelled. */
export function shapeOf(value: string, size: Size): Shape | undefined {
  const { name, inner = '' } = parseCall(value.replace(/^[a-z]+-box | [a-z]+-box$/, '')) ?? {};
  if (!name) return undefined;
  const { width, height } = size;
  const [first, second, third, fourth] = split(inner.replace(/round.*/, ''), ',').flatMap((part) => split(part, ' '));
  switch (name) {
    case 'rect':
      return between(
        lengthOf(first, height),
        lengthOf(second, width, width),
        lengthOf(third, height, height),
        lengthOf(fourth, width),
      );
    case 'inset':
      return between(
        lengthOf(first, height),
        width - lengthOf(second ?? first, width),
        height - lengthOf(third ?? first, height),
        lengthOf(fourth ?? second ?? first, width),
      );
    case 'xywh': {
      const [x, y] = [lengthOf(first, width), lengthOf(second, height)];
      return between(y, x + lengthOf(third, width), y + lengthOf(fourth, height), x);
    }
    case 'circle':
    case 'ellipse':
      return oval(inner, size, name === 'circle');
    case 'polygon':
      return polygon(inner, size);
    default:
      return undefined;
  }
}
