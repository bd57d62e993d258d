import type { ListView } from '../list-view';
import { stalled } from '../misses';
import { type Entry, isAt } from '../scan/entry';
import type { Scan } from '../scan/scan';
import { advance, type Sight } from './advance';
import type { Alignment, Trail } from './align';
import { changesAt, Ends, isProven } from './ends';
import { vet } from './vet';

const TRAIL_LENGTH = 12;
const MAX_ROUNDS = 50;

/** `hasty` reads rows as soon as they are there, `framed` once they hold still, `rested` once the page is idle too. */
export type Care = 'hasty' | 'framed' | 'rested';

/** Goes down a list one window at a time, and gives each entry once. */
export class Walker {
  /** The weakest of the joins so far. */
  certainty: Alignment['certainty'] = 'proven';
  /** How many rows it has passed, counting from the start of the list. */
  count: number;
  #trail: Trail;
  #extent: number;

  constructor(
    private readonly view: ListView,
    private readonly care: Care,
    entries: readonly Entry[],
    first: number,
  ) {
    this.count = first + entries.filter((entry) => entry.isRow).length;
    this.#trail = { entries: entries.slice(-TRAIL_LENGTH), scan: view.scan(), keepsNodes: false };
    this.#extent = this.#trail.scan.extent;
  }

  /** Reads the trail again, after the list was moved sideways and drew other columns. */
  refresh(): void {
    const scan = this.view.scan();
    const entries = this.#trail.entries.map((old) => scan.entries.find((entry) => isAt(entry, old)) ?? old);
    this.#trail = { ...this.#trail, entries, scan };
  }

  /** The next entries, or undefined at the true end. */
  async next(): Promise<Entry[] | undefined> {
    const { view } = this;
    const { scan, entries } = this.#trail;
    const anchor = entries.at(-1) as Entry;
    const isKnownEnd =
      scan.entries.at(-1) === anchor && isProven(view, scan, 'end') && !view.memory.of(Ends).growsAtEnd;
    if (isKnownEnd && view.scan() === scan) return undefined;
    for (let [rounds, hasWaited] = [0, false]; rounds < MAX_ROUNDS; rounds++) {
      const sight = await advance(view, this.#trail, this.count);
      if (sight.fresh.length > 0) {
        if ((await this.#letSentinelLeave(sight.scan)) || !(await this.#holdsStill(sight))) continue;
        view.memory.of(Ends).growsAtEnd ||= hasWaited;
        return this.#accept(sight);
      }
      if (!(await this.#goesOn(sight))) return void this.#note(sight.alignment);
      hasWaited = true;
    }
    throw stalled(view, 'The rows after that keep changing.', this.count, anchor);
  }

  /** Whether the list changes when its end is reached. */
  async #goesOn({ scan }: Sight): Promise<boolean> {
    const { view } = this;
    if (isProven(view, scan, 'end') && !(view.memory.of(Ends).growsAtEnd && view.pace.isPageBusy)) return false;

    const { start, range } = view.port;
    if (view.ownsScroller && start < range - 1 && range < Infinity) view.scrollTo(range);
    return changesAt(view, scan, 'end');
  }

  /**
   * A feed's observer asks for more when its sentinel comes into view, so it must first have seen it go. Tells
   * whether the list changed meanwhile.
   */
  async #letSentinelLeave(scan: Scan): Promise<boolean> {
    const { port, context } = this.view;
    const before = this.#extent;
    this.#extent = scan.extent;
    if (scan.extent <= before || port.end <= before - port.size) return false;
    await context.host.frame();
    return this.view.scan() !== scan;
  }

  #note(alignment: Alignment | undefined): void {
    const certainty = alignment?.certainty ?? 'proven';
    if (certainty !== 'proven' && this.certainty !== 'unsure') this.certainty = certainty;
  }

  #accept({ scan, alignment, fresh }: Sight): Entry[] {
    this.#note(alignment);
    const trail = this.#trail;
    const hasMoved = scan.entries[0]?.start !== trail.scan.entries[0]?.start;
    const keepsNodes = trail.keepsNodes || (alignment?.keptNode === true && hasMoved);
    this.#trail = { entries: [...trail.entries, ...fresh.slice(-TRAIL_LENGTH)].slice(-TRAIL_LENGTH), scan, keepsNodes };
    for (const entry of fresh) if (entry.isRow) this.count++;
    return fresh;
  }

  async #holdsStill({ scan, fresh }: Sight): Promise<boolean> {
    const { view, care } = this;
    const isSame = (entry: Entry, at: number): boolean => {
      const was = scan.entries[at];
      return entry.key === was?.key && entry.start === was.start && entry.slot === was.slot;
    };
    const hasChanged = (): true | undefined => {
      const { entries, extent } = view.scan();
      return extent !== scan.extent || entries.length !== scan.entries.length || !entries.every(isSame) || undefined;
    };
    if (
      care !== 'hasty' &&
      (await (care === 'framed' ? view.pace.briefly(hasChanged) : view.pace.whileBusy(hasChanged)))
    )
      return false;
    return vet(view, fresh, this.#trail.scan);
  }
}
