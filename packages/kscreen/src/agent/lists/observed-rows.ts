import { dom } from '../dom/standard';
import { lookAt } from '../matching/look';
import { isInPlace, LastScan, type ListView } from './list-view';
import { stalled } from './misses';
import { lookInside, type RowElements } from './row-look';
import type { Ambiguity } from './rows/reading';
import type { Scan } from './scan/scan';
import { boxOfSlot } from './scan/row-box';
import { type Entry, isAt, sizeOf } from './scan/entry';
import { columnScroller, panAcross } from './scrolling/columns';
import { keepingPlace } from './scrolling/keeping-place';
import { Harvest, type Reader, restsOnVisibility, type RowSource, type ShownRow } from './source';
import { comeBack } from './walking/come-back';
import { isProven } from './walking/ends';
import { isWorthJumping, jump } from './walking/jump';
import { Landmarks, type Stretch, stretchOf } from './walking/landmarks';
import { refuseIfTooFar } from './walking/reach';
import { showAtRest } from './walking/rest';
import { isPlacedForAction, offsetToCentre, reveal } from './walking/reveal';
import { LateContent, vetInView } from './walking/vet';
import { type Visitor, walk } from './walking/walk';

const rowAt = (stretch: Stretch | undefined, position: number): Entry | undefined =>
  stretch?.rows[position - stretch.first];

/**
 * Where is row N? This answers for a list that offers no adapter. Rows are counted from the first, by a walk. Landmarks
 * from an earlier walk, and an index attribute that holds up, only save going all the way.
 */
export class ObservedRows implements RowSource {
  /** `opening` is a scan that was taken for this very question. */
  constructor(
    readonly at: ListView,
    private readonly opening?: Scan,
  ) {}

  async size(): Promise<number> {
    this.#lookAfresh();
    const size = await jump(this.at, Infinity);
    if (typeof size === 'number') return size;
    await refuseIfTooFar(this.at, Infinity);
    const count = await this.#walkTo(Infinity, { readsHidden: !restsOnVisibility(this.at.spec), mayJump: true });
    return typeof count === 'number' ? count : this.size();
  }

  async show(wanted: number | 'last'): Promise<ShownRow | number> {
    const position = wanted === 'last' ? ((await this.#find(Infinity)) as number) - 1 : wanted;
    if (position < 0) return 0;
    return showAtRest(this.at, this.at.scroller, async () => {
      const found = await this.#find(position);
      return typeof found === 'number' ? found : this.#shown(await reveal(this.at, found, position), position);
    });
  }

  async sweep<Value>(reader: Reader<Value>): Promise<Value[]> {
    const { at } = this;
    this.#lookAfresh();
    if (reader.stop?.needsEnd !== false) await refuseIfTooFar(at, Infinity);
    const makeVisitor = (): Visitor & { harvest: Harvest<Value> } => {
      const harvest = new Harvest(reader);
      return {
        harvest,
        pass: ({ slot, state }) => state === 'ready' && reader.pass?.(slot, lookAt(at.context, at.list)),
        visit: async (rows, _first, moved) =>
          (await this.#read(rows, reader, moved)).some((value) => harvest.add(value)),
      };
    };
    return (await this.#walk(makeVisitor, !reader.needsVisible && !restsOnVisibility(at.spec))).visitor.harvest.values;
  }

  async readRow<Value>(row: ShownRow, reader: Reader<Value>): Promise<Value> {
    const entries = this.at.scan().entries.filter(({ element }) => element === row.element);
    const [value] = await this.#read(entries, reader, () => undefined);
    return (
      value ??
      reader.read(row.element, row.key, lookInside(row, this.at.context) ?? lookAt(this.at.context, this.at.list))
    );
  }

  async showColumn(row: ShownRow, test: (row: RowElements) => boolean): Promise<ShownRow> {
    const { at } = this;
    const before = at.memory.of(Landmarks).at(row.position);
    const live = (): Entry | undefined => at.scan().entries.find((entry) => before && isAt(entry, before));
    if (row.holds() && test(row)) return row;
    const across = await columnScroller(at);
    if (across) await panAcross(at, across, () => [live()].some((entry) => entry && test(entry)), true);
    const entry = live();
    return entry && (across || !row.holds()) ? this.#shown(entry, row.position) : row;
  }

  async revisit(position: number): Promise<ShownRow[]> {
    const stretch = await comeBack(this.at, position);
    if (stretch) return stretch.rows.map((entry, order) => this.#shown(entry, stretch.first + order));
    const row = await this.show(position);
    return typeof row === 'number' ? [] : [row];
  }

  version(): string | undefined {
    const { size, range } = this.at.port;
    const scan = this.at.scan();
    const isCheap = range <= 3 * size && this.at.reaches(scan, 'start') && this.at.reaches(scan, 'end');
    return range > 0 && range < Infinity && !isCheap ? `${range}` : undefined;
  }

  ambiguities(): [number, Ambiguity][] {
    return [...this.at.memory.of(Landmarks).ambiguities];
  }

  furniture(): readonly Element[] {
    return this.at.scan().furniture;
  }

  async scrollTo(side: 'start' | 'end'): Promise<void> {
    const { at } = this;
    await this.show(side === 'start' ? 0 : 'last');
    if (at.ownsScroller) at.scrollTo(side === 'start' ? -Infinity : Infinity);
    await at.context.host.frame();
  }

  keepingPlace<Result>(work: () => Promise<Result>): Promise<Result> {
    const { at } = this;
    const isDrawn = (): boolean =>
      at.scan().entries.some((entry) => entry.end > at.port.start && entry.start < at.port.end);
    return keepingPlace(at, at.scroller, work, isDrawn() ? isDrawn : () => true);
  }

  /** Styles from outside the list can reorder it with no mutation, so an answer about all rows starts from a new scan. */
  #lookAfresh(): void {
    const last = this.at.memory.of(LastScan);
    if (last.current?.scan !== this.opening) last.forget();
  }

  async #walk<One extends Visitor>(
    makeVisitor: () => One,
    readsHidden: boolean,
    from?: Stretch,
  ): ReturnType<typeof walk<One>> {
    this.at.readsHidden = readsHidden;
    try {
      return await walk(this.at, makeVisitor, from);
    } finally {
      this.at.readsHidden = false;
    }
  }

  async #read<Value>(rows: readonly Entry[], reader: Reader<Value>, moved: () => void): Promise<Value[]> {
    const { at } = this;
    const look = lookAt(at.context, at.list);
    let values = rows.map((row) => reader.read(row.element, row.key, lookInside(row, at.context) ?? look));
    const isDone = (): boolean => !values.some((value) => reader.wantsColumns?.(value));
    const across = isDone() ? undefined : await columnScroller(at);
    if (!across) return values;
    const readMore = (): boolean => {
      const [{ entries }, again] = [at.scan(), lookAt(at.context, at.list)];
      values = rows.map((row, order) => {
        const live = entries.find((entry) => isAt(entry, row));
        if (!live) throw stalled(at, 'Its rows moved while their columns were being read.');
        return reader.read(live.element, live.key, lookInside(live, at.context) ?? again, values[order]);
      });
      return isDone();
    };
    await panAcross(at, across, readMore, false);
    moved();
    return values;
  }

  #here(): Stretch | undefined {
    const { at } = this;
    const [scan, landmarks] = [at.scan(), at.memory.of(Landmarks)];
    const counted = isProven(at, scan, 'start') ? landmarks.countFromStart(scan, at.port) : undefined;
    return counted?.entries.length === scan.entries.length ? counted : landmarks.locate(scan, at.port);
  }

  /** Goes to where a row was last seen, and tells what is there now. */
  async #returnTo(position: number): Promise<Stretch | undefined> {
    const { at } = this;
    const mark = at.memory.of(Landmarks).at(position);
    if (!mark || at.port.range === Infinity) return undefined;
    const before = at.scan();
    if (!isPlacedForAction(at, mark, at.port)) at.scrollTo(offsetToCentre(mark, at.port));
    const isThere = (entry: Entry): boolean =>
      entry.end > mark.start && entry.start < mark.end && entry.state !== 'placeholder';
    const hasPlaceholders = (): boolean => at.scan().entries.some(({ state }) => state === 'placeholder');
    const probe = (): true | undefined => at.scan().entries.some(isThere) || undefined;
    if (!(await at.pace.whileBusy(probe)) && hasPlaceholders()) await at.pace.patiently(probe);
    await vetInView(at, before);
    return this.#here() ?? at.pace.whileBusy(() => this.#here());
  }

  /** Gives a stretch that holds the position, or else the list's size. The cheapest way that is sound comes first. */
  async #find(position: number): Promise<Stretch | number> {
    const { at } = this;
    const landmarks = at.memory.of(Landmarks);
    if (at.pace.isPageBusy && at.memory.of(LateContent).isKnown) await vetInView(at, undefined);
    let here = this.#here();
    const known = rowAt(here, position);
    if (here && known && isInPlace(known, at.port)) return here;
    if (known) {
      at.memory.of(LastScan).forget();
      here = undefined;
    }
    const scan = at.scan();
    const isAtEnd = here?.entries.at(-1) === scan.entries.at(-1) && isProven(at, scan, 'end');
    if (here && isAtEnd && position >= here.first) return here.first + here.rows.length;
    const isJustAhead = here && position >= here.first && position < here.first + 2 * here.rows.length + 2;
    if (!isJustAhead) {
      if (landmarks.at(position)) here = await this.#returnTo(position);
      if (here && rowAt(here, position)) return here;
      const jumped = await jump(at, position);
      if (jumped !== undefined) return jumped;
      await refuseIfTooFar(at, position);
      here = this.#here();
      const isBehind = !here || here.first + here.rows.length < landmarks.furthest;
      if (position > landmarks.furthest && isBehind) here = await this.#returnTo(landmarks.furthest);
    }
    const from = here && here.first <= position ? here : undefined;
    return (
      (await this.#walkTo(position, { readsHidden: !isJustAhead, mayJump: !isJustAhead, from })) ?? this.#find(position)
    );
  }

  /**
   * Gives a stretch that holds the position, or else the list's size. Gives undefined once it `mayJump` and that has
   * become worth it: a list may draw one row to measure it, and only then take its length.
   */
  async #walkTo(
    position: number,
    { readsHidden, mayJump, from }: { readsHidden: boolean; mayJump: boolean; from?: Stretch },
  ): Promise<Stretch | number | undefined> {
    const { at } = this;
    const wasShort = mayJump && !isWorthJumping(at);
    const makeVisitor = (): Visitor & { found?: Stretch; canJump?: boolean } => ({
      visit(rows, first) {
        if (position < first + rows.length) this.found = stretchOf(rows, first);
        this.canJump = wasShort && isWorthJumping(at);
        return this.found !== undefined || this.canJump;
      },
    });
    const { visitor, count } = await this.#walk(makeVisitor, readsHidden, from);
    return visitor.found ?? (visitor.canJump ? undefined : count);
  }

  #shown(entry: Entry, position: number): ShownRow {
    const { at } = this;
    const scan = at.scan();
    const holds = (): boolean => {
      if (!dom.isConnected(entry.element)) return false;
      if (at.memory.of(LastScan).current?.scan === scan) return true;
      const { start } = at.port.spanOf(boxOfSlot(entry.slot));
      if (
        entry.isSticky ||
        (Math.abs(start - entry.start) < sizeOf(entry) / 2 && entry.index === undefined && at.port.range < Infinity)
      )
        return true;
      const live = at.scan().entries.find(({ element }) => element === entry.element);
      return (
        live !== undefined &&
        (entry.index === undefined ? live.key === entry.key && at.port.range === Infinity : live.index === entry.index)
      );
    };
    const { element, parts, nested, key } = entry;
    return { element, parts, nested, position, key, holds };
  }
}
