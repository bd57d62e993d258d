// Which elements are rows? This is the one place that answers. The evidence, strongest first:
//
//   declared   An item's root. Every match is a row (declared.ts).
//   semantic   `li`, `tr`, the row roles and index attributes.
//   inferred   Repetition and the item's fields. These two find the entries (holders.ts), and each entry must then be
//              accounted for as a row or as furniture (account.ts). One that cannot be carries an ambiguity, and fails any
//              answer that depends on it.
import type { Box } from '../../../protocol/input';
import type { ListSpec } from '../../../protocol/lists';
import type { Context } from '../../context';
import { boxOf } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { childrenOf, containsDeep, parentOf, selfAndAncestors, styleOf } from '../../dom/tree';
import { type Look, lookAt } from '../../matching/look';
import { readDeclared } from './declared';
import { FieldMap } from './field-map';
import { familyOfRows, readInferred, rowIn } from './inferred';
import { rootsOf } from './kinds';
import { Family, formOf } from './likeness';
import { hasContent, isSizer } from './markup';
import { isPlaceholder } from './placeholders';
import type { Item, Reading } from './reading';
import { repeatedAmong } from './standing';

/** With fewer rows than this, one more may change how the list is read. */
const ROWS_TO_LEARN_FROM = 3;
const TEMPLATES_KEPT = 20;

/** A list's items, and where they are. */
export interface Rows {
  readonly items: readonly Item[];
  /** The innermost element around all the rows that move with the list. */
  readonly track: Element;
  /** The slots that stay in view because they, or a bar that they are in, are sticky. */
  readonly pinned: ReadonlySet<Element>;
  /** The list has what look like rows, this among them, and the item's root has never matched. */
  readonly unmatched?: Element;
}

/** What a full reading taught, so that the other windows of a sweep need none. */
interface Lesson {
  readonly holders: ReadonlySet<Element>;
  /** Whether a slot of each form is a row. */
  readonly isRow: ReadonlyMap<string, boolean>;
}

const formOfSlot = (slot: Element): string => `${formOf(slot)} ${hasContent(slot)} ${dom.getAttribute(slot, 'role')}`;

function lessonOf({ items, holders }: Reading): Lesson | undefined {
  if (
    items.filter(({ row }) => row).length < ROWS_TO_LEARN_FROM ||
    items.some(({ ambiguity, nested }) => ambiguity || nested)
  )
    return undefined;
  const rows = new Set(items.flatMap(({ slot, row }) => (row ? slot : [])));
  const slots = [...holders].flatMap(childrenOf).filter((child) => !holders.has(child));
  const forms = slots.map(formOfSlot);
  const isRow = new Map(slots.map((slot, at) => [forms[at] as string, rows.has(slot)]));
  return slots.every((slot, at) => isRow.get(forms[at] as string) === rows.has(slot)) ? { holders, isRow } : undefined;
}

function commonAncestor(slots: readonly Element[]): Element | undefined {
  const [first, ...others] = new Set(slots.map((slot) => parentOf(slot) as Element));
  return first && selfAndAncestors(first).find((up) => others.every((other) => containsDeep(up, other)));
}

/** The empty tracks over and under that of a row, in a list whose sections each have their own. */
function undrawnSections(items: readonly Item[], row: Element): Element[] {
  const own = parentOf(row) as Element;
  const isLikeOwn = (slot: Element): boolean =>
    dom.localName(slot) === dom.localName(own) &&
    dom.getAttribute(slot, 'class') === dom.getAttribute(own, 'class') &&
    !containsDeep(own, slot);
  return items.flatMap(({ slot }) => (isLikeOwn(slot) && isSizer(slot) && areApart(own, slot) ? slot : []));
}

function areApart(a: Element, b: Element): boolean {
  const [upper, lower] = [boxOf(a), boxOf(b)].sort((one, other) => one.y - other.y) as [Box, Box];
  return upper.y + upper.height <= lower.y + 1;
}

export class RowFinder {
  /** The track, as last found. */
  track: Element;
  #known = new Family([]);
  #lesson: Lesson | undefined;
  #hasRootMatched = false;

  constructor(
    private readonly list: Element,
    private readonly spec: ListSpec,
  ) {
    this.track = list;
  }

  /** Makes the next look a full reading. */
  startAfresh(): void {
    this.#lesson = undefined;
  }

  find(context: Context): Rows {
    const { list, spec } = this;
    const look = lookAt(context, list);
    let map: FieldMap | undefined;
    const fields = (): FieldMap => (map ??= new FieldMap(list, spec, look));
    const roots = rootsOf(spec);
    if (!roots) return this.#locate(this.#readByLesson(look) ?? this.#infer(look, fields()));
    const declared = readDeclared(list, roots, look, fields);
    this.#hasRootMatched ||= declared !== undefined;
    if (declared) return this.#locate(declared);
    // What is there may be entries of other kinds, with the rows further on.
    const { items, ...rest } = this.#locate(this.#infer(look, fields()));
    const unmatched = this.#hasRootMatched ? undefined : this.#likelyRow(items, fields(), look);
    return { ...rest, unmatched, items: items.map(({ slot }) => ({ slot })) };
  }

  #infer(look: Look, fields: FieldMap): Reading {
    const reading = readInferred(this.list, this.spec, look, { fields, known: this.#known });
    const seen = familyOfRows(reading).templates;
    const isSure = reading.items.filter(({ row, slot }) => row && hasContent(slot)).length > 1;
    if (isSure)
      this.#known = new Family(new Family([...seen, ...this.#known.templates]).templates.slice(0, TEMPLATES_KEPT));
    this.#lesson = lessonOf(reading);
    return reading;
  }

  /** Gives undefined at the first slot whose form is new. */
  #readByLesson(look: Look): Reading | undefined {
    if (!this.#lesson) return undefined;
    const { holders, isRow } = this.#lesson;
    const items: Item[] = [];
    const read = (slot: Element): boolean => {
      if (holders.has(slot)) return childrenOf(slot).every(read);
      const verdict = isRow.get(formOfSlot(slot));
      items.push(verdict ? { slot, row: rowIn(slot, this.spec, look) } : { slot });
      return verdict !== undefined;
    };
    return read(this.list) ? { items, holders } : undefined;
  }

  #locate({ items, holders }: Reading): Rows {
    const isSticky = (element: Element): boolean => element !== this.list && styleOf(element).position === 'sticky';
    const bars = [...holders].filter(isSticky);
    const rows = items.filter(({ row }) => row).map(({ slot }) => slot);
    const filled = rows.filter((slot) => hasContent(slot));
    const isInBar = (slot: Element): boolean => bars.some((bar) => containsDeep(bar, slot));
    const loose = filled.filter((slot) => !isInBar(slot));
    // A sticky pane that has all the rows in it is how some lists scroll.
    const pinned = new Set(loose.length > 0 ? items.map(({ slot }) => slot).filter(isInBar) : []);
    const isKept = this.track !== this.list && containsDeep(this.list, this.track) && filled.length === 0;
    const everything = items.map(({ slot }) => slot);
    // Rows that have yet to be filled are told from the list's other empty parts by being alike.
    const blank = isKept || filled.length > 0 ? [] : [repeatedAmong(rows), rows, everything];
    const inside = [loose, filled, ...blank].find((some) => some.length > 0);
    this.track =
      (inside && commonAncestor([...inside, ...undrawnSections(items, inside[0] as Element)])) ??
      (isKept ? this.track : this.list);
    return { items, track: this.track, pinned };
  }

  #likelyRow(items: readonly Item[], fields: FieldMap, look: Look): Element | undefined {
    const rows = items.filter(({ slot, row }) => row && hasContent(slot) && !isPlaceholder(slot, this.spec, look));
    const sure = rows.filter(({ ambiguity }) => !ambiguity || ambiguity.isOfGrouping);
    const withFields = sure.find(({ slot }) => fields.rowsIn(slot) > 0);
    return (
      withFields ??
      (sure.length > 1 || (!fields.isDeclared && dom.matches(sure[0]?.slot, 'li, tr, [role]')) ? sure[0] : undefined)
    )?.row;
  }
}
