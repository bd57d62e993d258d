import type { AdapterProtocol } from '../../protocol/adapter';
import { count } from '../../protocol/text';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childrenOf } from '../dom/tree';
import { type Look, lookAt } from '../matching/look';
import { Miss } from '../miss';
import { isSkeleton } from '../settling/loaders';
import type { ListAtHand } from './list-view';
import { endless, keptChanging, stalled, tooLong } from './misses';
import { outermost, rootsOf } from './rows/kinds';
import { contentOf } from './rows/markup';
import type { Ambiguity } from './rows/reading';
import { keepingPlace } from './scrolling/keeping-place';
import type { Scroller } from './scrolling/scroller';
import { outwaitScrolling } from './settling';
import { Harvest, type Reader, type RowSource, type ShownRow } from './source';
import { Ends, noteGrowthAtStart } from './walking/ends';
import { showAtRest } from './walking/rest';
import { bringOnScreen, placeOf } from './walking/reveal';

const MAX_PASSES = 4;

/** A protocol, and the element that it is asked about. */
export interface Adapter {
  readonly protocol: AdapterProtocol;
  readonly element: Element;
}

/** The rows of a list that offers the adapter protocol. Positions are the adapter's. */
export class AdapterRows implements RowSource {
  constructor(
    readonly at: ListAtHand,
    readonly adapter: Adapter,
    private readonly scroller: Scroller | undefined,
  ) {}

  get data(): ArrayLike<unknown> {
    return this.adapter.protocol.getData(this.adapter.element);
  }

  async size(): Promise<number> {
    await this.#loadStart();
    while (await this.#loadsMore('end'));
    return this.data.length;
  }

  async show(wanted: number | 'last', isLoaded: boolean = false): Promise<ShownRow | number> {
    if (!isLoaded) await this.#loadStart();
    const position = wanted === 'last' ? (await this.size()) - 1 : wanted;
    while (position >= this.data.length && (await this.#loadsMore('end')));
    if (position < 0 || position >= this.data.length) return this.data.length;
    const place = (): Promise<ShownRow> => this.#place(position);
    return this.scroller ? showAtRest(this.at, this.scroller, place) : place();
  }

  async sweep<Value>(reader: Reader<Value>): Promise<Value[]> {
    await this.#loadStart();
    if (reader.stop?.needsEnd !== false && this.data.length > this.at.spec.maxItems) {
      throw tooLong(this.at, `Its adapter holds ${count(this.data.length, 'item')}. onData finds one with no sweep.`);
    }
    for (let passes = 0; passes < MAX_PASSES; passes++) {
      const values = await this.#pass(reader);
      if (values) return values;
    }
    throw keptChanging(this.at, MAX_PASSES);
  }

  readRow<Value>({ element, key }: ShownRow, reader: Reader<Value>): Promise<Value> {
    return Promise.resolve(reader.read(element, key, lookAt(this.at.context, this.at.list)));
  }

  showColumn(row: ShownRow): Promise<ShownRow> {
    return Promise.resolve(row);
  }

  async revisit(position: number): Promise<ShownRow[]> {
    await this.#reveal(Math.max(0, position - (this.#drawn().size >> 1)));
    await this.#reveal(position);
    return [...this.#drawn()].sort(([a], [b]) => a - b).flatMap(([at, slot]) => this.#rowOf(slot, at) ?? []);
  }

  version(): string {
    return String(this.data.length);
  }

  ambiguities(): [number, Ambiguity][] {
    return [];
  }

  furniture(): readonly Element[] {
    return [];
  }

  async scrollTo(side: 'start' | 'end'): Promise<void> {
    await this.show(side === 'start' ? 0 : 'last');
  }

  keepingPlace<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.scroller ? keepingPlace(this.at, this.scroller, work, () => true) : work();
  }

  /** The element that the protocol knows as the row, which the item's root may be inside. */
  slotOf(row: Element): Element {
    const { protocol, element } = this.adapter;
    let slot = row;
    while (protocol.getPosition(element, slot) === undefined && dom.parentElement(slot))
      slot = dom.parentElement(slot) as Element;
    return slot;
  }

  /** Reads every row once, or gives undefined if the data changed under it. */
  async #pass<Value>(reader: Reader<Value>): Promise<Value[] | undefined> {
    const { context, list, spec } = this.at;
    const harvest = new Harvest(reader);
    const { values } = harvest;
    let { length } = this.data;
    let last: ShownRow | undefined;
    for (let ahead = 0, lastLead = 0; values.length < this.data.length || (await this.#loadsMore('end'));) {
      if (values.length >= spec.maxItems)
        throw this.at.memory.of(Ends).growsAtEnd ? endless(this.at, 'end') : tooLong(this.at, undefined);
      // A protocol may scroll no further than it must, so ask for the far side of the next window.
      const target = Math.min(this.data.length - 1, values.length + ahead);
      await this.#reveal(target);
      const lead = this.#leadOf(target);
      if (this.data.length !== length && last) {
        if ((await this.#reveal(last.position)).key !== last.key) return undefined;
        length = this.data.length;
      }
      if (values.length >= this.data.length) return undefined;
      await this.#reveal(values.length);
      if (this.data.length !== length && last) continue;
      const [drawn, look] = [this.#drawn(), lookAt(context, list)];
      for (
        let slot = drawn.get(values.length);
        slot && values.length < spec.maxItems;
        slot = drawn.get(values.length)
      ) {
        const row = this.#rowOf(slot, values.length, look);
        if (!row) break;
        if (harvest.add(reader.read(row.element, row.key, look))) return values;
        last = row;
      }
      // Rows that differ in size make the lead differ, and too long a step costs a second drawing.
      ahead = Math.min(lead, lastLead);
      lastLead = lead;
      this.at.pace.report(values.length);
    }
    return values.length === this.data.length ? values : undefined;
  }

  /** How many rows are drawn just before this one. */
  #leadOf(position: number): number {
    const drawn = this.#drawn();
    let lead = 0;
    while (drawn.has(position - lead - 1)) lead++;
    return lead;
  }

  #drawn(): Map<number, Element> {
    const { protocol, element } = this.adapter;
    const drawn = new Map<number, Element>();
    const enter = (parent: Element): void => {
      for (const child of childrenOf(parent)) {
        const position = protocol.getPosition(element, child);
        if (typeof position !== 'number' || !(position >= 0)) enter(child);
        else if (!drawn.has(position)) drawn.set(position, child);
      }
    };
    enter(element);
    return drawn;
  }

  /** The row in a slot, unless it is still a placeholder. */
  #rowOf(slot: Element, position: number, look: Look = lookAt(this.at.context, this.at.list)): ShownRow | undefined {
    const { spec } = this.at;
    const { protocol, element } = this.adapter;
    if (spec.placeholder ? outermost([slot], [spec.placeholder], look).length > 0 : isSkeleton(slot)) return undefined;
    const roots = rootsOf(spec);
    return {
      element: (roots && outermost([slot], roots, look)[0]) ?? slot,
      position,
      key: contentOf(slot).replace(/\s+/g, ' ').trim(),
      holds: () => dom.isConnected(slot) && protocol.getPosition(element, slot) === position,
    };
  }

  /** Has the row drawn, and scrolls to where all of it shows. */
  async #place(position: number): Promise<ShownRow> {
    const { scroller } = this;
    let row = await this.#reveal(position);
    const port = scroller?.read();
    const place = port && placeOf(this.at, port.spanOf(boxOf(row.element)), port);
    if (scroller && place?.offset !== undefined) {
      this.at.pace.scroll(scroller, place.offset);
      row = await this.#reveal(position);
    }
    if (bringOnScreen(row.element, scroller?.axis ?? 'y', place?.room ?? Infinity)) {
      await this.at.context.host.frame();
      row = await this.#reveal(position);
    }
    return row;
  }

  async #reveal(position: number): Promise<ShownRow> {
    const { protocol, element } = this.adapter;
    const probe = (): ShownRow | undefined => {
      if (position >= this.data.length)
        throw new Miss('LIST_NOT_READY', `Row ${position} went away as it was scrolled to.`);
      const slot = protocol.isRevealed(element, position) ? this.#drawn().get(position) : undefined;
      return slot && this.#rowOf(slot, position);
    };
    const drawn = probe();
    if (drawn && !this.at.pace.isOwed) return drawn;
    if (!drawn) this.at.pace.provoke(() => protocol.reveal(element, position));
    const row = await this.at.pace.patiently(probe);
    if (row) return row;
    const isClaimed = protocol.isRevealed(element, position);
    const why = !isClaimed
      ? 'isRevealed stays false'
      : this.#drawn().has(position)
        ? 'it is still a placeholder'
        : 'getPosition gives its position for no element';
    throw stalled(this.at, `Its adapter was asked to reveal row ${position}, but ${why}.`);
  }

  /** A list that opens away from its start may load more there, which would change every position. */
  async #loadStart(): Promise<void> {
    const { memory, isFromEnd } = this.at;
    const { proven } = memory.of(Ends);
    if (proven.start === undefined && (isFromEnd || (this.scroller?.read().start ?? 0) > 0)) {
      while (await this.#loadsMore('start')) noteGrowthAtStart(this.at);
    }
    proven.start = 'loaded';
  }

  async #loadsMore(side: 'start' | 'end'): Promise<boolean> {
    const { scroller, at } = this;
    const ends = at.memory.of(Ends);
    const { length } = this.data;
    if (!scroller || ends.proven[side] === String(length)) return false;
    const { start, range } = scroller.read();
    if (range > 0 && range < Infinity && (side === 'start' || start < range - 1))
      at.pace.scroll(scroller, side === 'end' ? range : 0);
    if (!(await outwaitScrolling(at, () => this.data.length !== length || undefined))) {
      ends.proven[side] = String(length);
      return false;
    }
    await at.context.host.frame();
    ends.growsAtEnd ||= side === 'end' && this.data.length > length;
    if (this.data.length > Math.max(length, at.spec.maxItems)) throw endless(at, side);
    return true;
  }
}
