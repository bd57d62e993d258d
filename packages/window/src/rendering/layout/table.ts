import type { Box } from './box';
import { NO_EDGES } from './box-style';
import { type Contents, type Inner, type Placed, sum } from './fragment';
import { layoutBox } from './layout';
import { across, down, marginOf, resolveHeight, usedWidth } from './sizing';
import { columnWidths } from './table-columns';
import { type Cell, gridOf, partsOf, type TableGrid } from './table-grid';

/** Where each track starts, and where one more would. */
function offsetsOf(sizes: readonly number[], gap: number): number[] {
  const offsets = [0];
  for (const size of sizes) offsets.push((offsets.at(-1) ?? 0) + size + gap);
  return offsets;
}

const extent = (offsets: readonly number[], from: number, count: number, gap: number): number =>
  Math.max(0, (offsets[from + count] ?? 0) - (offsets[from] ?? 0) - gap);

/** Adds to the heights of some rows, in proportion to them, or evenly when all are zero. */
function grow(heights: number[], rows: readonly number[], extra: number): void {
  if (extra <= 0) return;
  const total = sum(rows.map((row) => heights[row] ?? 0));
  for (const row of rows)
    heights[row] = (heights[row] ?? 0) + extra * (total > 0 ? (heights[row] ?? 0) / total : 1 / rows.length);
}

/** The height that a cell's content needs. */
function measure(table: Box, cell: Box, width: number, inner: Inner): number {
  const restricted = typeof cell.style.height === 'number' || table.style.height !== 'auto';
  return layoutBox(cell, width, { width: inner.width, height: undefined, restricted }).height;
}

function rowHeights(
  { rows, cells, spacing }: TableGrid,
  inner: Inner,
  heightOf: (cell: Cell) => number,
  room: number,
): number[] {
  const base = { width: inner.width, height: undefined };
  const heights = rows.map(({ style }) => (typeof style.height === 'number' ? style.height : 0));
  const sized = rows.map(({ style }) => typeof style.height === 'number');
  const preferFree = (among: number[]): number[] =>
    among.some((row) => !sized[row]) ? among.filter((row) => !sized[row]) : among;
  for (const cell of cells.toSorted((a, b) => a.rows - b.rows)) {
    const asked = resolveHeight(cell.box, cell.box.style.height, base);
    if (asked !== undefined && cell.rows === 1) sized[cell.row] = true;
    const needed = Math.max(asked ?? 0, heightOf(cell)) - spacing.y * (cell.rows - 1);
    const spanned = Array.from({ length: cell.rows }, (_, index) => cell.row + index);
    // A spanning cell's spare height goes to the rows that have some already, or else to the last.
    const filled = spanned.filter((row) => heights[row]);
    grow(
      heights,
      filled.length > 0 ? preferFree(filled) : spanned.slice(-1),
      needed - sum(spanned.map((row) => heights[row] ?? 0)),
    );
  }
  const all = rows.map((_, row) => row);
  const body = all.filter((row) => rows[row]?.parent?.style.display === 'table-row-group');
  grow(heights, preferFree(body.length > 0 ? body : all), room - sum(heights) - spacing.y * (rows.length + 1));
  return heights;
}

/** Places a row or a group of rows, which is only a frame around what has been placed in it. */
function part(box: Box, x: number, y: number, width: number, height: number, placed: Placed[]): Placed {
  const contents = { height, placed: [...placed, ...outOfFlow(box, 0, 0)] };
  return { box, x, y, margin: NO_EDGES, fragment: { width, height, border: NO_EDGES, padding: NO_EDGES, contents } };
}

function outOfFlow({ children }: Box, x: number, y: number): Placed[] {
  return children
    .filter(({ style }) => style.outOfFlow)
    .map((box) => ({ box, x, y, margin: NO_EDGES, anchor: { x: 0, y: 0 } }));
}

export function layoutTable(table: Box, inner: Inner): Contents {
  const grid = gridOf(table);
  const { spacing, rows } = grid;
  const placed = outOfFlow(table, inner.x, inner.y);
  let y = inner.y;
  const addCaptions = (side: string): void => {
    for (const box of partsOf(table, 'caption').filter(({ style }) => style.get('caption-side') === side)) {
      const margin = marginOf(box, inner.width);
      const fragment = layoutBox(box, usedWidth(box, inner, inner.width - across(margin), 'block'), inner);
      placed.push({ box, x: inner.x + margin.left, y: y + margin.top, margin, fragment });
      y += fragment.height + down(margin);
    }
  };
  addCaptions('top');

  const lefts = offsetsOf(columnWidths(table, grid, inner.width), spacing.x);
  const widthOf = (cell: Cell): number => extent(lefts, cell.column, cell.columns, spacing.x);
  const heightOf = (cell: Cell): number => measure(table, cell.box, widthOf(cell), inner);
  const heights = rowHeights(grid, inner, heightOf, inner.minHeight);
  const tops = offsetsOf(heights, spacing.y);
  const width = inner.width - 2 * spacing.x;
  const cellsByRow = rows.map((): Placed[] => []);
  for (const cell of grid.cells) {
    const height = extent(tops, cell.row, cell.rows, spacing.y);
    const base = { width: inner.width, height: undefined };
    const definite =
      typeof cell.box.style.height === 'number' || (table.style.height !== 'auto' && height > heightOf(cell));
    const fragment = layoutBox(cell.box, widthOf(cell), base, { height, definite });
    const start = lefts[cell.column] ?? 0;
    cellsByRow[cell.row]?.push({
      box: cell.box,
      x: table.style.rtl ? width - start - fragment.width : start,
      y: 0,
      margin: NO_EDGES,
      fragment,
    });
  }

  y += spacing.y;
  const firstCell = cellsByRow[0]?.[0]?.fragment;
  const baseline = firstCell && y + firstCell.height - firstCell.border.bottom - firstCell.padding.bottom;
  let first = 0;
  for (const group of grid.groups) {
    const top = tops[first] ?? 0;
    const own = partsOf(group, 'row').map((row, index) =>
      part(
        row,
        0,
        (tops[first + index] ?? 0) - top,
        width,
        heights[first + index] ?? 0,
        cellsByRow[first + index] ?? [],
      ),
    );
    placed.push(part(group, inner.x + spacing.x, y + top, width, extent(tops, first, own.length, spacing.y), own));
    first += own.length;
  }
  y += rows.length > 0 ? (tops.at(-1) ?? 0) : Math.max(0, inner.minHeight - spacing.y);
  addCaptions('bottom');
  return { height: y - inner.y, placed, baseline };
}
