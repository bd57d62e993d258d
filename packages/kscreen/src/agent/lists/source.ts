import type { Look } from '../matching/look';
import type { ListAtHand } from './list-view';
import type { RowElements } from './row-look';
import type { Ambiguity } from './rows/reading';

/** A row that is on screen. */
export interface ShownRow extends RowElements {
  readonly position: number;
  /** What it shows. */
  readonly key: string;
  /** Whether the element still stands for this position. */
  holds(): boolean;
}

/** What a sweep takes from each row. */
export interface Reader<Value> {
  /** Called before each pass, since a sweep may start again. */
  begin?(): void;
  /** `earlier` is what other columns of the same row gave. */
  read(row: Element, key: string, look: Look, earlier?: Value): Value;
  /** Is shown what lies between the rows. */
  pass?(furniture: Element, look: Look): void;
  /** Whether columns that are not drawn could change this value. */
  wantsColumns?(value: Value): boolean;
  /** The sweep stops at the `limit`-th value that `counts`. With no limit it needs the whole list. */
  readonly stop?: { readonly limit: number; counts(value: Value): boolean; readonly needsEnd: boolean };
  /** It depends on whether a row is visible, so it cannot read one that is about to be. */
  readonly needsVisible?: boolean;
}

/** The rows of a list, by whatever evidence there is. Every answer is about the whole list. */
export interface RowSource {
  readonly at: ListAtHand;
  size(): Promise<number>;
  /** Brings a row on screen. Gives the list's size if it has no such row. */
  show(position: number | 'last'): Promise<ShownRow | number>;
  /** Gives one value a row, from the first. */
  sweep<Value>(reader: Reader<Value>): Promise<Value[]>;
  /** Reads one shown row, in all its columns. */
  readRow<Value>(row: ShownRow, reader: Reader<Value>): Promise<Value>;
  /** Brings in the columns in which `test` holds, and gives the row as it is then. */
  showColumn(row: ShownRow, test: (row: RowElements) => boolean): Promise<ShownRow>;
  /** Shows a row that a sweep has passed, by going back to it rather than from the start, with the rows around it. */
  revisit(position: number): Promise<ShownRow[]>;
  /** Changes when rows come or go. Undefined if that cannot be told, or a new search is cheap. */
  version(): string | undefined;
  /** The ambiguities about the rows that have been passed, by their position. */
  ambiguities(): [position: number, ambiguity: Ambiguity][];
  /** What the list shows that is no row. */
  furniture(): readonly Element[];
  /** Scrolls to the very start or end, past any header or footer. */
  scrollTo(side: 'start' | 'end'): Promise<void>;
  /** Does work that scrolls, and then goes back to where the list was. */
  keepingPlace<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Collects a reader's values, and tells when to stop. */
export class Harvest<Value> {
  readonly values: Value[] = [];
  #counted = 0;

  constructor(private readonly reader: Reader<Value>) {
    reader.begin?.();
  }

  /** Tells whether that was the last one needed. */
  add(value: Value): boolean {
    const { stop } = this.reader;
    this.values.push(value);
    return stop !== undefined && stop.counts(value) && ++this.#counted >= stop.limit;
  }
}

const OF_VISIBILITY = /^(visible|invisible|displayed\w*|completelyDisplayed|clickable|name|alpha)$/;

/** Whether any matcher in this data could answer otherwise for a row that is hidden until it has been measured. */
export function restsOnVisibility(data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return false;
  const { $match, name = '' } = data as { $match?: string; name?: string };
  if ($match === 'custom' || ($match === 'property' && OF_VISIBILITY.test(name))) return true;
  return Object.values(data).some(restsOnVisibility);
}
