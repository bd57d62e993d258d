import { demand } from '../errors/arguments';
import { isMatcherInput, type MatcherInput, toMatcher } from '../matchers/builder';
import { flag, textProperty } from '../matchers/property';
import { invalidMatcher, isValueTree } from '../matchers/trees';
import type { TextInput } from '../matchers/values';
import type { FieldSpec, KindSpec, ViewFilter } from '../protocol/lists';
import { quote } from '../protocol/text';
import { misuse } from '../errors/call-site';
import { isNode, stateOf } from '../views/node';
import { TRAITS, type Traits, type ViewBase } from '../views/view-base';
import { KTextView } from '../widgets/text-view';

/**
 * One row of a list, described by its fields, which are looked for inside the row. `static root` says which elements are
 * rows; without it kscreen works that out. Outside a list, `onView(new NoteItem())` checks a row that stands alone.
 *
 * @example
 * class NoteItem extends KRecyclerItem {
 *   static root = withId('note');
 *   text = new KTextView(withId('text'));
 * }
 */
export class KRecyclerItem extends KTextView {
  static override readonly [TRAITS]: Traits = { kind: 'KRecyclerItem' };

  /** @param matcher Finds a row that stands alone. By default that is the class's root, or else the whole page. */
  constructor(matcher?: MatcherInput) {
    super(matcher ?? (new.target as ItemStatics).root ?? flag('root'));
  }
}

interface ItemStatics {
  readonly name: string;
  readonly root?: MatcherInput;
}

/** @example const kinds: ItemClass[] = [NoteItem, HeaderItem]; */
export type ItemClass<Item extends KRecyclerItem = KRecyclerItem> = new () => Item;

type KeysOf<Item, Value> = { [Key in keyof Item]: Item[Key] extends Value ? Key : never }[keyof Item] & string;

type TextKeys<Item> = KeysOf<Item, { getText(): Promise<string> }>;

/** An item with no text fields has one: the row's whole text. */
type TextNames<Item> = [TextKeys<Item>] extends [never] ? 'text' : TextKeys<Item>;

/** A row's text fields. @example const notes: RowTexts<NoteItem>[] = await list.readAll(); */
export type RowTexts<Item> = Item extends unknown ? { [Key in TextNames<Item>]: string } : never;

type FieldMatch<Item> = Item extends unknown
  ? { readonly [Key in TextNames<Item> | KeysOf<Item, ViewBase>]?: TextInput | MatcherInput }
  : never;

/**
 * A matcher on the row's root, or the fields that it must have: each a text, or a matcher on that field.
 *
 * @example
 * const open: RowMatch<TaskItem> = { title: /milk/i, done: not(isChecked()) };
 */
export type RowMatch<Item> = MatcherInput | FieldMatch<Item>;

export function isItemClass(value: unknown): value is ItemClass {
  return typeof value === 'function' && typeof Reflect.get(value.prototype ?? {}, 'getText') === 'function';
}

function fieldOf(name: string, value: unknown): FieldSpec | [] {
  const [step, ...deeper] = isNode(value) && !stateOf(value).isPortal ? stateOf(value).steps : [];
  if (step?.kind !== 'view' || deeper.length > 0) return [];
  const isText = typeof Reflect.get(value as object, 'getText') === 'function';
  const { matcher, prefer, widget } = step;
  return { name, matcher, ...(prefer && { prefer }), ...(widget && { widget }), isText };
}

const kinds = new WeakMap<ItemClass, KindSpec>();

/** An item class as plain data. */
export function kindOf(Item: ItemClass): KindSpec {
  let kind = kinds.get(Item);
  if (!kind) {
    const { name, root } = Item as ItemStatics;
    const fields = Object.entries(new Item()).flatMap(([field, value]) => fieldOf(field, value));
    kind = { name: name || 'Item', ...(root !== undefined && { root: toMatcher(root, `${name}.root`) }), fields };
    kinds.set(Item, kind);
  }
  return kind;
}

/** The names that `readAll` gives a row of these kinds. */
export function textNamesOf(all: readonly KindSpec[]): string[] {
  return all.flatMap(({ fields }) => {
    const names = fields.filter(({ isText }) => isText).map(({ name }) => name);
    return names.length > 0 ? names : ['text'];
  });
}

export function demandField(who: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return;
  throw misuse(
    'INVALID_ARGUMENT',
    `${who} names the field ${quote(name)}, but the item has only ${[...new Set(known)].join(', ')}.`,
  );
}

export function toFilter(input: unknown, all: readonly KindSpec[], who: string): ViewFilter {
  if (isMatcherInput(input)) return { by: 'root', matcher: toMatcher(input, who) };
  const entries = Object.prototype.toString.call(input) === '[object Object]' ? Object.entries(input as object) : [];
  if (entries.length === 0)
    throw invalidMatcher(who, "a matcher or the item's fields, such as { text: 'Milk' }", input);
  const known = [...textNamesOf(all), ...all.flatMap(({ fields }) => fields.map(({ name }) => name))];
  const fields = entries.map(([name, value]: [string, unknown]) => {
    const where = `The field "${name}" of ${who}`;
    demandField(who, name, known);
    demand(value !== undefined, where, 'a text or a matcher', value);
    const isOnView = isMatcherInput(value) && !isValueTree(value);
    return { name, matcher: isOnView ? toMatcher(value, where) : textProperty('text', value as TextInput, where) };
  });
  return { by: 'fields', fields };
}
