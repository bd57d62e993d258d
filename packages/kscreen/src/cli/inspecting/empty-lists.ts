import type { Outline } from '../../protocol/outline';
import { isBlank, isDeclaredList } from './lists';

const LIST_NAME = /(^|[^a-z])(list|rows|items|results|feed)$/i;

/** With no rows to repeat, only its role, its name or its scrolling shows that an element is meant for them. */
function seemsEmptyList(node: Outline): boolean {
  const names = [...node.ids, ...node.classes].map((name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '-'));
  const isMeant = node.scrolls === true || names.some((name) => LIST_NAME.test(name));
  return isDeclaredList(node) ? node.kinds.length === 0 : isMeant && node.tag !== 'body' && isBlank(node);
}

const holdsList = (node: Outline, lists: ReadonlyMap<Outline, unknown>): boolean =>
  lists.has(node) || node.children.some((child) => holdsList(child, lists));

function emptyListsIn(node: Outline, lists: ReadonlyMap<Outline, readonly Outline[]>): Outline[] {
  if (lists.has(node)) return lists.get(node)!.length === 0 ? [node] : [];
  if (seemsEmptyList(node) && !holdsList(node, lists)) return [node];
  return node.children.flatMap((child) => emptyListsIn(child, lists));
}

/** A scaffold takes an item's fields from the rows that are drawn, so it has none for these lists. */
export function warningsOfEmptyLists(root: Outline, lists: ReadonlyMap<Outline, readonly Outline[]>): string[] {
  return emptyListsIn(root, lists).map(({ tag, ids: [id], classes: [name] }) => {
    const list = tag + (id ? `#${id}` : name ? `.${name}` : '');
    return `The list ${list} was empty, so the scaffold has no fields for its rows. Fill it first with --setup MODULE.`;
  });
}
