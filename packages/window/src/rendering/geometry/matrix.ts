import { type Point, type Rect, union } from '../layout/fragment';

/** A flat transform, in the order of CSS's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function multiply(m: Matrix, n: Matrix): Matrix {
  return [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
  ];
}

export function translate(m: Matrix, x: number, y: number): Matrix {
  return [m[0], m[1], m[2], m[3], m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const det = a * d - b * c;
  return det ? [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det] : undefined;
}

export function mapPoint(m: Matrix, x: number, y: number): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** The upright rectangle around a transformed one. */
export function mapRect(m: Matrix, { x, y, width, height }: Rect): Rect {
  if (m[0] === 1 && m[1] === 0 && m[2] === 0 && m[3] === 1) return { x: x + m[4], y: y + m[5], width, height };
  const corners = [x, x + width].flatMap((left) => [y, y + height].map((top) => mapPoint(m, left, top)));
  return union(corners.map((corner) => ({ ...corner, width: 0, height: 0 })));
}
