import { formatNumber } from '../css/lengths';
import { IDENTITY, type Matrix } from './matrix';
import { parseTransform } from './transform';

/** Enough of `DOMMatrix` to read a computed `transform` back, which is what pages use it for. */
export class DOMMatrixReadOnly {
  readonly is2D = true;
  readonly #values: Matrix;

  constructor(source: string | Matrix = IDENTITY) {
    this.#values = typeof source === 'string' ? parseTransform(source.toLowerCase(), 0, 0) : source;
    const [a, b, c, d, e, f] = this.#values;
    Object.assign(this, { a, b, c, d, e, f, m11: a, m12: b, m21: c, m22: d, m41: e, m42: f });
  }

  get isIdentity(): boolean {
    return this.#values.every((value, index) => value === IDENTITY[index]);
  }

  toString(): string {
    return `matrix(${this.#values.map(formatNumber).join(', ')})`;
  }
}

export class DOMMatrix extends DOMMatrixReadOnly {}
