import type { ListSpec } from '../../../protocol/lists';
import type { Context } from '../../context';
import { childrenOf, containsDeep, selfAndAncestors, styleOf } from '../../dom/tree';
import { type Look, lookAt } from '../../matching/look';
import { findTrack } from './find-track';
import { Hints, outermost, rootsOf } from './hints';
import { hasContent, hasHolderRole, hasRowRole, isChrome, isOnlyChrome, shapeOf } from './traits';

/** Finds the elements that take up a list's length: its rows or their wrappers, and whatever lies between them. */
export class RowFinder {
  #track: Element | undefined;
  /** The shape that rows had when there were several, which tells one row from its own cells later. */
  shape: string | undefined;
  #surroundings = '';
  #hasGroups = false;

  constructor(
    private readonly list: Element,
    private readonly spec: ListSpec,
  ) {}

  /** The element whose children are the slots, as last found. */
  get track(): Element {
    return this.#track ?? this.list;
  }

  /** Makes the next look think again. Within a command the track is only checked, which is much cheaper. */
  doubt(): void {
    this.#surroundings = '';
  }

  slots(context: Context): Element[] {
    if (!this.#hasGroups && this.#surroundings === this.#describeSurroundings()) return this.#childSlots(this.track);
    const look = lookAt(context, this.list);
    const hints = new Hints(this.list, this.spec, look);
    const found = findTrack(this.list, hints);
    if (!this.#isStillTrack(found)) this.#track = found;
    this.#hasGroups = false;
    const slots = this.#ungroup(this.#childSlots(this.track), hints);
    const filled = slots.slice(0, 9).filter((slot) => hasContent(slot));
    const middle = filled[filled.length >> 1];
    this.#surroundings = filled.length > 2 ? this.#describeSurroundings() : '';
    if (middle && filled.length > 1) this.shape = shapeOf(middle);
    return slots;
  }

  /** The element of a slot that the item's root matches, or the slot itself if there is no root. */
  rootIn(slot: Element, look: Look): Element | undefined {
    const roots = rootsOf(this.spec);
    return roots ? outermost([slot], roots, look)[0] : slot;
  }

  #childSlots(parent: Element): Element[] {
    return childrenOf(parent).filter((child, at) => !(at < 3 ? isOnlyChrome(child) : isChrome(child)));
  }

  /** Whether `found` is only the inside of the one row that is left in the known track. */
  #isStillTrack(found: Element): boolean {
    const track = this.#track;
    if (!track || !containsDeep(this.list, track) || !containsDeep(track, found)) return false;
    const row = selfAndAncestors(found).find((one) => childrenOf(track).includes(one));
    return row !== undefined && shapeOf(row) === this.shape && !(hasHolderRole(row) && !hasRowRole(row));
  }

  /** Opens each slot that holds several rows: a table's body, a section, a line of tiles. */
  #ungroup(slots: Element[], hints: Hints): Element[] {
    const isGroup = (slot: Element): boolean => {
      if (hints.isExact) return hints.rowsIn(slot) > 1;
      if (slot.localName === 'tbody' || /^(row)?group$/.test(slot.getAttribute('role') ?? '')) return true;
      const isPage = this.shape?.endsWith('.') === false && shapeOf(slot) !== this.shape && !hasRowRole(slot);
      if (isPage && childrenOf(slot).filter((child) => shapeOf(child) === this.shape).length > 1) return true;
      // A field that is there twice, as a direct child, is only ambiguous.
      return hints.rowsIn(slot) > 1 && !hasRowRole(slot) && !childrenOf(slot).some((child) => hints.isMatch(child));
    };
    const shapes = new Set(slots.filter(isGroup).map(shapeOf));
    if (shapes.size === 0) return slots;
    this.#hasGroups = true;
    // The last line of tiles may hold only one.
    const isShortGroup = (slot: Element): boolean =>
      shapes.has(shapeOf(slot)) &&
      hints.rowsIn(slot) === 1 &&
      !hints.isMatch(slot) &&
      (hints.isExact || !childrenOf(slot).some((child) => hints.isMatch(child)));
    return slots.flatMap((slot) => {
      if (!isGroup(slot) && !isShortGroup(slot)) return [slot];
      const members = this.#childSlots(slot).filter(
        (member, at) => at > 0 || hints.rowsIn(member) > 0 || !/^h[1-6]$/.test(member.localName),
      );
      return styleOf(slot).display === 'none' ? [] : this.#ungroup(members, hints);
    });
  }

  /** Changes when the track leaves the list, or a neighbour that may hold more rows comes or is filled. */
  #describeSurroundings(): string {
    const line = selfAndAncestors(this.track);
    const depth = line.indexOf(this.list);
    if (!this.#track || depth < 0) return 'lost';
    return `in ${line
      .slice(1, depth + 1)
      .map((parent) =>
        childrenOf(parent)
          .map((child) => Math.sign(child.childElementCount))
          .join(''),
      )
      .join()}`;
  }
}
