import { perStyle, type Style } from '../cascade/style';
import { parseLength, resolve } from '../css/lengths';
import { parseCall, split } from '../css/syntax';
import { IDENTITY, type Matrix, multiply, translate } from './matrix';

const distance = (text: string | undefined, base: number): number => resolve(parseLength(text ?? '0') ?? 0, base);
const factor = (text = '1'): number => parseFloat(text) / (text.endsWith('%') ? 100 : 1);
const radians = (text = '0'): number => (parseFloat(text) * Math.PI) / 180;

/** A turn about an axis in space, seen from the front with no perspective. */
function rotation(x: number, y: number, z: number, angle: number): Matrix {
  const length = Math.hypot(x, y, z) || 1;
  const [u, v, w] = [x / length, y / length, z / length];
  const [cos = 1, sin = 0] = [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-12 ? 0 : value));
  const rest = 1 - cos;
  return [cos + u * u * rest, u * v * rest + w * sin, u * v * rest - w * sin, cos + v * v * rest, 0, 0];
}

function functionMatrix(name: string, values: readonly string[], width: number, height: number): Matrix {
  const [first, second] = values;
  const at = (index: number): number => Number(values[index]);
  switch (name) {
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return [1, 0, 0, 1, distance(first, width), distance(second, height)];
    case 'translatey':
      return [1, 0, 0, 1, 0, distance(first, height)];
    case 'scale':
    case 'scale3d':
      return [factor(first), 0, 0, factor(second ?? first), 0, 0];
    case 'scalex':
      return [factor(first), 0, 0, 1, 0, 0];
    case 'scaley':
      return [1, 0, 0, factor(first), 0, 0];
    case 'rotate':
    case 'rotatex':
    case 'rotatey':
    case 'rotatez':
      return rotation(
        Number(name === 'rotatex'),
        Number(name === 'rotatey'),
        Number(!/[xy]$/.test(name)),
        radians(first),
      );
    case 'rotate3d':
      return rotation(at(0), at(1), at(2), radians(values[3]));
    case 'skew':
    case 'skewx':
      return [1, Math.tan(radians(second)), Math.tan(radians(first)), 1, 0, 0];
    case 'skewy':
      return [1, Math.tan(radians(first)), 0, 1, 0, 0];
    case 'matrix':
      return [at(0), at(1), at(2), at(3), at(4), at(5)];
    case 'matrix3d':
      return [at(0), at(1), at(4), at(5), at(12), at(13)];
    default:
      return IDENTITY;
  }
}

/** The matrix of a `transform` value, for a box of the given size. */
export function parseTransform(text: string, width: number, height: number): Matrix {
  const shift = /^translate(y?)\((?:(-?[\d.]+)px, ?)?(-?[\d.]+)px\)$/.exec(text);
  // This is how a virtual list places each of its rows.
  if (shift && (shift[1] || shift[2])) return [1, 0, 0, 1, Number(shift[2] ?? 0), Number(shift[3])];
  let matrix = IDENTITY;
  for (const part of split(text.replace(/\)(?=[a-z])/g, ') '), ' ')) {
    const call = parseCall(part);
    if (call) matrix = multiply(matrix, functionMatrix(call.name, split(call.inner, ','), width, height));
  }
  return matrix.some(Number.isNaN) ? IDENTITY : matrix;
}

export function originOf(style: Style, width: number, height: number): [number, number] {
  const [first = 'center', second = 'center'] = split(style.get('transform-origin'), ' ');
  const swapped = /top|bottom/.test(first) || /left|right/.test(second);
  const place = (text: string, base: number): number =>
    distance(
      text
        .replace(/left|top/, '0%')
        .replace('center', '50%')
        .replace(/right|bottom/, '100%'),
      base,
    );
  return [place(swapped ? second : first, width), place(swapped ? first : second, height)];
}

/** `translate`, `rotate` and `scale`, written as the functions that go before those of `transform`. */
const leadingFunctions = perStyle((style) =>
  ['translate', 'rotate', 'scale']
    .filter((name) => style.sets(name))
    .map((name) => {
      const values = split(style.get(name), ' ');
      const axis = name === 'rotate' && values.length > 1 ? (values.length > 2 ? '3d' : values.shift()) : '';
      return `${name}${axis}(${values.join()}) `;
    })
    .join(''),
);

/** All that a style does to its box, from the box's own corner. */
export function transformOf(style: Style, width: number, height: number): Matrix {
  const text = leadingFunctions(style.shared) + style.get('transform');
  const matrix = parseTransform(text, width, height);
  if (matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1) return matrix;
  const [x, y] = originOf(style, width, height);
  return translate(multiply([1, 0, 0, 1, x, y], matrix), -x, -y);
}
