// The landmarks of one walk. A long list has hundreds of thousands, so they are kept as columns of numbers.
import type { Mark, Place } from '../scan/entry';

export interface Landmark extends Pick<Mark, 'start' | 'end' | 'lane' | 'index' | 'isRow'> {
  /** For furniture, that of the next row. */
  readonly position: number;
  /** A hash of its key. */
  readonly digest: number;
}

/** FNV-1a. */
function digestOf(key: string): number {
  let digest = 0x811c9dc5 | 0;
  for (let at = 0; at < key.length; at++) digest = Math.imul(digest ^ key.charCodeAt(at), 0x01000193);
  return digest;
}

export const shows = (landmark: Landmark | undefined, key: string): boolean => landmark?.digest === digestOf(key);

const placeOf = (start: number, lane: number): number => Math.round(start) * 256 + lane;

/** The last of `length` rising values that is at most `wanted`, or -1. */
function lastUpTo(wanted: number, length: number, valueAt: (at: number) => number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) <= wanted) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export class LandmarkRun {
  readonly #starts: Float64Array;
  readonly #sizes: Float32Array;
  readonly #lanes: Uint16Array;
  readonly #indexes: Float64Array;
  readonly #digests: Int32Array;
  /** How many rows of the run come before each landmark, and before its end. */
  readonly #rowsBefore: Int32Array;
  /** The landmarks' numbers, in the order of their places. */
  readonly #byPlace: Int32Array;
  readonly #first: number;
  readonly #end: number;

  constructor(marks: readonly Mark[], first: number) {
    this.#starts = Float64Array.from(marks, ({ start }) => start);
    this.#sizes = Float32Array.from(marks, ({ start, end }) => end - start);
    this.#lanes = Uint16Array.from(marks, ({ lane }) => lane);
    this.#indexes = Float64Array.from(marks, ({ index }) => index ?? NaN);
    this.#digests = Int32Array.from(marks, ({ key }) => digestOf(key));
    let rows = 0;
    this.#rowsBefore = Int32Array.from([0, ...marks.map(({ isRow }) => (rows += Number(isRow)))]);
    this.#byPlace = Int32Array.from(marks.map((_, at) => at).sort((a, b) => this.#placeAt(a) - this.#placeAt(b)));
    this.#first = first;
    this.#end = first + rows;
  }

  /** Whether it has every row that the other has, and no fewer landmarks. */
  covers(other: LandmarkRun): boolean {
    const isInside = this.#first <= other.#first && other.#end <= this.#end;
    return isInside && other.#byPlace.length <= this.#byPlace.length;
  }

  atPosition(position: number): Landmark | undefined {
    if (position < this.#first || position >= this.#end) return undefined;
    return this.#at(lastUpTo(position - this.#first, this.#starts.length, (at) => this.#rowsBefore[at] as number));
  }

  atPlaceOf({ start, lane }: Place): Landmark | undefined {
    const [place, order] = [placeOf(start, lane), this.#byPlace];
    const at = order[lastUpTo(place, order.length, (rank) => this.#placeAt(order[rank] as number))];
    return at !== undefined && this.#placeAt(at) === place ? this.#at(at) : undefined;
  }

  #placeAt(at: number): number {
    return placeOf(this.#starts[at] as number, this.#lanes[at] as number);
  }

  #at(at: number): Landmark {
    const [start, index, before] = [this.#starts[at]!, this.#indexes[at]!, this.#rowsBefore[at]!];
    return {
      start,
      end: start + this.#sizes[at]!,
      lane: this.#lanes[at]!,
      index: Number.isNaN(index) ? undefined : index,
      isRow: this.#rowsBefore[at + 1] !== before,
      position: this.#first + before,
      digest: this.#digests[at]!,
    };
  }
}
