import { type ListOptions, setupOf } from '../lists/options';
import { type MatcherInput, toMatcher } from '../matchers/builder';
import { isRoot } from '../matchers/table';
import type { Matcher } from '../protocol/matcher';
import { isPlainHolder } from '../views/binding';
import { isNode, stateOf } from '../views/node';
import { PAGE_CLASS } from '../widgets/view-pager';
import { customCodeIn } from './custom-code';
import { type Body, type Field, type ItemEntry, type ListOptionsEntry, segmentOf, type ViewField } from './format';
import { kindOfPart, type PartClass, type ViewKindName } from './kinds';
import { codeOf, type Omission, ownClassesOf } from './omissions';

/** Where a value is. */
interface Place {
  readonly path: string;
  /** The names that lead to it from its screen or its row. */
  readonly way: readonly string[];
  /** The way to each part met so far in that screen or row. */
  readonly met: Map<object, readonly string[]>;
  /** The item classes, arrays and records that it is inside. */
  readonly within: readonly object[];
}

const enter = (place: Place, name: string, holder?: Field['kind']): Place => ({
  ...place,
  path: place.path + segmentOf(name, holder),
  way: [...place.way, name],
});

const startsWith = (way: readonly string[], start: readonly string[]): boolean =>
  start.every((step, index) => way[index] === step);

const typeOf = (part: object): string | undefined => ownClassesOf(part).map(({ name }) => String(name) || 'Part')[0];

function stepMatcher(part: object, kind: 'frame' | 'view'): Matcher | undefined {
  const step = stateOf(part).steps.find((each) => each.kind === kind);
  return step && 'matcher' in step ? step.matcher : undefined;
}

/** Turns unbound screens into data, and notes all that it must leave out. */
export class Compiler {
  readonly omitted: Omission[] = [];
  /** The classes that have been carried as a part of some screen. */
  readonly carried = new Set<unknown>();

  screen(screen: object, name: string): Body {
    return this.#body(screen, { path: name, way: [], met: new Map([[screen, []]]), within: [] });
  }

  #omit({ path }: Pick<Place, 'path'>, reason: string): [] {
    this.omitted.push({ path, reason });
    return [];
  }

  #noteCustomCode(place: Place, matchers: unknown): void {
    for (const name of customCodeIn(matchers)) {
      this.#omit({ path: `${place.path}.${name}()` }, "it is a custom matcher's body; its name and arguments are kept");
    }
  }

  #body(screen: object, place: Place): Body {
    const [frame, root] = [stepMatcher(screen, 'frame'), stepMatcher(screen, 'view')];
    this.#noteCustomCode(place, [frame, root]);
    return { frame, root, fields: this.#fields(screen, place) };
  }

  #fields(owner: object, place: Place): Field[] {
    for (const type of ownClassesOf(owner)) this.carried.add(type);
    this.omitted.push(...codeOf(owner, place.path));
    if (stateOf(owner).interceptors.length > 0)
      this.#omit({ path: `${place.path}.intercept` }, 'an interceptor is code');
    return Object.entries(owner).flatMap(([name, value]) => this.#field(name, value, enter(place, name), owner, place));
  }

  #field(name: string, value: unknown, place: Place, owner: object, home: Place): Field | [] {
    if (isNode(value)) return this.#part(name, value, place, owner, home);
    if (typeof value === 'function') return this.#omit(place, 'it is a function');
    if (!isPlainHolder(value)) return this.#omit(place, 'it is not a view');
    if (place.within.includes(value)) return this.#omit(place, 'it holds itself');
    const shape = Array.isArray(value) ? 'array' : 'record';
    const before = this.omitted.length;
    const inside = { ...place, within: [...place.within, value] };
    const fields = Object.entries(value).flatMap(([key, entry]) =>
      this.#field(key, entry, enter(inside, key, shape), owner, home),
    );
    if (fields.length === 0) {
      this.omitted.length = before;
      return this.#omit(place, 'it holds no view that can be carried');
    }
    // With an entry left out, the others of an array must keep their indexes.
    const hasGaps = fields.some((field, index) => field.name !== String(index));
    return { name, kind: hasGaps ? 'record' : shape, fields };
  }

  #part(name: string, part: object, place: Place, owner: object, home: Place): Field | [] {
    const { steps, parent, core, isOptional } = stateOf(part);
    const earlier = place.met.get(part);
    // As in binding, a view that another screen also has is a view of its own here.
    if (earlier && startsWith(home.way, earlier))
      return this.#omit(place, 'it is recursive: it refers back to its owner');
    if (earlier && startsWith(earlier, home.way)) {
      const to = earlier.slice(home.way.length);
      if (to[0] !== place.way[home.way.length]) return { name, kind: 'shortcut', to };
      return this.#omit(place, `it is the same object as ${to.join('.')}`);
    }
    if (core || (parent && parent !== owner && place.met.has(parent) && !earlier)) {
      return this.#omit(place, 'it is bound to another place already');
    }
    place.met.set(part, place.way);
    // A widget's own parts, such as a dialog's title, come with its kind.
    if (steps[0]?.kind === 'part') return [];

    const kind = kindOfPart(part);
    const [type, optional] = [typeOf(part), isOptional];
    if (kind === 'KScreen') return { name, kind, type: type ?? kind, optional, ...this.#body(part, place) };
    const content = this.#content(part, place);
    if (!content) return this.#omit(place, 'it is recursive: its item class holds it');
    const matcher = stepMatcher(part, 'view') as Matcher;
    this.#noteCustomCode(place, [matcher, content.options]);
    const fields = this.#fields(part, place);
    // An item that stands alone is a text view with fields.
    const viewKind: ViewKindName = kind === 'KRecyclerItem' ? 'KTextView' : kind;
    return {
      name,
      kind: viewKind,
      type,
      optional,
      matcher,
      fields: fields.length > 0 ? fields : undefined,
      ...content,
    };
  }

  /** A list's items and options, or a pager's page. Undefined if an item class holds this very field. */
  #content(view: object, place: Place): Pick<ViewField, 'items' | 'options'> | undefined {
    const setup = setupOf(view);
    const classes = (setup?.items ?? [Reflect.get(view, PAGE_CLASS) ?? []].flat()) as PartClass[];
    if (classes.some((Item) => place.within.includes(Item))) return undefined;
    const items = classes.map((Item) => this.#item(Item, place, classes.length > 1));
    const isPlain = items.length === 0 || (setup && items.length === 1 && items[0]?.type === undefined);
    return { items: isPlain ? undefined : items, options: setup && this.#options(setup.options, place) };
  }

  #item(Item: PartClass, list: Place, isOneOfSeveral: boolean): ItemEntry {
    const takesMatcher = !['KScreen', 'KRecyclerItem'].includes(kindOfPart(Object.create(Item.prototype) as object));
    const item = takesMatcher ? new Item(isRoot()) : new Item();
    const [kind, type] = [kindOfPart(item), typeOf(item)];
    const path = `${list.path}[${isOneOfSeveral ? (type ?? kind) : ''}]`;
    const place: Place = { path, way: [], met: new Map([[item, []]]), within: [...list.within, Item] };
    if (kind === 'KScreen') return { kind, type, ...this.#body(item, place) };
    const declared = takesMatcher ? undefined : (Item as { root?: MatcherInput }).root;
    const root = declared && toMatcher(declared, `${type}.root`);
    this.#noteCustomCode(place, root);
    return { kind, type, root, fields: this.#fields(item, place) };
  }

  #options({ placeholder, key, maxItems, endWait, ...code }: ListOptions, place: Place): ListOptionsEntry | undefined {
    for (const [name, value] of Object.entries(code)) {
      if (value !== undefined) this.#omit({ path: `${place.path}.${name}` }, 'this option of the list is code');
    }
    const options = { placeholder: placeholder && toMatcher(placeholder, 'placeholder'), key, maxItems, endWait };
    return Object.values(options).some((value) => value !== undefined) ? options : undefined;
  }
}
