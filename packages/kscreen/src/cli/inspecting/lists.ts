// Finds what looks like a list in an outline. It is a guess for a person to correct, and no verdict rests on it.
import type { Outline } from '../../protocol/outline';

const LIST_ROLES = new Set(['list', 'listbox', 'feed', 'tree']);
const TABLE_ROLES = new Set(['table', 'grid', 'treegrid']);
const ROW_ROLES = new Set(['listitem', 'option', 'article', 'treeitem']);
const HOLDERS = new Set(['KAlertDialog', 'KNavigationView']);

export const descendantsOf = (node: Outline): Outline[] =>
  node.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** A widget whose insides are its own business, unlike a dialog's. */
export const isControl = ({ kinds }: Outline): boolean => kinds.some((kind) => !HOLDERS.has(kind));

/** `row-7` and `row-8` have one stem. */
const stemOf = (id: string): string => id.replace(/\d+/g, '0');

export const isDeclaredList = ({ role = '' }: Outline): boolean => TABLE_ROLES.has(role) || LIST_ROLES.has(role);

export const isBlank = (node: Outline): boolean => !node.text && !isControl(node) && node.children.every(isBlank);

function tableRows(node: Outline): Outline[] {
  return node.children.flatMap((child) => {
    if (child.tag === 'thead' || child.tag === 'tfoot') return [];
    if (child.role !== 'row') return tableRows(child);
    const isHeader = child.children.every(({ role, tag }) => role === 'columnheader' || tag === 'th');
    return isHeader ? [] : [child];
  });
}

/** The parts of a form look alike too, but each holds a control of a name of its own. */
function holdTheSame(rows: readonly Outline[]): boolean {
  const names = rows.map((row) =>
    descendantsOf(row).flatMap(({ ids, formName, label }) => [...ids, formName ?? label ?? []].flat().map(stemOf)),
  );
  const [first = [], second = []] = names.filter((each) => each.length > 0);
  return second.length === 0 ? first.length === 0 : first.some((name) => second.includes(name));
}

/** What rows have in common. One with a class and content may have any key after its id's prefix: `item-a1f`. */
function lookOf({ tag, ids, classes, children }: Outline): string {
  const id = ids.at(-1) ?? '';
  const isKeyed = classes.length > 0 && children.length > 0;
  return JSON.stringify([tag, stemOf(isKeyed ? id.replace(/[-_:].*/, '') : id), classes[0]]);
}

function repeatedChildren(node: Outline, isInScroller: boolean): Outline[] {
  const filled = node.children.filter((child) => !isBlank(child));
  const groups = new Map<string, Outline[]>();
  for (const child of filled) groups.set(lookOf(child), [...(groups.get(lookOf(child)) ?? []), child]);
  const [rows = [], ...others] = [...groups.values()].sort((a, b) => b.length - a.length);
  const [first] = rows;
  if (!first || rows.length < 2 || rows.length < filled.length * 0.6 || !holdTheSame(rows)) return [];
  if (first.role === 'cell' || (isControl(first) && !isInScroller)) return [];
  if (first.ids.length > 0) return rows;
  // Taking these for rows would cost the views beside them their fields.
  const beside = others.flat().flatMap((other) => [other, ...descendantsOf(other)]);
  if (beside.some((other) => other.ids.length > 0 || isControl(other))) return [];
  return first.classes.length > 0 || (isInScroller && rows.length > 2) ? rows : [];
}

/** The element that stands for a list: of those that hold its rows and nothing else, the nearest that has an id. */
function listAround(line: readonly Outline[]): Outline | undefined {
  const end = line.findIndex(
    (node, index) => index > 0 && (node.tag === 'body' || node.children.filter((child) => !isBlank(child)).length > 1),
  );
  const wrappers = end < 0 ? line : line.slice(0, end);
  return wrappers.find(({ ids }) => ids.length > 0) ?? wrappers.find(({ scrolls }) => scrolls) ?? wrappers[0];
}

/** Each list in the tree, with the rows that are drawn. */
export function findLists(root: Outline): Map<Outline, Outline[]> {
  const lists = new Map<Outline, Outline[]>();
  const visit = (node: Outline, ancestors: readonly Outline[]): void => {
    if (isControl(node) && (node.role !== 'listbox' || node.tag === 'select')) return;
    const line = [node, ...ancestors];
    const isTable = TABLE_ROLES.has(node.role ?? '');
    const isDeclared = isDeclaredList(node);
    const isInScroller = line.slice(0, 3).some(({ scrolls }) => scrolls);
    const declared = isTable ? tableRows(node) : node.children.filter(({ role }) => ROW_ROLES.has(role ?? ''));
    const rows = isDeclared && declared.length > 0 ? declared : repeatedChildren(node, isInScroller);
    const isList = node.tag !== 'body' && (rows.length > 0 || (isDeclared && node.children.every(isBlank)));
    if (isList) lists.set((isDeclared && node.scrolls ? node : listAround(line)) ?? node, rows);
    // What repeats directly inside a row is its cells.
    const inside = isList ? rows.flatMap(({ children }) => children) : node.children;
    for (const child of inside) visit(child, isList ? [] : line);
  };
  visit(root, []);
  return lists;
}
