import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import type { Side } from './rows/room';
import { RowFinder } from './rows/row-finder';
import type { Scan } from './rows/scan';
import type { Scroller } from './scrolling/scroller';
import { Landmarks } from './walking/landmarks';

/** What has been learnt about one list. All of it is checked against the page again before it is relied on. */
export class ListMemory {
  readonly finder: RowFinder;
  readonly landmarks = new Landmarks();
  /** The scroller, and the track that it was found for. */
  scroller: { readonly value: Scroller; readonly track: Element } | undefined;
  /** The element that offered an adapter protocol. */
  adapterElement: Element | undefined;
  /** The last scan, until the page changes. */
  watched: { readonly scan: Scan; readonly observer: MutationObserver } | undefined;
  /** How each end looked when waiting there brought no more rows. */
  readonly ends: Partial<Record<Side, string>> = {};
  /** Waiting at an end has brought more rows. */
  hasGrown = false;
  /** Whether the list has been seen with rows, or waited for without. */
  hasSettled = false;
  /** Its index attribute turned out not to be the position. */
  distrustsIndex = false;
  /** Its length has changed from scrolling alone, so the places of undrawn rows are estimates. */
  estimates = false;
  /** Below 1 for a list whose rows move further than it is scrolled. */
  stride = 1;
  /** The least that it has drawn before the port, in sweeps over rows of one size, and how often that was seen. */
  lead = { length: Infinity, samples: 0 };
  /** Some element has been seen to be a row. */
  hasShownRows = false;
  /** It draws new rows hidden, and shows them once measured. */
  unveils = false;
  readonly shownSlots = new WeakSet<Element>();
  /** For each sign that a row is not filled in yet: how often waiting changed nothing, or `late` once it did. */
  readonly signs = new Map<string, number | 'late'>();
  /** What rows have been seen to show before their own content. */
  readonly standIns = new Set<string>();
  /** Whether it draws only the columns in view, by the width that it had when that was tried. */
  readonly virtualColumns = new Map<number, boolean>();
  /** Where each recent row handle found its row. */
  readonly picks = new Map<string, { readonly position: number; readonly version: string }>();
  /** The rows that `children` set out to visit, and the last that it reached. */
  readonly surveys = new Map<
    string,
    { readonly keys: readonly string[]; readonly all: ReadonlySet<string>; reached: number }
  >();

  constructor(list: Element, spec: ListSpec) {
    this.finder = new RowFinder(list, spec);
  }
}

const makeMemories = (): WeakMap<Element, Map<string, ListMemory>> => new WeakMap();

export function memoryOf(list: Element, spec: ListSpec, context: Context): ListMemory {
  const all = context.keep(makeMemories);
  const bySpec = all.get(list) ?? new Map<string, ListMemory>();
  const key = JSON.stringify(spec);
  const memory = bySpec.get(key) ?? new ListMemory(list, spec);
  all.set(list, bySpec.set(key, memory));
  return memory;
}

/** Adds to a map that keeps only its latest entries. */
export function keepLatest<Value>(map: Map<string, Value>, key: string, value: Value, limit: number): void {
  map.delete(key);
  map.set(key, value);
  if (map.size > limit) map.delete(map.keys().next().value as string);
}
