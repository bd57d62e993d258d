/** Returns a whole number of at least `least`, or throws an error that names it. */
export function checkWhole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number of at least ${least}, but is ${String(value)}.`);
}

/** Returns a length in pixels, or throws an error that names it. */
export function checkSize(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new RangeError(`${name} must be a positive number of pixels, but is ${String(value)}.`);
}

/** Throws unless a list of `count` items has this position. */
export function checkPosition(position: number, count: number): void {
  if (checkWhole('A position', position, 0) < count) return;
  throw new RangeError(`There is no position ${position}: the adapter's item count is ${count}.`);
}
