import type { Outline } from '../../protocol/outline';
import { count, quote } from '../../protocol/text';

const ROWS_SHOWN = 5;
const NO_ROLE = new Set([undefined, 'generic', 'document', 'presentation', 'none']);

type Lists = ReadonlyMap<Outline, readonly Outline[]>;

const rowsIn = (list: Outline, rows: readonly Outline[]): number =>
  rows.length + (rows.length > 0 ? unlistedIn(list, rows[0]) : 0);

/** The children that the outline left out beside this row. */
function unlistedIn(node: Outline, row: Outline | undefined): number {
  if (node.children.some((child) => child === row)) return node.moreChildren ?? 0;
  return node.children.reduce((sum, child) => sum + unlistedIn(child, row), 0);
}

function lineFor(node: Outline, rows: readonly Outline[] | undefined): string {
  const { tag, ids, classes, role, name, text, box, scrolls } = node;
  const [x, y, width, height] = box ? [box.x, box.y, box.width, box.height].map(Math.round) : [];
  const parts = [
    tag +
      ids.map((id) => `#${id}`).join('') +
      classes
        .slice(0, 3)
        .map((each) => `.${each}`)
        .join(''),
    !NO_ROLE.has(role) && `role=${role}`,
    name && name !== text && `name=${quote(name, 40)}`,
    text && quote(text, 60),
    box ? `[${width}×${height} at ${x},${y}]` : '[hidden]',
    scrolls && 'scrolls',
    rows && `LIST, ${count(rowsIn(node, rows), 'row')} drawn`,
  ];
  return parts.filter(Boolean).join(' ').replace(/\s/g, ' ');
}

/** The tree as text. Of a list it shows the first rows. */
export function drawTree(root: Outline, lists: Lists): string {
  const folded = new Set([...lists.values()].flatMap((rows) => rows.slice(ROWS_SHOWN)));
  const linesFor = (node: Outline): string[] => {
    const shown = node.children.filter((child) => !folded.has(child));
    const more = node.children.length - shown.length + (node.moreChildren ?? 0);
    const branches = [...shown.map(linesFor), ...(more > 0 ? [[`… and ${more} more`]] : [])];
    const drawn = branches.flatMap((lines, index) => {
      const [joint, stem] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
      return lines.map((line, depth) => (depth === 0 ? joint : stem) + line);
    });
    return [lineFor(node, lists.get(node)), ...drawn];
  };
  return linesFor(root).join('\n');
}

/** The tree for `--json`, with each list marked. */
export function markLists(node: Outline, lists: Lists): object {
  const { children, ...own } = node;
  const rows = lists.get(node);
  const list = rows && { rowsDrawn: rowsIn(node, rows) };
  return { ...own, list, children: children.map((child) => markLists(child, lists)) };
}
