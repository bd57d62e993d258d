import type { Field, ItemEntry, ViewField } from '../../manifest/format';
import { baseClassOf, viewKinds, type ViewKindName } from '../../manifest/kinds';
import { withIndex, withTag } from '../../matchers/table';
import type { Outline } from '../../protocol/outline';
import { isIdentifier } from '../generating/literals';
import { type Clue, clueOf, cluesTo, exactly } from './clues';
import { descendantsOf, isControl } from './lists';

const MAX_WORDS = 5;

export function camelCase(text: string): string {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return words
    .slice(0, MAX_WORDS)
    .map((word, index) => (index > 0 ? capitalised(word) : word))
    .join('');
}

export const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

function fieldName(words: string, base: 'KScreen' | 'KRecyclerItem', taken: Set<string>): string {
  const wish = [camelCase(words), camelCase(`view ${words}`)].find(isIdentifier) ?? 'view';
  const stem = wish in baseClassOf(base).prototype || /^(then|catch|finally)$/.test(wish) ? `${wish}View` : wish;
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}${number}`;
  taken.add(name);
  return name;
}

function kindFor(node: Outline): ViewKindName {
  const fitting = node.kinds as ViewKindName[];
  const isBase = (kind: ViewKindName): boolean =>
    fitting.some((other) => viewKinds[other].class.prototype instanceof viewKinds[kind].class);
  const inside = descendantsOf(node);
  const isText = !!node.text || !inside.some((each) => each.ids.length > 0 || isControl(each));
  return fitting.find((kind) => !isBase(kind)) ?? (isText && node.tag !== 'input' ? 'KTextView' : 'KView');
}

class Scaffolder {
  readonly #clues = new Map<Outline, Clue[]>();

  constructor(
    root: Outline,
    private readonly lists: ReadonlyMap<Outline, readonly Outline[]>,
  ) {
    for (const { children } of [root, ...descendantsOf(root)]) {
      children.forEach((child, index) => this.#clues.set(child, cluesTo(child, index)));
    }
  }

  /** The fields of a class whose instances are these scopes: the page, or a list's rows. */
  fieldsOf(scopes: readonly Outline[], base: 'KScreen' | 'KRecyclerItem'): Field[] {
    const coverage = this.#coverage(scopes);
    // A clue that only one of several rows has is that row's data.
    const least = Math.min(2, scopes.length);
    const found = new Map<string, { clue: Clue; nodes: Outline[] }>();
    for (const node of scopes.flatMap((scope) => this.#worthAField(scope, base === 'KRecyclerItem'))) {
      const usable = this.#cluesTo(node).filter(({ key }) => (coverage.get(key) ?? 0) >= least);
      const [best] = usable.sort((a, b) => (coverage.get(b.key) ?? 0) - (coverage.get(a.key) ?? 0));
      const clue = best ?? (base === 'KScreen' ? this.#byOrder(node, scopes) : undefined);
      if (clue) found.set(clue.key, { clue, nodes: [...(found.get(clue.key)?.nodes ?? []), node] });
    }
    const taken = new Set<string>();
    return [...found.values()].map(({ clue, nodes }): ViewField => {
      const [first] = nodes as [Outline];
      const name = fieldName(clue.words, base, taken);
      const view = {
        name,
        matcher: clue.matcher,
        ...((coverage.get(clue.key) ?? 1) !== scopes.length && { optional: true as const }),
      };
      if (!this.lists.has(first)) return { ...view, kind: kindFor(first) };
      return { ...view, kind: 'KRecyclerView', items: [this.#item(name, nodes)] };
    });
  }

  #item(listName: string, lists: readonly Outline[]): ItemEntry {
    const rows = lists.flatMap((list) => this.lists.get(list) ?? []);
    const keysOf = (nodes: readonly Outline[]): Set<string> =>
      new Set(nodes.flatMap((node) => this.#cluesTo(node).map(({ key }) => key)));
    const isRow = new Set(rows);
    const others = keysOf(lists.flatMap(descendantsOf).filter((node) => !isRow.has(node)));
    const ofRows = rows.map((row) => keysOf([row]));
    const root = rows
      .slice(0, 1)
      .flatMap((row) => this.#cluesTo(row))
      .find(({ key }) => !others.has(key) && ofRows.every((keys) => keys.has(key)));
    const fields = this.fieldsOf(rows, 'KRecyclerItem');
    return { kind: 'KRecyclerItem', type: `${capitalised(listName)}Item`, ...(root && { root: root.matcher }), fields };
  }

  /** The last resort, for a list or a control that nothing but its order tells from the others. */
  #byOrder(node: Outline, scopes: readonly Outline[]): Clue | undefined {
    if (!this.lists.has(node) && !isControl(node)) return undefined;
    const alike = scopes.flatMap(descendantsOf).filter(({ tag }) => tag === node.tag);
    return clueOf(withIndex(alike.indexOf(node), exactly(withTag, node.tag)), node.name ?? node.role ?? node.tag);
  }

  #cluesTo(node: Outline): Clue[] {
    return this.#clues.get(node) ?? [];
  }

  /** In how many scopes each clue finds one element. It is 0 if it finds several in any. */
  #coverage(scopes: readonly Outline[]): Map<string, number> {
    const coverage = new Map<string, number>();
    for (const scope of scopes) {
      const seen = new Set<string>();
      for (const { key } of descendantsOf(scope).flatMap((node) => this.#cluesTo(node))) {
        const before = coverage.get(key);
        coverage.set(key, seen.has(key) || before === 0 ? 0 : (before ?? 0) + 1);
        seen.add(key);
      }
    }
    return coverage;
  }

  #worthAField(scope: Outline, isInRow: boolean): Outline[] {
    return scope.children.flatMap((node) => {
      if (this.lists.has(node) || isControl(node)) return [node];
      const isWorth = node.ids.length > 0 || node.kinds.length > 0 || node.role === 'heading' || (isInRow && node.text);
      return [...(isWorth ? [node] : []), ...this.#worthAField(node, isInRow)];
    });
  }
}

/** A first guess at a page's fields: its widgets, headings and lists, and whatever has an id. */
export function scaffoldFields(root: Outline, lists: ReadonlyMap<Outline, readonly Outline[]>): Field[] {
  return new Scaffolder(root, lists).fieldsOf([root], 'KScreen');
}
